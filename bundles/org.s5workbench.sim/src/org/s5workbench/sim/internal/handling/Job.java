package org.s5workbench.sim.internal.handling;

import java.util.ArrayDeque;
import java.util.Deque;
import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/** One job of a {@link SimulatedProcessor}. */
final class Job {
  /** How long the partner takes to confirm what was sent. */
  private static final long CONFIRMATION = 10 * Time.MILLISECOND;

  private static final int KEPT_MESSAGES = 1000;
  private static final int LOCKED_ERROR = 7;

  final Deque<byte[]> incoming = new ArrayDeque<>();
  final Deque<byte[]> sent = new ArrayDeque<>();

  /** The error that the job is to end with; 0 if none. */
  int plannedError;

  private Transfer transfer;
  private boolean running;
  private long confirmedAt;

  /** The status and error bits of its last end. A new job counts as failed with error 0. */
  private int outcome = StatusWord.FAILED;

  void reset() {
    incoming.clear();
    transfer = null;
    running = false;
    outcome = StatusWord.FAILED;
  }

  /** Whether a SEND or FETCH is under way. */
  boolean isRunning(long now) {
    if (plannedError != 0 && running && (transfer == null || !transfer.hasBegun())) {
      end(plannedError);
    } else if (running && transfer == null && now >= confirmedAt) {
      end(0);
    }
    return running;
  }

  boolean isReady() {
    return !incoming.isEmpty() && transfer == null;
  }

  int status(long now) {
    return (isRunning(now) ? StatusWord.RUNNING : outcome) | (isReady() ? StatusWord.READY : 0);
  }

  void end(int error) {
    transfer = null;
    running = false;
    plannedError = error == plannedError ? 0 : plannedError;
    outcome = error == 0 ? StatusWord.DONE : StatusWord.FAILED | error << Byte.SIZE;
  }

  /**
   * @param runs false for a RECEIVE, which only takes what is there
   */
  void start(Transfer started, boolean runs) {
    transfer = started;
    running = runs;
    outcome = 0;
  }

  /** Whether this CPU has a frame to move in that direction. */
  boolean awaits(Machine m, boolean sends) {
    isRunning(m.now);
    return transfer != null
        && transfer.sends == sends
        && transfer.slot == m.slot
        && (transfer.data != null || !incoming.isEmpty());
  }

  void moveFrame(Machine m, int frameBytes) throws Refusal {
    Transfer moving = transfer;
    try {
      if (moving.data == null) {
        moving.data = incoming.remove();
      }
      if (plannedError != 0 || !moving.hasBegun() && moving.status.isLocked(m)) {
        end(plannedError != 0 ? plannedError : LOCKED_ERROR);
        moving.abandon(m);
      } else if (moving.moveFrame(m, frameBytes)) {
        complete(m.now);
      }
    } catch (Refusal refusal) {
      end(refusal.number);
      moving.abandon(m);
      throw refusal;
    }
  }

  private void complete(long now) {
    if (transfer.sends) {
      sent.add(transfer.data);
      if (sent.size() > KEPT_MESSAGES) {
        sent.remove();
      }
      transfer = null;
      confirmedAt = now + CONFIRMATION;
    } else {
      end(0);
    }
  }
}
