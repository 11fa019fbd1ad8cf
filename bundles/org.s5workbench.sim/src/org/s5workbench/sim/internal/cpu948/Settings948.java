package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import java.util.stream.Stream;
import org.s5workbench.model.parameters.ClockFactors;
import org.s5workbench.model.parameters.Dx0Cpu948;
import org.s5workbench.model.parameters.InterruptPriority;
import org.s5workbench.model.parameters.PowerUp;

/**
 * DX 0 as it is in force. A priority runs from 1, the highest, to 5; 0 is off.
 *
 * @param linePriorities of the system interrupts X, E, F and G
 */
record Settings948(
    boolean atOperationBoundaries,
    PowerUp powerUp,
    boolean synchronizedStart,
    boolean flagsAsBlock,
    boolean retentiveRestart,
    int updatedTimers,
    int monitoringMillis,
    int timedPriority,
    int basicClockMillis,
    boolean binaryFactors,
    List<Integer> linePriorities,
    int inputBytePriority) {

  static final int OFF = 0;

  static Settings948 of(Dx0Cpu948 dx0) {
    return new Settings948(
        dx0.isAtOperationBoundaries(),
        dx0.getPowerUp(),
        dx0.isSynchronizedStart(),
        dx0.isFlagsAsBlock(),
        dx0.isRetentiveRestart(),
        dx0.getUpdatedTimers(),
        dx0.getCycleMonitoringTime(),
        dx0.getTimedInterrupts().getValue(),
        dx0.getBasicClock(),
        dx0.getClockFactors() == ClockFactors.BINARY,
        Stream.of(
                dx0.getInterruptX(), dx0.getInterruptE(), dx0.getInterruptF(), dx0.getInterruptG())
            .map(InterruptPriority::getValue)
            .toList(),
        dx0.getInputByteInterrupts().getValue());
  }

  boolean usesInputByte() {
    return inputBytePriority != OFF;
  }

  /** The lowest {@code Level.priority} of a priority's band; a band has room for sub-levels. */
  static int band(int priority) {
    return (6 - priority) * 100;
  }
}
