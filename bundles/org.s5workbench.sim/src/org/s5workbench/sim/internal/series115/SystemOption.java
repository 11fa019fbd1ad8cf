package org.s5workbench.sim.internal.series115;

import java.util.Map;
import org.s5workbench.sim.internal.machine.Machine;

/** The bits of RS 120, from bit 0. */
enum SystemOption {
  PROTECTED,
  NO_INPUT_IMAGE,
  NO_OUTPUT_IMAGE,
  ALL_FLAGS_RETENTIVE,
  ALL_COUNTERS_RETENTIVE,
  ALL_TIMERS_RETENTIVE,
  UNUSED,
  PARALLEL_TRANSFER;

  static final int WORD = 120;

  /** By the name of the setting of DB 1 that presets them. */
  static final Map<String, SystemOption> SETTINGS =
      Map.of(
          "softwareProtection",
          PROTECTED,
          "inputImageDisabled",
          NO_INPUT_IMAGE,
          "outputImageDisabled",
          NO_OUTPUT_IMAGE,
          "allFlagsRetentive",
          ALL_FLAGS_RETENTIVE,
          "allCountersRetentive",
          ALL_COUNTERS_RETENTIVE,
          "allTimersRetentive",
          ALL_TIMERS_RETENTIVE,
          "parallelImageTransfer",
          PARALLEL_TRANSFER);

  boolean isSet(Machine machine) {
    return (machine.systemData(WORD) >> ordinal() & 1) != 0;
  }

  int maskIf(boolean set) {
    return set ? 1 << ordinal() : 0;
  }
}
