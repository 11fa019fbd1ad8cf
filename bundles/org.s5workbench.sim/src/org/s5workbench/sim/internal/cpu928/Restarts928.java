package org.s5workbench.sim.internal.cpu928;

import java.util.ArrayDeque;
import java.util.Deque;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.internal.cpu928.ControlBits928.Bit;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ParameterReader;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.step5.BlockType;

/** The restarts, and which of them a stop permits (section 4.4). */
final class Restarts928 {
  /**
   * A start-up level that is still to be finished.
   *
   * @param stack where it was broken off; null if it has not begun
   */
  private record Pass(Level928 level, CallStack stack) {}

  private final Cpu928 cpu;
  private final Machine m;
  private final ControlBits928 bits;
  private final Deque<Pass> unfinished = new ArrayDeque<>();
  private Level928 running = Level928.COLD;

  /** The cycle that a warm restart goes on with; null if a new one is to begin. */
  private CallStack interrupted;

  private boolean powerFailed;

  Restarts928(Cpu928 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    this.bits = cpu.bits;
  }

  void manual(Restart kind) {
    if (!bits.has(Bit.NEUZU)) {
      cpu.refuseRestart("no restart is possible before an overall reset");
    } else if (kind == Restart.COLD) {
      cold(Bit.NEUSTA);
    } else if (kind == Restart.RETENTIVE && !cpu.model.isExtended()) {
      cpu.refuseRestart("this CPU has no retentive cold restart");
    } else if (!bits.has(Bit.MWA_ZUL)) {
      cpu.refuseRestart("only a cold restart is permitted now");
    } else if (kind == Restart.RETENTIVE || cpu.settings.retentiveRestart() || wasRetentive()) {
      retentive(Level928.MANUAL_RETENTIVE, Bit.MWA);
    } else {
      if (unfinished.isEmpty()) {
        unfinished.push(new Pass(Level928.MANUAL_WARM, null));
      }
      warm(Bit.MWA);
    }
  }

  /** Starts by itself if it was running when the power failed. */
  void powerReturned() {
    powerFailed = true;
    if (!cpu.restartsAtPowerOn()) {
      bits.set(Bit.NAU);
    } else if (cpu.settings.coldAfterPowerUp()) {
      cold(Bit.NEUSTA, Bit.AWA);
    } else if (!bits.has(Bit.MWA_ZUL)) {
      cpu.refuseRestart("only a cold restart is permitted now");
    } else if (cpu.settings.retentiveRestart() || wasRetentive()) {
      retentive(Level928.AUTOMATIC_RETENTIVE, Bit.AWA);
    } else {
      warm(Bit.AWA);
    }
  }

  private boolean wasRetentive() {
    return !unfinished.isEmpty() && bits.has(Bit.ANL_6);
  }

  private void cold(Bit... kind) {
    begin(Restart.COLD, kind);
    forgetProgramState();
    cpu.startUp(Level928.COLD.title);
    ColdStart928.perform(cpu);
    if (cpu.mode() != Mode.STOP) {
      bits.set(Bit.MWA_ZUL);
      enter(new Pass(Level928.COLD, null));
    }
  }

  private void retentive(Level928 level, Bit start) {
    begin(Restart.RETENTIVE, Bit.ANL_6, start);
    forgetProgramState();
    cpu.images.clearOutputs();
    enter(new Pass(level, null));
  }

  private void warm(Bit start) {
    if (powerFailed) {
      // An OB 22 that was broken off is not continued, but called anew.
      unfinished.removeIf(pass -> pass.level() == Level928.AUTOMATIC_WARM);
      unfinished.push(new Pass(Level928.AUTOMATIC_WARM, null));
    }
    begin(Restart.WARM, start);
    cpu.statistics.disturb();
    enter(unfinished.pop());
  }

  private void begin(Restart restart, Bit... kind) {

    powerFailed = false;
    bits.clear(Bit.STOP, Bit.ANL_2);
    bits.clear(Bit.URGELOE, Bit.DOPP_FE);
    bits.set(kind);
    cpu.port.begin(restart, bits.has(Bit.AWA));
    bits.showMode(Mode.START_UP);
  }

  private void forgetProgramState() {
    interrupted = null;
    unfinished.clear();
    cpu.interrupts.reset();
  }

  private void enter(Pass pass) {
    running = pass.level();
    cpu.startUp(running.title);
    if (pass.stack() == null) {
      m.start(running.title, BlockType.OB, running.block);
    } else {
      m.stack = pass.stack();
      m.stack.level.faultEvent = null;
    }
    CauseWords928.publish(cpu, m.stack);
  }

  /** A start-up level has ended. */
  void proceed() {
    if (!unfinished.isEmpty()) {
      enter(unfinished.pop());
    } else if (!cpu.port.waitsForPartners(cpu.settings.synchronizedStart())) {
      enterCycle();
    }
  }

  void enterCycle() {
    cpu.interrupts.begin();
    if (interrupted != null) {
      cpu.resume(interrupted);
      cpu.watchdog.start(cpu.monitoringMillis);
    } else {
      m.stack.level.page = 0;
      cpu.run();
    }
    cpu.beginRemainingCycle(interrupted != null);
    interrupted = null;
    bits.showMode(Mode.RUN);
    CauseWords928.publish(cpu, m.stack);
  }

  /** Whether a level has begun and not ended, also if a restart runs on top of it. */
  boolean isActive(Level928 level) {
    return level.isActiveIn(m.stack)
        || interrupted != null && level.isActiveIn(interrupted)
        || unfinished.stream()
            .anyMatch(pass -> pass.stack() != null && level.isActiveIn(pass.stack()));
  }

  void halted(Mode before, StopState stop) {
    Fault fault = stop.event().fault();
    if (before == Mode.RUN) {
      interrupted = stop.stack();
    } else if (before == Mode.START_UP) {
      unfinished.push(new Pass(running, stop.stack()));
    }

    bits.showMode(Mode.STOP);
    CauseWords928.publish(cpu, stop.stack());
    switch (fault) {
      case SWITCH -> bits.set(Bit.STP_SCH);
      case HALT -> bits.set(Bit.MP_STP);
      case POWER, BATTERY_FAILED -> bits.set(Bit.FE_STP);
      case DOUBLE_CALL, BLOCK_STACK, INTERRUPT_STACK -> requireCold(Bit.FE_STP, Bit.STP_VER);
      case BATTERY, BLOCK_HEADER -> {
        requireCold(Bit.FE_STP, Bit.UA_SYS);
        bits.put(Bit.NEUZU, false);
      }
      case OVERALL_RESET -> {
        bits.clear(Bit.STP_6, Bit.DOPP_FE);
        requireCold(Bit.URGELOE, Bit.NEUZU);
        bits.put(Bit.EINPROZ, cpu.port.isAlone());
      }
      case PARAMETERS -> {
        requireCold(Bit.ANL_ABB, Bit.STP_BEF, Bit.STP_VER);
        ColdStart928.note(cpu, ParameterReader.errorOf(stop.event()));
      }
      default -> bits.set(Bit.STP_BEF, Bit.STP_VER);
    }
  }

  /** Forbids a warm restart, and sets the bits that say why. */
  void requireCold(Bit... reasons) {
    bits.put(Bit.MWA_ZUL, false);
    bits.set(reasons);
  }
}
