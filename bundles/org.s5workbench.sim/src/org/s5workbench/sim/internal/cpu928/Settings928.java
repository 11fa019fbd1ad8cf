package org.s5workbench.sim.internal.cpu928;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.model.parameters.Dx0Cpu928;
import org.s5workbench.model.parameters.PowerUp;

/**
 * DX 0 as it is in force.
 *
 * @param lowestAtOperations the priority from which interrupts come at operation boundaries
 * @param tolerated the error levels whose errors do not stop the CPU when their OB is missing
 */
record Settings928(
    boolean coldAfterPowerUp,
    boolean retentiveRestart,
    boolean synchronizedStart,
    boolean flagsAsBlock,
    boolean addressingMonitored,
    int floatMask,
    int updatedTimers,
    int monitoringMillis,
    int lowestAtOperations,
    Set<Level928> tolerated) {

  private static final int FULL_MANTISSA = 24;

  /** The number of timers in DB 1, unless it is null, wins over that in DX 0. */
  static Settings928 of(Dx0Cpu928 dx0, Integer timersInDb1) {
    int timers = Objects.requireNonNullElse(timersInDb1, dx0.getUpdatedTimers());
    Map<Level928, Boolean> stops =
        Map.of(
            Level928.WECK, dx0.isStopOnCollision(),
            Level928.ZYK, dx0.isStopOnCycleError(),
            Level928.BCF, dx0.isStopOnOperationCodeError(),
            Level928.LZF, dx0.isStopOnRuntimeError(),
            Level928.ADF, dx0.isStopOnAddressingError(),
            Level928.QVZ, dx0.isStopOnTimeout());
    return new Settings928(
        dx0.getPowerUp() == PowerUp.COLD_RESTART,
        dx0.isRetentiveRestart(),
        dx0.isSynchronizedStart(),
        dx0.isFlagsAsBlock(),
        dx0.isAddressingMonitored(),
        -1 << FULL_MANTISSA - dx0.getMantissaBits(),
        timers + timers % 2,
        dx0.getCycleMonitoringTime(),
        // The choices of DX 0 count the levels from the highest down.
        Level928.PROCESS.ordinal() + 1 - dx0.getOperationBoundaries().getValue(),
        stops.keySet().stream()
            .filter(level -> !stops.get(level))
            .collect(Collectors.toUnmodifiableSet()));
  }
}
