package org.s5workbench.analysis.warnings;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checks of a whole program. A project turns one off by its id. */
public enum Warning {
  OUTPUT_ASSIGNED_TWICE("An output is assigned twice"),
  TIMER_STARTED_TWICE("A timer is started in two places"),
  FLAG_NEVER_WRITTEN("A flag is read but never written"),
  DATA_BEYOND_BLOCK("A data word lies beyond its block"),
  UNREACHABLE_CODE("No path reaches a statement"),
  SHARED_SCRATCH_FLAGS("Scratch flags are shared with an interrupt"),
  OUTSIDE_PROCESS_IMAGE("An input or output is not in the process image");

  private final String title;

  Warning(String title) {
    this.title = title;
  }

  /** What it finds, as a sentence without its full stop. */
  public String title() {
    return title;
  }

  public static Optional<Warning> ofId(String id) {
    return Stream.of(values()).filter(warning -> warning.id().equalsIgnoreCase(id)).findFirst();
  }

  /** All ids, for a message. */
  public static String ids() {
    return Stream.of(values()).map(Warning::id).collect(Collectors.joining(", "));
  }

  /** As in {@code unreachable-code}. It is the id of its problems, and ends their messages. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
