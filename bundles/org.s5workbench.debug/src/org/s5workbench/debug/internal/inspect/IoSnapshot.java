package org.s5workbench.debug.internal.inspect;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.s5workbench.debug.internal.source.IoPoints;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;

/**
 * The terminals and one CPU's state at one moment.
 *
 * @param values without the terminals that cannot be read
 */
public record IoSnapshot(
    IoPoints points,
    Map<Cell, Reading> values,
    Set<Cell> unplugged,
    boolean forced,
    HeldValues held,
    List<Integer> interruptBlocks,
    Mode mode,
    long cycles,
    Duration time,
    Optional<StopReport> stop,
    List<Notice> notices) {
  /** For the simulator's thread. */
  public static IoSnapshot read(Rack rack, int cpuIndex, IoPoints points)
      throws SimulationException {
    Map<Cell, Reading> values = new HashMap<>();
    Stream.concat(terminals(points, true).stream(), terminals(points, false).stream())
        .flatMap(cell -> Row.read(Row.Kind.OPERAND, "", "", cell, rack).reading().stream())
        .forEach(reading -> values.put(reading.cell(), reading));
    Set<Cell> unplugged = new HashSet<>();
    for (Cell cell : values.keySet()) {
      if (cell instanceof Cell.Terminal it && !rack.io().isPlugged(it.operand(), it.isInput())) {
        unplugged.add(cell);
      }
    }
    Cpu cpu = rack.cpu(cpuIndex);
    return new IoSnapshot(
        points,
        values,
        unplugged,
        rack.io().isForced(),
        new HeldValues(cpu.held()),
        cpu.panel().interruptBlocks(),
        cpu.mode(),
        cpu.cycles(),
        rack.time(),
        cpu.stopReport(),
        rack.notices());
  }

  public static List<Cell.Terminal> terminals(IoPoints points, boolean inputs) {
    return (inputs ? points.inputs() : points.outputs())
        .stream().map(operand -> new Cell.Terminal(operand, inputs)).toList();
  }
}
