package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.clock.TimeWords;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.multi.MultiprocessorCpu;
import org.s5workbench.sim.internal.system.PanelFeatures;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.step5.Area;

/** The system program of the CPU 948, composed of its parts. */
public final class Cpu948 extends MultiprocessorCpu {
  private static final int CYCLE_TIME_WORD = 5;
  private static final int CLOCK_WORDS = 96;

  // The times of appendix 3.
  private static final long CYCLE_NANOS = 65 * Time.MICROSECOND;
  private static final long TIMER_UPDATE_NANOS = 11_600;
  private static final long NANOS_PER_TIMER = 320;

  final ControlBits948 bits;
  final Images948 images;
  final Interrupts948 interrupts;
  final ErrorLevels948 errorLevels;

  final ProtectedMemory948 memory;
  final Restarts948 restarts;
  final SoftStop948 softStop;
  Settings948 settings;

  /** From DX 0, or from OB 31. */
  int monitoringMillis;

  /** When OB 124, 125, 254 or 255 may next be called. */
  long blockFunctionsFreeAt;

  public Cpu948(RackSlot slot) {
    super(new Machine(Architecture948.INSTANCE, slot), Errors948.TABLE);
    machine.memory.unfitted = Architecture948.LARGER_MEMORY;
    bits = new ControlBits948(machine);
    images = new Images948(this);
    interrupts = new Interrupts948(this);
    errorLevels = new ErrorLevels948(this);

    memory = new ProtectedMemory948(this);
    restarts = new Restarts948(this);
    softStop = new SoftStop948(this);
    SpecialFunctions948.install(this);
  }

  @Override
  public void restart(Restart kind) {
    restarts.manual(kind);
  }

  @Override
  public void interrupt(int organizationBlock) throws SimulationException {
    interrupts.process.raise(organizationBlock);
  }

  @Override
  public PanelFeatures features() {
    return new PanelFeatures(
        List.of(Restart.values()),
        interrupts.process.blocks(),
        List.of("QVZ", "ADF", "ZYK"),
        true,
        Optional.empty(),
        Map.of(PanelFeatures.MONITORING_TIME, monitoringMillis));
  }

  @Override
  public void stop() {
    super.stop();
    softStop.switchedToStop();
  }

  @Override
  protected void powerReturned(boolean memoryLost) {
    softStop.powerReturned();
    if (memoryLost) {
      machine.erase();
      halt(FaultEvent.of(Fault.BATTERY, 0));
    }
  }

  @Override
  public void overallReset() {
    super.overallReset();
    Architecture948.writeIdentification(machine);
    memory.clearPassword();
    restarts.overallReset();
    showClock();
  }

  @Override
  public ProgramMemory programMemory() {
    return memory;
  }

  @Override
  public boolean isSettled() {
    return super.isSettled() && !softStop.isPoweringUp();
  }

  @Override
  protected void tick() {
    boolean jobDue = timedJob.isDue(showClock());
    if (mode() == Mode.RUN) {
      machine.timers.tick(settings.updatedTimers());
      machine.now += TIMER_UPDATE_NANOS + NANOS_PER_TIMER * settings.updatedTimers();
      interrupts.timed.tick(jobDue);
    }
  }

  /** Copies the time to RS 96 to 99. */
  TimeWords showClock() {
    TimeWords time = clock.read();
    time.write(machine.ram, machine.map.base(Area.RS) + 2 * CLOCK_WORDS);
    return time;
  }

  @Override
  protected void beginCycle() {
    watchdog.start(monitoringMillis);
    machine.setSystemData(CYCLE_TIME_WORD, (int) (cycle.last() / Time.TICK));
    interrupts.checkpoint();
    memory.checkpoint();
    machine.now += CYCLE_NANOS;
    images.transfer(ByteList.FLAG_INPUTS);
    images.transfer(ByteList.INPUTS);
  }

  @Override
  protected void endCycle() {
    machine.interruptMask = Interrupts948.NOTHING_MASKED;
    endRemainingCycle();
    images.transfer(ByteList.OUTPUTS);
    images.transfer(ByteList.FLAG_OUTPUTS);
    SelfTest948.inCycle(machine);
  }

  @Override
  protected boolean serveInterrupts() {
    return errorLevels.releaseMasked() || interrupts.serve();
  }

  @Override
  protected long nextAlarm() {
    return mode() == Mode.RUN ? interrupts.timed.delay.end() : Long.MAX_VALUE;
  }

  @Override
  protected void levelEnded(Level level) {
    if (mode() == Mode.START_UP) {
      restarts.levelEnded(level);
    }
  }

  @Override
  protected void whileStopped(long deadline) {
    if (!softStop.proceed()) {
      super.whileStopped(deadline);
    }
  }

  @Override
  protected void finishStartUp() {
    if (!port.waitsForPartners(settings.synchronizedStart())) {
      enterCycle();
    }
  }

  @Override
  protected void clearOutputs() {
    machine.clear(Area.Q, 0, Bus.DIGITAL_BYTES);
    machine.bus.clearOutputs(Bus.DIGITAL_BYTES);
  }

  @Override
  protected void stopWithPartner(FaultEvent halt) {
    halt(halt);
  }

  @Override
  protected void enterCycle() {
    memory.checkpoint();
    interrupts.begin();
    restarts.finish();
  }

  @Override
  protected void halted(Mode before, StopState stop) {
    Errors948.note(machine, stop.stack(), stop.event());
    bits.markError(stop.report().code());
    interrupts.timed.delay.cancel();
    softStop.entered(stop.event().fault());
    restarts.halted(before, stop);
  }

  @Override
  protected void react(FaultEvent event) {
    errorLevels.react(event);
  }

  @Override
  public InterruptStack interruptStack() {
    return InterruptStack948.of(this);
  }
}
