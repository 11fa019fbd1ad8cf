package org.s5workbench.sim.internal.interpreter;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.StatementFailure;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.step5.BlockId;

/** Executes the statements of the innermost level. */
public final class Interpreter {
  /** Sees statements before they run. */
  public interface Watcher {
    boolean watches(BlockId block);

    /** The watched statements of a watched block; empty if all of them are watched. */
    Optional<Set<Integer>> watchedOffsets(BlockId block);

    /** False leaves the statement unexecuted. */
    boolean beforeStatement();

    /** False ends the turn. */
    boolean afterStatement();
  }

  private final Machine m;
  private final Translator translator;
  private final int maxBrackets;

  /** Null while no debugger is attached. */
  public transient Watcher watcher;

  /** A statement is translated after this many visits. Translating sooner would not pay off. */
  public int hotAfter = 10_000;

  public Interpreter(Machine machine, Translator translator) {
    this.translator = translator;
    this.m = machine;
    this.maxBrackets = machine.architecture.profile.maxOpenBrackets();
  }

  /** Runs until the deadline is reached or the machine yields, at least for one statement. */
  public void run(long deadline) {
    m.beginTurn();
    try {
      boolean goesOn;
      do {
        goesOn = advance(m.stack.frame, deadline);
      } while (goesOn && !m.isYielding() && m.now < deadline);
    } catch (StatementFailure e) {
      m.yieldTurn();
    }
  }

  /** Runs a region, a sequence or a statement. False if the watcher ends the turn. */
  private boolean advance(BlockFrame frame, long deadline) {
    DecodedBlock code = decoded(frame.code);
    if (code == null || watcher != null && code.isWatched(frame.next)) {
      return runWatched(frame);
    }
    Region region = regionAt(frame, code);
    if (region == null || !region.run(m, deadline)) {
      FastSequence sequence = code.sequence(frame.next);
      FastSequence rest =
          sequence.canRun(m, maxBrackets) ? sequence.restAfter(deadline - m.now) : sequence;
      if (rest == sequence) {
        runOne(frame, code);
      } else {
        runFast(frame, sequence, rest);
      }
    }
    return true;
  }

  /** Null if every statement is watched. */
  private DecodedBlock decoded(BlockCode code) {
    if (watcher == null || !watcher.watches(code.id)) {
      return code.decoded(m);
    }
    Optional<Set<Integer>> offsets = watcher.watchedOffsets(code.id);
    return offsets.isEmpty() ? null : code.decoded(m, offsets.get());
  }

  /** Null while the next statement is not hot, and if no region begins there. */
  private Region regionAt(BlockFrame frame, DecodedBlock code) {
    Region region = code.region(frame.next);
    if (region == null && code.visit(frame.next) == hotAfter) {
      code.setRegion(frame.next, translator.translate(frame.code, frame.next, this::decoded));
    } else if (region != null && isStale(region)) {
      code.setRegion(frame.next, null);
      code.forgetVisits(frame.next);
    }
    return code.region(frame.next);
  }

  private boolean isStale(Region region) {
    List<Region.Callee> callees = region.callees();
    for (int i = 0; i < callees.size(); i++) {
      BlockId id = callees.get(i).id();
      BlockCode code = m.blocks.code(id.type(), id.number());
      if (code == null || decoded(code) != callees.get(i).decoded()) {
        return true;
      }
    }
    return false;
  }

  /** A watched turn must be as long as an unwatched one, or a replay could go differently. */
  private boolean runWatched(BlockFrame frame) {
    if (!watcher.beforeStatement()) {
      return false;
    }
    try {
      runOne(frame, frame.code.decoded(m));
    } catch (StatementFailure e) {
      m.yieldTurn();
    }
    return watcher.afterStatement();
  }

  private void runFast(BlockFrame frame, FastSequence from, FastSequence to) {
    FastPath.run(m, m.stack.level, frame.data, from.forms(), from.first(), to.first());
    m.now += from.nanos() - to.nanos();
    m.statements += to.first() - from.first();
    frame.next = to.offset();
    m.stack.level.atBoundary = false;
  }

  private void runOne(BlockFrame frame, DecodedBlock code) {
    Statement statement = code.statement(frame.next);
    frame.current = frame.next;
    frame.next += statement.length;
    m.stack.level.atBoundary = false;
    m.statements++;
    m.execute(statement);
  }
}
