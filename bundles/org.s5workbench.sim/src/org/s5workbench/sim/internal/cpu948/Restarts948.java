package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import java.util.Optional;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.model.parameters.Dx0Cpu948;
import org.s5workbench.model.parameters.PowerUp;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.cpu948.ControlBits948.Bit;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.sim.internal.system.StopState;

/** The restarts of the CPU 948, and which of them a stop permits (section 4.3). */
final class Restarts948 {
  static final String COLD = "COLD RESTART";
  private static final String WARM = "WARM RESTART";
  private static final String RETENTIVE = "RETENTIVE COLD RESTART";
  private static final int MONITORING_BLOCK = 31;
  private static final int BLOCK_BOUNDARY_CALL_NANOS = 4500;
  private static final int ILLEGAL_START = 0x1E00;
  private static final int NO_AUTOMATIC_START = 0x1D08;
  private static final int BLOCKS_CHANGED = 0x2400;

  private final Cpu948 cpu;
  private final Machine m;
  private final ControlBits948 bits;
  private Restart running = Restart.COLD;

  /** The blocks that a warm restart goes on with. */
  private CallStack interrupted;

  /** The call path of an STP that the interrupted cycle has executed; otherwise null. */
  private List<Place> stopRequest;

  /** A warm restart lets an interrupted error OB end before its own blocks run. */
  private boolean finishingErrorBlock;

  Restarts948(Cpu948 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    this.bits = cpu.bits;
  }

  void manual(Restart kind) {
    if (cpu.softStop.isHard()) {
      cpu.refuseRestart("a hard stop is left only by switching the power off and on");
    } else if (bits.has(Bit.URLER)) {
      cpu.refuseRestart("no restart is possible before an overall reset");
    } else if (kind == Restart.COLD) {
      cold(ControlBits948.MANUAL);
    } else {
      keepingMemory(kind == Restart.RETENTIVE, ControlBits948.MANUAL, 21);
    }
  }

  /** Starts by itself if it was running when the power failed, and DX 0 lets it. */
  void afterPowerUp() {
    PowerUp choice = cpu.restartsAtPowerOn() ? cpu.settings.powerUp() : PowerUp.MANUAL;
    cpu.cancelAutomaticRestart();
    if (choice == PowerUp.COLD_RESTART) {
      cold(ControlBits948.AUTOMATIC);
    } else if (choice == PowerUp.WARM_RESTART) {
      keepingMemory(false, ControlBits948.AUTOMATIC, 22);
    }
  }

  private void cold(int start) {
    begin(Restart.COLD, Bit.NEUDF, start);
    cpu.startUp(COLD, MONITORING_BLOCK, 20);
    bits.put(Bit.WIEZU, false);
    bits.clear(Bit.QVZIN, Bit.DB0UN);
    forgetProgramState();
    m.blocks.rebuildLists();
    cpu.clearOperands(4096);
    m.bus.clearOutputs(Bus.O_AREA);

    cpu.memory.coldRestart();
    SelfTest948.inColdRestart(m);
    readParameters();
  }

  private void readParameters() {

    Optional<Dx0Cpu948> dx0 = cpu.parameters.read(ParameterCodec.DX0, Dx0Cpu948.class);
    if (dx0.isPresent()) {
      apply(Settings948.of(dx0.get()));
      bits.put(Bit.E0VH, m.bus.inputs.answers(0));
      cpu.parameters
          .read(ParameterCodec.DB1, AddressListDb1.class)
          .ifPresent(db1 -> cpu.images.reset(ProcessImage.atColdRestart(m, db1)));
    }
  }

  private void apply(Settings948 settings) {
    cpu.settings = settings;
    cpu.monitoringMillis = settings.monitoringMillis();
    m.callNanos = settings.atOperationBoundaries() ? 0 : BLOCK_BOUNDARY_CALL_NANOS;
    bits.put(Bit.BSTG, !settings.atOperationBoundaries());
    bits.put(Bit.BEFG, settings.atOperationBoundaries());
    bits.put(Bit.SYNCR, settings.synchronizedStart());
    bits.put(Bit.AWEG, settings.powerUp() == PowerUp.WARM_RESTART);
    bits.put(Bit.ANEG, settings.powerUp() == PowerUp.COLD_RESTART);
    bits.put(Bit.MSEG, settings.powerUp() == PowerUp.MANUAL);
  }

  private void keepingMemory(boolean retentiveAsked, int start, int block) {
    if (!bits.has(Bit.WIEZU)) {
      bits.put(Bit.UANL, true);
      int message = start == ControlBits948.MANUAL ? ILLEGAL_START : NO_AUTOMATIC_START;
      Errors948.setMessage(m, message, 0, 0, 0);
      cpu.refuseRestart("only a cold restart is permitted now");
    } else if (retentiveAsked || cpu.settings.retentiveRestart()) {
      begin(Restart.RETENTIVE, Bit.WIEDF, start | ControlBits948.WITH_MEMORY);
      cpu.startUp(RETENTIVE, MONITORING_BLOCK, block);
      forgetProgramState();
      m.bus.clearOutputs(Bus.DIGITAL_BYTES);
    } else {
      begin(Restart.WARM, Bit.WIEDF, start);
      warm(block);
    }
  }

  private void warm(int block) {
    cpu.startUp(WARM, MONITORING_BLOCK, block);
    if (interrupted != null && interrupted.level.priority == Level.ERROR) {
      finishingErrorBlock = true;
      m.stack = interrupted;
      m.stack.level.faultEvent = null;
    }
  }

  private void begin(Restart kind, Bit executed, int start) {
    running = kind;
    cpu.port.begin(kind, (start & ControlBits948.AUTOMATIC) != 0);
    finishingErrorBlock = false;
    bits.started(executed, start);
    cpu.softStop.left();
  }

  private void forgetProgramState() {
    interrupted = null;
    m.resetControls();
    cpu.interrupts.reset();
    cpu.errorLevels.reset();
    cpu.timedJob.cancel();
    cpu.blockFunctionsFreeAt = 0;
  }

  void levelEnded(Level level) {
    if (finishingErrorBlock && m.stack.level.priority != Level.ERROR) {
      interrupted = m.suspend();
      finishingErrorBlock = false;
      if (m.stopRequest != null) {
        cpu.halt(FaultEvent.of(Fault.STOP_AT_END, 0));
      }
    } else if (level.priority == 0 && level.organizationBlock == MONITORING_BLOCK) {
      int ticks = level.accu1 & 0xFFFF;
      if (ticks > 0) {
        cpu.monitoringMillis = 10 * Math.min(ticks, 255);
      }
    }
  }

  void finish() {
    bits.put(Bit.WIEZU, true);
    if (running == Restart.WARM && interrupted != null) {
      cpu.resume(interrupted);
      m.stopRequest = stopRequest;
      cpu.watchdog.start(cpu.monitoringMillis);
    } else {
      cpu.run();
    }
    cpu.beginRemainingCycle(running == Restart.WARM);
  }

  void halted(Mode before, StopState stop) {
    Fault fault = stop.event().fault();
    if (before == Mode.RUN) {
      stopRequest = m.stopRequest;
    }
    if (before == Mode.RUN || finishingErrorBlock) {
      interrupted = stop.stack();
      finishingErrorBlock = false;
    }

    boolean fromOutside = fault == Fault.SWITCH || fault == Fault.POWER || fault == Fault.HALT;
    bits.put(Bit.WIEZU, fromOutside && bits.has(Bit.WIEZU));
    bits.put(Bit.AFEL, !fromOutside && before == Mode.START_UP);
    bits.put(stopBit(fault), true);
    bits.put(Bit.NEUZU, !bits.has(Bit.URLER));
  }

  private static Bit stopBit(Fault fault) {
    return switch (fault) {
      case SWITCH -> Bit.STOPS;
      case HALT -> Bit.HALT;
      case POWER -> Bit.USYS;
      case STOP_AT_END -> Bit.STP;
      case STOP_NOW -> Bit.STS;
      case BATTERY -> Bit.URLER;
      default -> Bit.UPROG;
    };
  }

  void programChanged() {
    if (cpu.mode() == Mode.STOP && bits.has(Bit.WIEZU)) {
      bits.put(Bit.WIEZU, false);
      bits.put(Bit.DB0UN, true);
      Errors948.setMessage(m, BLOCKS_CHANGED, 0, 0, 0);
    }
  }

  void overallReset() {
    bits.clear(Bit.E0VH, Bit.DB0UN);
    bits.started(Bit.URLDF, 0);
    bits.set(Bit.GEP, cpu.port.isAlone() ? Bit.EINP : Bit.MEHRP, Bit.NEUZU);
    apply(Settings948.of((Dx0Cpu948) cpu.parameters.codec(ParameterCodec.DX0).defaults()));
    forgetProgramState();
    cpu.images.reset(ProcessImage.ofAllBytes(m));
  }
}
