package org.s5workbench.sim.internal.rack;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Variable;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;

/** Reports the accesses to one CPU's observed operands. */
final class Observers implements Ram.Probe {
  private static final Set<Action> SWITCHING = EnumSet.of(Action.SET, Action.RESET, Action.ASSIGN);
  private static final Set<Action> COUNTING =
      EnumSet.of(
          Action.START_PULSE,
          Action.START_EXTENDED_PULSE,
          Action.START_ON_DELAY,
          Action.START_STORED_ON_DELAY,
          Action.START_OFF_DELAY,
          Action.COUNT_UP,
          Action.COUNT_DOWN,
          Action.ENABLE);

  private final Machine machine;
  private final SimulatedRack rack;
  private final BitSet bytes = new BitSet();

  /** Replaced as a whole, since a listener may close an observation. */
  private ObservedOperand[] all = {};

  private boolean touched;
  private BlockId block;
  private int offset;
  private long moment;

  Observers(Machine machine, SimulatedRack rack) {
    this.machine = machine;
    this.rack = rack;
  }

  boolean isEmpty() {
    return all.length == 0;
  }

  Observation add(Variable variable, Consumer<Access> listener) {
    var observed = new ObservedOperand(this, machine, variable, listener);
    all = Stream.concat(Stream.of(all), Stream.of(observed)).toArray(ObservedOperand[]::new);
    observed.markBytes(bytes);
    return observed;
  }

  void remove(ObservedOperand observed) {
    all = Stream.of(all).filter(other -> other != observed).toArray(ObservedOperand[]::new);
    markBytes();
  }

  void beforeStatement() {
    block = machine.stack.frame.code.id;
    offset = machine.stack.frame.next;
    moment = rack.moment();
    machine.ram.probe = this;
  }

  @Override
  public void accessed(int firstBit, int bits, boolean writes) {
    int first = firstBit >> 3;
    boolean near = bits <= Byte.SIZE ? bytes.get(first) : overlaps(first, firstBit + bits >> 3);
    if (near && isMeant(writes)) {
      touched = true;
      for (ObservedOperand observed : all) {
        observed.touch(firstBit, firstBit + bits, writes);
      }
    }
  }

  private boolean overlaps(int first, int end) {
    for (int at = first; at < end; at++) {
      if (bytes.get(at)) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out the reads that S, R, =, timers and counters need, and S and R at an RLO of 0. */
  private boolean isMeant(boolean writes) {
    Action action = machine.statement.action;
    if (SWITCHING.contains(action)) {
      return writes && (action == Action.ASSIGN || machine.stack.level.rlo());
    }
    return writes || !COUNTING.contains(action);
  }

  void afterStatement() {
    if (machine.ram.probe == null) {
      return;
    }
    machine.ram.probe = null;
    Statement statement = machine.statement;
    // An integral block, or G DB, may do anything to memory.
    boolean anything = statement.block != null && statement.action != Action.OPEN_DB;
    if (anything) {
      locate();
    }
    if (touched || anything) {
      touched = false;
      Optional<Place> place = Optional.of(new Place(block, offset));
      for (ObservedOperand observed : all) {
        if (anything || observed.isTouched()) {
          observed.report(place, moment, COUNTING.contains(statement.action));
        }
      }
    }
  }

  /** Reports the changes that the system program or the user has made. */
  void lookForChanges() {
    locate();
    for (ObservedOperand observed : all) {
      observed.report(Optional.empty(), rack.moment(), true);
    }
  }

  void jumped(long from) {
    locate();
    Stream.of(all).forEach(observed -> observed.jumped(from, rack.moment()));
  }

  private void locate() {
    boolean moved = false;
    for (ObservedOperand observed : all) {
      moved |= observed.locate();
    }
    if (moved) {
      markBytes();
    }
  }

  private void markBytes() {
    bytes.clear();
    Stream.of(all).forEach(observed -> observed.markBytes(bytes));
  }
}
