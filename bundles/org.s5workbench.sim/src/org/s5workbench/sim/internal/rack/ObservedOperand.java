package org.s5workbench.sim.internal.rack;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Variable;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** One observed operand, with where it lies now and the bits that it had last. */
final class ObservedOperand implements Observation {
  private static final int TIMER_BITS = 0x83FF;
  private static final int COUNT_BITS = 0x03FF;

  private final Observers owner;
  private final Machine machine;
  private final Variable variable;
  private final Consumer<Access> listener;
  private final OperandLocation location;
  private final int mask;
  private final int valueMask;
  private boolean exists;
  private int offset;
  private int bits;
  private Access lastWrite;
  private boolean read;
  private boolean written;

  ObservedOperand(Observers owner, Machine machine, Variable variable, Consumer<Access> listener) {
    this.owner = owner;
    this.machine = machine;
    this.variable = variable;
    this.listener = listener;
    Operand operand = variable.operand();
    location = OperandLocation.of(operand, machine.map);
    boolean counts = !operand.hasBit() && (operand.area() == Area.T || operand.area() == Area.C);
    valueMask = counts ? COUNT_BITS : -1;
    mask = counts && operand.area() == Area.T ? TIMER_BITS : valueMask;
    locate();
    bits = bitsNow();
  }

  /** A data block can come, go and move. True if the operand lies elsewhere now. */
  boolean locate() {
    int before = exists ? offset : -1;
    exists = true;
    offset = location.offset();
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      offset += machine.ram.busOffset();
    } else if (location.space() == OperandLocation.Space.DATA) {
      int body = machine.blocks.body(variable.dataBlock().orElseThrow());
      exists = body != BlockStore.ABSENT && location.lastWord() < machine.blocks.bodyWords(body);
      offset += body;
    }
    return before != (exists ? offset : -1);
  }

  void markBytes(BitSet observed) {
    if (exists) {
      observed.set(offset, offset + location.bytes());
    }
  }

  /** Notes an access of the running statement, if it overlaps. Both ends count bits. */
  void touch(int firstBit, int endBit, boolean writes) {
    int first = Byte.SIZE * offset + location.bit();
    if (exists && firstBit < first + location.bits() && first < endBit) {
      written |= writes;
      read |= !writes;
    }
  }

  boolean isTouched() {
    return read || written;
  }

  /**
   * Reports the accesses since the last call.
   *
   * @param onlyChanges whether to leave out a write that keeps the value
   */
  void report(Optional<Place> place, long moment, boolean onlyChanges) {
    int before = bits;
    bits = bitsNow();
    if (read) {
      int seen =
          location.space() == OperandLocation.Space.PERIPHERY
              ? Terminals.read(machine.bus.inputs, variable.operand(), 0)
              : before;
      listener.accept(access(Access.Kind.READ, place, moment, seen, seen));
    }
    if (bits != before || written && !onlyChanges) {
      lastWrite =
          access(
              bits == before ? Access.Kind.WRITE : Access.Kind.CHANGE, place, moment, before, bits);
      listener.accept(lastWrite);
    }
    read = false;
    written = false;
  }

  private Access access(
      Access.Kind kind, Optional<Place> place, long moment, int before, int after) {
    return new Access(kind, place, moment, machine.now, before & valueMask, after & valueMask);
  }

  /** The rack has jumped from one moment to another. */
  void jumped(long from, long to) {
    bits = bitsNow();
    if (lastWrite != null && (lastWrite.moment() >= to || to > from)) {
      lastWrite = null;
    }
  }

  private int bitsNow() {
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      return Terminals.read(machine.bus.outputs, variable.operand(), 0);
    }
    return exists ? machine.ram.read(offset, location.bits(), location.bit()) & mask : 0;
  }

  @Override
  public Optional<Access> lastWrite() {
    return Optional.ofNullable(lastWrite);
  }

  @Override
  public void close() {
    owner.remove(this);
  }
}
