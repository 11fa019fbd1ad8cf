package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.s5workbench.model.parameters.Dx0Cpu928;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.multi.MultiprocessorCpu;
import org.s5workbench.sim.internal.system.PanelFeatures;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** The system program of the CPUs 928 and 928B, composed of its parts. */
public final class Cpu928 extends MultiprocessorCpu {
  private static final int SECONDS_WORD = 55;
  private static final int SECONDS_PER_HOUR = 3600;
  private static final BlockId CYCLIC_FUNCTION = new BlockId(BlockType.FB, 0);

  final Model928 model;

  final ControlBits928 bits;
  final Memory928 memory;
  final Images928 images;
  final LevelNesting928 levels;
  final Interrupts928 interrupts;
  final Restarts928 restarts;
  final CycleStatistics statistics;

  Settings928 settings;

  /** From DX 0, or from OB 221. */
  int monitoringMillis;

  /** Why the CPU stops as soon as OB 28 has ended; null unless that is running. */
  private FaultEvent abort;

  public Cpu928(Model928 model, RackSlot slot) {
    super(new Machine(model.architecture, slot), Error928.NAMES);
    this.model = model;
    bits = new ControlBits928(machine);
    memory = new Memory928(this);
    images = new Images928(this);
    levels = new LevelNesting928(this);
    interrupts = new Interrupts928(this);
    restarts = new Restarts928(this);
    statistics = new CycleStatistics(this);

    SpecialFunctions928.install(this);
  }

  void apply(Settings928 inForce) {
    settings = inForce;
    monitoringMillis = inForce.monitoringMillis();
    machine.floatMask = inForce.floatMask();
  }

  @Override
  public void restart(Restart kind) {
    restarts.manual(kind);
  }

  @Override
  public void interrupt(int organizationBlock) throws SimulationException {
    if (organizationBlock != Level928.PROCESS.block) {
      throw new SimulationException(
          "OB %d serves no process interrupt of the %s; only OB 2 does"
              .formatted(organizationBlock, machine.architecture.profile.title()));
    }
    interrupts.request(Level928.PROCESS);
  }

  @Override
  public PanelFeatures features() {
    return new PanelFeatures(
        model.isExtended() ? List.of(Restart.values()) : List.of(Restart.COLD, Restart.WARM),
        List.of(Level928.PROCESS.block),
        List.of("QVZ", "ADF", "ZYK"),
        true,
        Optional.empty(),
        Map.of(PanelFeatures.MONITORING_TIME, monitoringMillis));
  }

  @Override
  public void stop() {
    cancelAutomaticRestart();
    stopFor(Objects.requireNonNullElse(abort, FaultEvent.of(Fault.SWITCH, 0)));
  }

  @Override
  protected void stopWithPartner(FaultEvent halt) {
    if (abort == null) {
      stopFor(halt);
    }
  }

  private void stopFor(FaultEvent cause) {
    if (mode() == Mode.RUN
        && abort == null
        && levels.nest(Level928.ABORT, Level928.ABORT.block, cause)) {
      abort = cause;
      machine.yieldTurn();
      watchdog.start(monitoringMillis);
    } else if (mode() != Mode.STOP) {
      halt(cause);
    }
  }

  @Override
  protected void clearOutputs() {
    images.clearOutputs();
  }

  @Override
  protected void enterCycle() {
    restarts.enterCycle();
  }

  @Override
  protected void powerReturned(boolean memoryLost) {
    if (memoryLost) {
      memory.fit(false);
      machine.erase();
      halt(FaultEvent.of(Fault.BATTERY, 0));
      bits.showBlocks();
    } else if (memory.listBlocks()) {
      restarts.powerReturned();
    }
  }

  @Override
  public void overallReset() {
    super.overallReset();
    Architecture928.writeIdentification(machine, model);
    memory.fit(memory.card.isPresent());
    apply(Settings928.of((Dx0Cpu928) parameters.codec(ParameterCodec.DX0).defaults(), null));
    images.define(ProcessImage.ofAllBytes(machine));
    bits.showBlocks();
  }

  @Override
  public ProgramMemory programMemory() {
    return memory;
  }

  @Override
  public boolean isSettled() {
    return super.isSettled() && abort == null;
  }

  @Override
  public boolean enablesOutputs() {
    return super.enablesOutputs() && !levels.holdsOutputsOff();
  }

  @Override
  public InterruptStack interruptStack() {
    return InterruptStack928.of(this);
  }

  @Override
  protected void tick() {
    boolean jobDue = model.isExtended() && timedJob.isDue(clock.read());
    machine.setSystemData(
        SECONDS_WORD, (int) (machine.now / (1000 * Time.MILLISECOND) % SECONDS_PER_HOUR));
    if (mode() != Mode.STOP && !machine.bus.batteryGood) {
      halt(FaultEvent.of(Fault.BATTERY_FAILED, 0));
    } else if (mode() == Mode.RUN) {
      machine.timers.tick(settings.updatedTimers());
      machine.now += model.timerNanos(settings.updatedTimers());
      interrupts.tick();
      if (jobDue) {
        interrupts.request(Level928.TIMED_JOB);
      }
    }
  }

  @Override
  protected void beginCycle() {
    watchdog.start(monitoringMillis);
    statistics.beginCycle();
    machine.now += model.cycleNanos();
    images.transfer(ByteList.FLAG_INPUTS);
    images.transfer(ByteList.INPUTS);
  }

  /** The accumulators last from one cycle to the next. */
  @Override
  protected void startCyclicBlock() {
    Level r = machine.stack.level;
    int accu1 = r.accu1;
    int accu2 = r.accu2;
    int accu3 = r.accu3;
    int accu4 = r.accu4;
    if (!machine.start(CYCLE, BlockType.OB, 1)) {
      machine.start(CYCLE, CYCLIC_FUNCTION.type(), CYCLIC_FUNCTION.number());
    }
    r.accu1 = accu1;
    r.accu2 = accu2;
    r.accu3 = accu3;
    r.accu4 = accu4;
  }

  @Override
  protected void endCycle() {
    endRemainingCycle();
    images.transfer(ByteList.OUTPUTS);
    images.transfer(ByteList.FLAG_OUTPUTS);
    statistics.endCycle();
  }

  @Override
  protected boolean serveInterrupts() {
    return interrupts.serve();
  }

  @Override
  protected long nextAlarm() {
    return mode() == Mode.RUN ? interrupts.delay.end() : Long.MAX_VALUE;
  }

  @Override
  protected void levelEnded(Level level) {
    if (level != machine.stack.level) {
      levels.ended(level);
    }
    if (abort != null && Level928.of(level) == Level928.ABORT) {
      halt(abort);
    }
  }

  @Override
  protected void finishStartUp() {
    restarts.proceed();
  }

  @Override
  protected void halted(Mode before, StopState stop) {
    interrupts.delay.cancel();
    restarts.halted(before, stop);
    if (abort != null) {
      cancelAutomaticRestart();
    }
    abort = null;
  }

  @Override
  protected void react(FaultEvent event) {
    levels.react(event);
  }
}
