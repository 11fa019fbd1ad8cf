package org.s5workbench.debug.internal.panel;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** What can be done at the panels, for one CPU of a rack. */
public record UserActions(int cpu, Notation notation) {
  private static final Duration PRESS = Duration.ofMillis(500);

  public UserAction toggle(Cell.Terminal terminal) {
    return new UserAction(
        false, rack -> write(terminal, terminal.read(rack) ^ 1).work().perform(rack));
  }

  /** Inverts an input for a moment, as a push button does. One that is still down is left alone. */
  public UserAction press(Cell.Terminal input) {
    return new UserAction(
        false,
        rack -> {
          int atRest = input.read(rack);
          if (rack.scheduled().contains(new Event.SetInput(input.operand(), atRest ^ 1))) {
            return List.of();
          }
          rack.schedule(rack.time().plus(PRESS), new Event.SetInput(input.operand(), atRest));
          return List.of(
              set(rack, input, atRest ^ 1),
              "after " + PRESS.toMillis() + "ms " + setLine(input, atRest));
        });
  }

  /** An output terminal is forced. */
  public UserAction write(Cell cell, int value) {
    if (cell instanceof Cell.Terminal output && !output.isInput()) {
      return unrecorded("an output was forced", rack -> rack.io().force(output.operand(), value));
    }
    return new UserAction(false, rack -> List.of(set(rack, cell, value)));
  }

  private String set(Rack rack, Cell cell, int value) throws SimulationException {
    cell.write(rack, value);
    return setLine(cell, value);
  }

  private String setLine(Cell cell, int value) {
    return "set " + name(cell.asVariable().orElseThrow()) + " = " + value;
  }

  /** The variable's symbol if it needs no quotes, or else its address. */
  String name(Variable variable) {
    return notation
        .symbols()
        .nameOf(variable.operand())
        .filter(symbol -> variable.dataBlock().isEmpty() && symbol.matches("\\p{L}[\\p{L}\\d_]*"))
        .map("-"::concat)
        .orElse(notation.format(variable));
  }

  public UserAction endForcing() {
    return unrecorded("forcing was ended", rack -> rack.io().endForcing());
  }

  public UserAction hold(Variable variable, int value) {
    return unrecorded(
        name(variable) + " was held at " + value, rack -> rack.cpu(cpu).hold(variable, value));
  }

  public UserAction release(Variable variable) {
    return unrecorded(name(variable) + " was released", rack -> rack.cpu(cpu).release(variable));
  }

  public UserAction releaseAll() {
    return unrecorded(
        "all held values were released",
        rack -> rack.cpu(cpu).held().keySet().forEach(rack.cpu(cpu)::release));
  }

  public UserAction interrupt(int block) {
    return line(false, "interrupt OB " + block, rack -> rack.cpu(cpu).interrupt(block));
  }

  /** Plugs or unplugs the module that has the terminal's first byte. */
  public UserAction plug(Cell.Terminal terminal, boolean plugged) {
    Operand module = moduleOf(terminal);
    String name = module.format(notation.mnemonics());
    return plugged
        ? line(false, "plug " + name, rack -> rack.io().plug(module))
        : line(false, "unplug " + name, rack -> rack.io().unplug(module));
  }

  public static Operand moduleOf(Cell.Terminal terminal) {
    Area area =
        switch (terminal.operand().area()) {
          case OY, OW -> Area.OY;
          case PY, PW -> Area.PY;
          default -> terminal.isInput() ? Area.IB : Area.QB;
        };
    return Operand.of(area, terminal.operand().address());
  }

  public UserAction stop() {
    return line(true, "stop", rack -> rack.cpu(cpu).stop());
  }

  /** Restarts all CPUs, since a coordinator lets them run only together. */
  public UserAction restart(Restart kind) {
    return line(
        true, "restart " + kind.name().toLowerCase(Locale.ROOT), rack -> rack.restart(kind));
  }

  public UserAction power(boolean on) {
    return on ? line(true, "power on", Rack::powerOn) : line(true, "power off", Rack::powerOff);
  }

  public UserAction battery(boolean good) {
    return line(false, good ? "battery good" : "battery empty", rack -> rack.setBattery(good));
  }

  public UserAction retentivity(boolean on) {
    return line(
        false, on ? "retentivity on" : "retentivity off", rack -> rack.cpu(cpu).setRetentive(on));
  }

  /** Sends bytes to the second interface. */
  public static UserAction send(int cpu, byte[] bytes) {
    return line(
        false,
        "send " + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes),
        rack -> rack.cpu(cpu).serialPort().ifPresent(port -> port.receive(bytes)));
  }

  public UserAction overallReset() {
    return line(true, "overall reset", rack -> rack.cpu(cpu).overallReset());
  }

  /** Transfers all blocks of the program. */
  public UserAction reload(Program program) {
    List<BinaryBlock> blocks = program.blocks().stream().map(CompiledBlock::binary).toList();
    return line(true, "reload", rack -> rack.cpu(cpu).load(blocks));
  }

  public UserAction compress() {
    return unrecorded("the memory was compressed", rack -> rack.cpu(cpu).compress());
  }

  /** An action for which scenarios have no line. */
  public static UserAction unrecorded(String what, History.Action action) {
    return line(false, ActionLog.OMISSION + what, action);
  }

  private static UserAction line(boolean runs, String line, History.Action action) {
    return new UserAction(
        runs,
        rack -> {
          action.applyTo(rack);
          return List.of(line);
        });
  }
}
