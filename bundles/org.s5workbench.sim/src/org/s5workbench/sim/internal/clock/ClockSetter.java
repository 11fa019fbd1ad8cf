package org.s5workbench.sim.internal.clock;

import java.util.EnumSet;
import java.util.Set;
import org.s5workbench.sim.internal.clock.TimeWords.Part;

/**
 * Checks and carries out what OB 150 and OB 151 are asked to set. A result is 0 for done, the
 * number from 1 of the {@link Part} that is illegal, or one of the constants.
 */
public record ClockSetter(RealTimeClock clock, TimedJob timedJob) {
  public static final int WRONG_FORMAT = 9;
  public static final int WRONG_JOB_TYPE = 10;

  public int setClock(TimeWords time) {
    int problem = check(time, EnumSet.allOf(Part.class));
    if (problem != 0) {
      return problem;
    }
    if (timedJob.conflictsWith(time.has24Hours())) {
      return WRONG_FORMAT;
    }
    clock.set(time);
    return 0;
  }

  public int setJob(TimeWords job) {
    int type = TimedJob.typeOf(job);
    if (type > TimedJob.ONCE) {
      return WRONG_JOB_TYPE;
    }
    Set<Part> parts = TimedJob.partsOf(type);
    int problem = check(job, parts);
    if (problem != 0) {
      return problem;
    }
    if (parts.contains(Part.HOUR) && job.has24Hours() != clock.has24Hours()) {
      return WRONG_FORMAT;
    }
    timedJob.set(job, clock.read());
    return 0;
  }

  private static int check(TimeWords time, Set<Part> parts) {
    return time.firstIllegal(parts).map(part -> part.ordinal() + 1).orElse(0);
  }
}
