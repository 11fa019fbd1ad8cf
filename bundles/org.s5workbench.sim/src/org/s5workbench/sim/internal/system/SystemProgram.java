package org.s5workbench.sim.internal.system;

import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.internal.interpreter.Interpreter;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.translation.BytecodeTranslator;
import org.s5workbench.step5.BlockType;

/**
 * The operating modes of a CPU, and the changes between them. Each CPU fills in its own restarts,
 * cycle, interrupts and errors; the {@link Dispatcher} calls them in turn.
 */
public abstract class SystemProgram {

  public static final String CYCLE = "CYCLE";

  public final Machine machine;
  public final Interpreter interpreter;
  public final Watchdog watchdog;
  public final Cycle cycle;
  public final Dispatcher dispatcher;
  public final ParameterReader parameters;
  public final ErrorTable errors;

  private Mode mode = Mode.STOP;

  private boolean powered = true;
  private StopState halt;
  private boolean restartsAtPowerOn;

  protected SystemProgram(Machine machine, ErrorTable errors) {
    this.machine = machine;
    this.errors = errors;
    interpreter = new Interpreter(machine, new BytecodeTranslator(machine));
    watchdog = new Watchdog(machine);
    cycle = new Cycle(this);
    dispatcher = new Dispatcher(this);
    parameters = new ParameterReader(this);
  }

  /** The mode switch, with the CPU in STOP and the power on. */
  public abstract void restart(Restart kind);

  /** Raises a process interrupt. */
  public abstract void interrupt(int organizationBlock) throws SimulationException;

  public abstract InterruptStack interruptStack();

  public abstract PanelFeatures features();

  public abstract ProgramMemory programMemory();

  /** The power is back; {@code memoryLost} if there was no battery meanwhile. */
  protected abstract void powerReturned(boolean memoryLost);

  /** Every 10 ms, in every mode. */
  protected abstract void tick();

  /** Starts the watchdog, reads the inputs, and adds the system's time. */
  protected abstract void beginCycle();

  /** Writes the outputs, and adds the system's time. */
  protected abstract void endCycle();

  /**
   * In RUN, before each turn of the program: nests the level of an interrupt that is due and gives
   * true, or sets {@link Machine#yieldAtBoundary} for one that must wait.
   */
  protected abstract boolean serveInterrupts();

  final boolean stopIfRequested() {
    boolean requested = machine.stopRequest != null;
    if (requested) {
      halt(FaultEvent.of(Fault.STOP_AT_END, 0));
    }
    return requested;
  }

  /** Whether {@link #serveInterrupts} has its turn. */
  protected boolean admitsInterrupts() {
    return mode == Mode.RUN && cycle.hasBegun();
  }

  protected void startCyclicBlock() {
    machine.start(CYCLE, BlockType.OB, 1);
  }

  /** When the next interrupt is due that does not come with a {@link #tick}. */
  protected long nextAlarm() {
    return Long.MAX_VALUE;
  }

  /** A level's first block has ended. Its registers can still be read. */
  protected void levelEnded(Level level) {}

  /** In STOP with no block running: starts one, or lets time pass until the deadline. */
  protected void whileStopped(long deadline) {
    machine.now = Math.max(machine.now, deadline);
  }

  /** The start-up blocks have all ended. */
  protected void finishStartUp() {
    run();
  }

  /** The CPU has just stopped. */
  protected void halted(Mode before, StopState stop) {}

  /** Calls the fault's error OB, or does what the table says without it. */
  protected void react(FaultEvent event) {
    ErrorTable.Reaction reaction = errors.of(event.fault());
    if (!callErrorBlock(event, reaction.cause(), reaction.block()) && reaction.stops()) {
      halt(event);
    }
  }

  /** False if the block is not loaded. */
  public final boolean callErrorBlock(FaultEvent event, String levelName, int block) {
    Level interrupted = machine.stack.level;
    if (block == ErrorTable.NO_BLOCK
        || !machine.interrupt(levelName, BlockType.OB, block, Level.ERROR)) {
      return false;
    }
    interrupted.faultEvent = event;
    return true;
  }

  public final void halt(FaultEvent event) {
    halt(event, errors.of(event.fault()).cause());
  }

  /** Goes to STOP with this abbreviation, and sets the running blocks aside. */
  public final void halt(FaultEvent event, String code) {
    Mode before = mode;
    CallStack stack = machine.suspend();
    stack.level.faultEvent = event;
    Fault fault = event.fault();
    List<Place> path = fault == Fault.STOP_AT_END ? machine.stopRequest : stack.path();
    halt = new StopState(event, stack, new StopReport(code, event.cause(), fault.advice(), path));
    mode = Mode.STOP;
    restartsAtPowerOn = fault == Fault.POWER;
    machine.yieldAtBoundary = false;
    watchdog.stop();
    halted(before, halt);
  }

  /** Adds to the explanation of the stop why a restart did not happen. */
  public final void refuseRestart(String reason) {
    halt = halt.refusing(reason);
  }

  /** Goes to START_UP with no block running, and runs these OBs one after the other. */
  public final void startUp(String levelName, Integer... blocks) {
    machine.suspend();
    machine.stopRequest = null;
    watchdog.stop();
    mode = Mode.START_UP;
    cycle.noteProgress();
    cycle.forgetExtremes();
    dispatcher.queueStartUp(levelName, List.of(blocks));
  }

  /** Goes to RUN at the start of a cycle. */
  public final void run() {
    cycle.rewind();
    machine.stack.level.name = CYCLE;
    resume(machine.stack);
  }

  /** Goes to RUN with the blocks, and at the point of the cycle, that a stop has left. */
  public final void resume(CallStack stack) {
    machine.stack = stack;
    stack.level.faultEvent = null;
    mode = Mode.RUN;
    cycle.startTiming();
    cycle.noteProgress();
  }

  /** Moves the mode switch to STOP. A CPU that first runs an OB stops at once on a second call. */
  public void stop() {
    cancelAutomaticRestart();
    if (mode != Mode.STOP) {
      halt(FaultEvent.of(Fault.SWITCH, 0));
    }
  }

  public void powerOff() {
    if (mode != Mode.STOP) {
      halt(FaultEvent.of(Fault.POWER, 0));
    }
    machine.suspend();
    watchdog.stop();
    powered = false;
  }

  public final void powerOn(boolean memoryLost) {
    powered = true;
    dispatcher.skipTicks();
    cycle.noteProgress();
    powerReturned(memoryLost);
  }

  /** Whether the CPU was running when the power failed, and nothing has stopped it since. */
  public final boolean restartsAtPowerOn() {
    return restartsAtPowerOn;
  }

  public final void cancelAutomaticRestart() {
    restartsAtPowerOn = false;
  }

  /** Clears the whole CPU. A new CPU needs this before its first restart. */
  public void overallReset() {
    machine.suspend();
    machine.erase();
    parameters.forget();
    machine.resetControls();
    halt(FaultEvent.of(Fault.OVERALL_RESET, 0));
    programMemory().card.ifPresent(blocks -> blocks.forEach(machine.blocks::add));
  }

  public Optional<SerialPort> serialPort() {
    return Optional.empty();
  }

  public void setRetentive(boolean retentive) throws SimulationException {
    throw new SimulationException(
        "the " + machine.architecture.profile.title() + " has no retentivity switch");
  }

  /** False while a start-up, or the work that follows power on, is under way. */
  public boolean isSettled() {
    return mode != Mode.START_UP;
  }

  /** False while the CPU holds the BASP signal, which switches the digital outputs off. */
  public boolean enablesOutputs() {
    return mode == Mode.RUN;
  }

  public final Mode mode() {
    return mode;
  }

  /** Empty unless the CPU is in STOP. */
  public final Optional<StopState> halt() {
    return mode == Mode.STOP ? Optional.of(halt) : Optional.empty();
  }

  public final boolean isPowered() {
    return powered;
  }
}
