package org.s5workbench.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** The readings of one thing. AS511 has no checksum, so only what two of them agree on counts. */
final class Readings<T> {
  static final int MOST = 16;

  /** Reads once. */
  interface Job<T> {
    T read() throws LinkException;
  }

  private final String subject;
  private final Job<T> job;
  private final AtomicInteger noise;
  private final List<T> taken = new ArrayList<>();

  /**
   * @param subject as in "COM3: FB 10"
   * @param noise counts the jobs that were garbled
   */
  Readings(String subject, Job<T> job, AtomicInteger noise) {
    this.subject = subject;
    this.job = job;
    this.noise = noise;
  }

  /** Counts an earlier result as a reading, so that one more is enough if nothing has changed. */
  Readings<T> after(Optional<T> earlier) {
    earlier.ifPresent(taken::add);
    return this;
  }

  /** For what does not change by itself, so that a difference is the line's doing. */
  T agreed() throws LinkException {
    int earlier = taken.size();
    T agreed = agreedWithin(MOST).orElseThrow(this::disagreement);
    noise.addAndGet(Math.max(0, taken.size() - earlier - 2));
    return agreed;
  }

  /** Empty if there are so many readings, and all differ. */
  Optional<T> agreedWithin(int most) throws LinkException {
    while (taken.size() < most) {
      T reading = next();
      boolean agrees = taken.contains(reading);
      taken.add(reading);
      if (agrees) {
        return Optional.of(reading);
      }
    }
    return Optional.empty();
  }

  /** The oldest first. */
  List<T> all() {
    return List.copyOf(taken);
  }

  T latest() {
    return taken.get(taken.size() - 1);
  }

  LinkException disagreement() {
    return new LinkException(
        "%s was read %d times, and no two readings agree; check the cable and the converter"
            .formatted(subject, taken.size()));
  }

  private T next() throws LinkException {
    var attempts = new Attempts(noise);
    while (true) {
      try {
        T reading = job.read();
        attempts.succeeded();
        return reading;
      } catch (LinkException fault) {
        attempts.failed(fault);
      }
    }
  }
}
