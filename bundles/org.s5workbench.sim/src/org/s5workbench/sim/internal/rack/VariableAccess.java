package org.s5workbench.sim.internal.rack;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.s5workbench.sim.Io;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/**
 * Reads and writes a CPU's operands from outside. A wrong one throws, and does not stop the CPU.
 */
final class VariableAccess {
  /** The variables that a programmer holds at a value. */
  final Map<Variable, Integer> held = new LinkedHashMap<>();

  private final Machine machine;
  private final Io io;

  VariableAccess(Machine machine, Io io) {
    this.machine = machine;
    this.io = io;
  }

  static void validate(Operand operand) throws SimulationException {
    if (operand.address() < 0 || operand.bit() < Operand.NO_BIT) {
      throw new SimulationException("there is no " + operand);
    }
    try {
      operand.validate(Mnemonics.ENGLISH);
    } catch (NotationException e) {
      throw new SimulationException(e.getMessage());
    }
  }

  int read(Variable variable) throws SimulationException {
    Operand operand = variable.operand();
    OperandLocation location = locate(variable);
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      return io.output(operand);
    } else if (operand.area() == Area.T && !operand.hasBit()) {
      return machine.timers.value(operand.address());
    } else if (operand.area() == Area.C && !operand.hasBit()) {
      return machine.counters.value(operand.address());
    }
    return machine.ram.read(location.offset(), location.bits(), location.bit());
  }

  void write(Variable variable, int value) throws SimulationException {
    Operand operand = variable.operand();
    OperandLocation location = locate(variable);
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      Terminals.write(machine.bus.outputs, operand, value);
    } else if (operand.area() == Area.T && !operand.hasBit()) {
      machine.timers.setValue(operand.address(), value);
    } else if (operand.area() == Area.C && !operand.hasBit()) {
      machine.counters.setValue(operand.address(), value);
    } else if (machine.blocks.isReadOnly(location.offset())) {
      throw new SimulationException(variable + " cannot be written: it is in the EPROM");
    } else {
      machine.ram.write(location.offset(), location.bits(), location.bit(), value);
    }
  }

  /** Gives each held variable its value again, and releases those whose data block is gone. */
  void writeHeld() {
    if (!held.isEmpty()) {
      held.entrySet().removeIf(entry -> !tryWrite(entry.getKey(), entry.getValue()));
    }
  }

  private boolean tryWrite(Variable variable, int value) {
    try {
      write(variable, value);
      return true;
    } catch (SimulationException blockIsGone) {
      return false;
    }
  }

  boolean status(Operand operand) throws SimulationException {
    locate(Variable.of(operand));
    return switch (operand.area()) {
      case T -> machine.timers.status(operand.address()) != 0;
      case C -> machine.counters.status(operand.address()) != 0;
      default -> throw new SimulationException(operand + " is neither a timer nor a counter");
    };
  }

  /** Throws if the variable cannot exist. Its data block need not be loaded yet. */
  void check(Variable variable) throws SimulationException {
    if (variable.operand().area().isData()) {
      dataBlockOf(variable);
    } else {
      locate(variable);
    }
  }

  OperandLocation locate(Variable variable) throws SimulationException {
    Operand operand = variable.operand();
    if (operand.area().blockType().isPresent()) {
      throw new SimulationException(operand + " is a block, and has no value");
    }
    if (operand.area().isData()) {
      return locateData(variable);
    }
    validate(operand);
    CpuProfile profile = machine.architecture.profile;
    if (!exists(operand, profile)) {
      throw new SimulationException("the " + profile.title() + " has no " + operand);
    }
    return OperandLocation.of(operand, machine.map);
  }

  /** A double word can be looked at even where no operation has one. */
  private static boolean exists(Operand operand, CpuProfile profile) {
    return EnumSet.of(Area.ID, Area.QD, Area.FD).contains(operand.area())
        || profile.range(operand.area()).filter(r -> operand.address() <= r.last()).isPresent();
  }

  /** Unlike a statement, a variable may name any word of a long block. */
  private OperandLocation locateData(Variable variable) throws SimulationException {
    Operand operand = variable.operand();
    BlockId block = dataBlockOf(variable);
    int body = machine.blocks.body(block);
    if (body == BlockStore.ABSENT) {
      throw new SimulationException(block + " is not loaded");
    }
    int words = machine.blocks.bodyWords(body);
    OperandLocation location = OperandLocation.of(operand, machine.map);
    if (operand.address() >= words || location.lastWord() >= words) {
      throw new SimulationException(
          "%s lies beyond the end of %s, which has %s"
              .formatted(operand, block, Message.count(words, "word")));
    }
    return new OperandLocation(
        location.space(), body + location.offset(), location.bits(), location.bit());
  }

  private static BlockId dataBlockOf(Variable variable) throws SimulationException {
    Operand operand = variable.operand();
    validate(new Operand(operand.area(), Math.min(operand.address(), 0), operand.bit()));
    return variable
        .dataBlock()
        .filter(id -> id.type().isData())
        .orElseThrow(
            () -> new SimulationException(operand + " needs its block, as in DB 10 " + operand));
  }
}
