package org.s5workbench.sim.internal.multi;

import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ProcessImage;

/** One CPU's connection to the coordinator, if the rack has one. */
public final class CoordinatorPort {
  private static final long POLL_NANOS = 20 * Time.MICROSECOND;

  final MultiprocessorCpu system;

  /** Null while the CPU is alone in its rack. */
  Coordinator coordinator;

  /** The kind of the last start-up. */
  Restart startUp = Restart.COLD;

  /** Whether the last start-up has led to RUN. */
  boolean started;

  /** The start-up blocks have ended, but not yet those of all partners. */
  boolean waiting;

  /** A restart that waits for that of another CPU; otherwise null. */
  Restart requested;

  private boolean automatic;
  private boolean blockTransferCalled;

  CoordinatorPort(MultiprocessorCpu system) {
    this.system = system;
  }

  public boolean isAlone() {
    return coordinator == null;
  }

  /** Call this at the beginning of each start-up. */
  public void begin(Restart kind, boolean afterPowerUp) {
    startUp = kind;
    automatic = afterPowerUp;
    started = false;
    waiting = false;
    blockTransferCalled = false;
  }

  /** Call this after the start-up blocks. If it gives true, the coordinator starts the cycle. */
  public boolean waitsForPartners(boolean synchronizedStart) {
    if (waiting) {
      system.machine.now += POLL_NANOS;
    }
    waiting = synchronizedStart && !isAlone();
    started = !waiting;
    return waiting;
  }

  /** Whether every CPU of the rack has made the same kind of start-up. */
  public boolean startedAlike() {
    return isAlone() || coordinator.ports.stream().allMatch(this::startedLike);
  }

  /** The kinds are cold, manual warm and automatic warm; a retentive restart counts as warm. */
  private boolean startedLike(CoordinatorPort other) {
    boolean cold = startUp == Restart.COLD;
    return cold == (other.startUp == Restart.COLD) && (cold || automatic == other.automatic);
  }

  /** Until the next start-up, the interprocessor flags travel as a block. */
  public void transferFlagsAsBlock() {
    blockTransferCalled = true;
  }

  /** Transfers one list of an image, whose time has been added already. */
  public void transfer(
      ProcessImage image, ByteList list, boolean flagsAsBlock, ProcessImage.Timeouts timeouts) {
    if (isAlone() || !ProcessImage.isFlags(list)) {
      image.transfer(list, timeouts);
    } else if (image.size(list) > 0) {
      coordinator.flags.transfer(
          system.machine, list, image.addresses(list), flagsAsBlock || blockTransferCalled);
    }
  }

  /** In STOP, and not about to start by itself after a power failure. */
  boolean isStopped() {
    return system.mode() == Mode.STOP && system.isSettled();
  }

  /** In STOP only because another CPU is. */
  boolean isHalted() {
    return system.halt().filter(halt -> halt.event().fault() == Fault.HALT).isPresent();
  }

  int number() {
    return system.machine.slot + 1;
  }
}
