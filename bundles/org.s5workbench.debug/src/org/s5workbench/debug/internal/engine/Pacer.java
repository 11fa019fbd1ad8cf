package org.s5workbench.debug.internal.engine;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Holds simulated time to the host's clock. */
final class Pacer {
  /** A host that was busy for longer than this does not make up for it in a rush. */
  private static final long MAX_BACKLOG_NANOS = 250_000_000;

  private final LongSupplier hostNanos;
  private long hostStart;
  private Duration simulatedStart = Duration.ZERO;
  private Speed speed = Speed.REAL_TIME;

  Pacer(LongSupplier hostNanos) {
    this.hostNanos = hostNanos;
    hostStart = hostNanos.getAsLong();
  }

  /** Counts from now, so that the simulation does not try to catch up after a halt. */
  void restart(Duration simulated) {
    hostStart = hostNanos.getAsLong();
    simulatedStart = simulated;
  }

  /** How long to wait before simulating more. */
  long nanosToWait(Duration simulated, Speed wanted) {
    if (!wanted.equals(speed)) {
      speed = wanted;
      restart(simulated);
    }
    long due = (long) (simulated.minus(simulatedStart).toNanos() / speed.factor());
    long ahead = due - (hostNanos.getAsLong() - hostStart);
    if (ahead < -MAX_BACKLOG_NANOS) {
      restart(simulated);
    }
    return Math.max(ahead, 0);
  }
}
