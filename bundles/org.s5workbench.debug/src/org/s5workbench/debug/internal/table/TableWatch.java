package org.s5workbench.debug.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;

/**
 * Reads the variables of a table in one CPU, and notes who writes them. For the simulator's thread.
 */
public final class TableWatch implements AutoCloseable {
  /**
   * @param value as it is shown, or why there is none
   * @param writer the last write since the table has been open
   */
  public record Status(String value, boolean readable, boolean held, Optional<Access> writer) {
    static Status unreadable(String reason) {
      return new Status(reason, false, false, Optional.empty());
    }
  }

  private final int cpu;
  private final ProgramMap map;
  private final Map<Variable, Observation> observations = new HashMap<>();

  private Program program;

  public TableWatch(int cpu, ProgramMap map) {
    this.cpu = cpu;
    this.map = map;
    program = map.program();
  }

  /** In a block that has been transferred, another statement may stand where the write was. */
  private void forgetReplacedWriters() {
    Program before = program;
    program = map.program();
    for (Variable variable : List.copyOf(observations.keySet())) {
      Optional<BlockId> writer =
          observations.get(variable).lastWrite().flatMap(Access::place).map(Place::block);
      if (writer.isPresent()
          && !Arrays.equals(code(before, writer.get()), code(program, writer.get()))) {
        observations.remove(variable).close();
      }
    }
  }

  private static int[] code(Program program, BlockId block) {
    return program.block(block).map(it -> it.binary().body()).orElse(new int[0]);
  }

  private Cell cell(TableLine line) throws NotationException {
    return Cell.of(cpu, line.variable(map.notation()), map.io());
  }

  /** The status of each line that is not a remark. */
  public Map<TableLine, Status> read(Rack rack, List<TableLine> lines) {
    if (program != map.program()) {
      forgetReplacedWriters();
    }
    Set<Variable> gone = new HashSet<>(observations.keySet());
    Map<TableLine, Status> all = new HashMap<>();
    for (TableLine line : lines) {
      try {
        if (!line.isRemark()) {
          all.put(line, read(rack, line, gone));
        }
      } catch (NotationException | SimulationException e) {
        all.put(line, Status.unreadable(e.getMessage()));
      }
    }
    gone.forEach(variable -> observations.remove(variable).close());
    return all;
  }

  private Status read(Rack rack, TableLine line, Set<Variable> gone)
      throws NotationException, SimulationException {
    Cell cell = cell(line);
    Variable variable = cell.asVariable().orElseThrow();
    gone.remove(variable);
    if (!observations.containsKey(variable)) {
      observations.put(variable, rack.cpu(cpu).observe(variable, access -> {}));
    }
    return new Status(
        line.show(Reading.of(cell, rack), map.values()),
        true,
        rack.cpu(cpu).held().containsKey(variable),
        observations.get(variable).lastWrite());
  }

  /** Writes the line's control value once. May be called on any thread, like {@link #hold}. */
  public UserAction write(TableLine line) throws NotationException {
    Cell cell = cell(line);
    return actions().write(cell, line.value(cell, map.values()));
  }

  /** A terminal keeps its value by itself, so it is only written. */
  public UserAction hold(TableLine line) throws NotationException {
    Cell cell = cell(line);
    return cell instanceof Cell.Terminal terminal && terminal.isInput()
        ? write(line)
        : actions().hold(cell.asVariable().orElseThrow(), line.value(cell, map.values()));
  }

  public UserAction release(TableLine line) throws NotationException {
    return actions().release(cell(line).asVariable().orElseThrow());
  }

  private UserActions actions() {
    return new UserActions(cpu, map.notation());
  }

  @Override
  public void close() {
    observations.values().forEach(Observation::close);
    observations.clear();
  }
}
