package org.s5workbench.sim.internal.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.s5workbench.sim.internal.machine.Incident;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.translation.BytecodeTranslator;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/**
 * What all system programs share: the modes, the cycle, and taking turns with the user's program.
 * Each CPU fills in its own restarts, interrupts and errors. Nothing here calls the user's program
 * and waits for it, so a run can end at any statement and go on later.
 */
public abstract class SystemProgram {
  public static final long MICROSECOND = 1000;
  public static final long MILLISECOND = 1000 * MICROSECOND;
  public static final long TICK = 10 * MILLISECOND;
  public static final String CYCLE = "CYCLE";

  /** What the cycle does next. */
  private enum Phase {
    INPUTS,
    PROGRAM,
    OUTPUTS,
    END
  }

  public final Machine machine;
  public final Interpreter interpreter;
  public final Watchdog watchdog;
  public final CycleClock cycles;
  public final ErrorTable errors;

  /** The blocks that an overall reset loads; empty without a card. */
  public Optional<List<BinaryBlock>> memoryCard = Optional.empty();

  /** The words of DX 0 and DB 1 as the CPU last took them. */
  public final Map<BlockId, int[]> parameterWords = new HashMap<>();

  public Checkpoint checkpoint = () -> {};

  private final Deque<Integer> startUpBlocks = new ArrayDeque<>();
  private String startUpName;
  private Mode mode = Mode.STOP;
  private Phase phase = Phase.INPUTS;
  private boolean powered = true;
  private Halt halt;
  private StopReport survivedError;
  private long nextTick = TICK;

  protected SystemProgram(Machine machine, ErrorTable errors) {
    this.machine = machine;
    this.errors = errors;
    interpreter = new Interpreter(machine, new BytecodeTranslator(machine));
    watchdog = new Watchdog(machine);
    cycles = new CycleClock(machine);
  }

  /** The mode switch, with the CPU in STOP and the power on. */
  public abstract void restart(Restart kind);

  /** Raises a process interrupt. */
  public abstract void interrupt(int organizationBlock) throws SimulationException;

  public abstract InterruptStack interruptStack();

  public abstract Features features();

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

  /** Does one piece of work. A program's turn ends by {@code until}; other work may pass it. */
  public final void step(long until) {
    if (!powered) {
      machine.now = Math.max(machine.now, until);
      return;
    }
    Incident incident = machine.takeIncident();
    if (incident != null) {
      meet(incident);
    } else if (machine.now >= nextTick) {
      nextTick += TICK;
      tick();
    } else if (machine.now >= watchdog.deadline()) {
      meet(watchdog.expire());
    } else if (!admitsInterrupts() || !serveInterrupts()) {
      work(Math.min(Math.min(until, nextTick), Math.min(watchdog.deadline(), nextAlarm())));
    }
  }

  private void meet(Incident incident) {
    StopReport error = interpreter.watcher == null ? null : describe(incident);
    react(incident);
    survivedError = mode == Mode.STOP ? null : error;
  }

  private StopReport describe(Incident incident) {
    Level level = machine.stack.level;
    Incident earlier = level.incident;
    // With its incident, a level names the failed statement and not the next.
    level.incident = incident;
    List<Place> path = machine.stack.path();
    level.incident = earlier;
    Fault fault = incident.fault();
    return new StopReport(errors.of(fault).cause(), incident.cause(), fault.advice(), path);
  }

  /** The error that the CPU has just gone on from. It is kept only for a debugger. */
  public final Optional<StopReport> takeSurvivedError() {
    Optional<StopReport> taken = Optional.ofNullable(survivedError);
    survivedError = null;
    return taken;
  }

  private void work(long deadline) {
    CallStack stack = machine.stack;
    if (stack.isBusy()) {
      interpreter.run(deadline);
      if (stack == machine.stack && !stack.isBusy()) {
        Level ended = stack.level;
        stack.popLevel();
        levelEnded(ended);
      }
    } else if (mode == Mode.RUN) {
      continueCycle();
    } else if (mode == Mode.STOP) {
      whileStopped(deadline);
    } else if (!startUpBlocks.isEmpty()) {
      machine.start(startUpName, BlockType.OB, startUpBlocks.remove());
    } else if (!stopIfRequested()) {
      finishStartUp();
    }
  }

  private void continueCycle() {
    switch (phase) {
      case INPUTS -> {
        phase = Phase.PROGRAM;
        cycles.begin();
        beginCycle();
      }
      case PROGRAM -> {
        phase = Phase.OUTPUTS;
        checkpoint.reached();
        startCyclicBlock();
      }
      case OUTPUTS -> {
        phase = Phase.END;
        checkpoint.reached();
        endCycle();
      }
      default -> {
        phase = Phase.INPUTS;
        cycles.end();
        watchdog.stop();
        stopIfRequested();
      }
    }
  }

  private boolean stopIfRequested() {
    boolean requested = machine.stopRequest != null;
    if (requested) {
      halt(Incident.of(Fault.STOP_AT_END, 0));
    }
    return requested;
  }

  /** Whether {@link #serveInterrupts} has its turn. */
  protected boolean admitsInterrupts() {
    return mode == Mode.RUN && phase != Phase.INPUTS;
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
  protected void halted(Mode before, Halt stop) {}

  /** Calls the fault's error OB, or does what the table says without it. */
  protected void react(Incident incident) {
    ErrorTable.Reaction reaction = errors.of(incident.fault());
    if (!callErrorBlock(incident, reaction.cause(), reaction.block()) && reaction.stops()) {
      halt(incident);
    }
  }

  /** False if the block is not loaded. */
  public final boolean callErrorBlock(Incident incident, String levelName, int block) {
    Level interrupted = machine.stack.level;
    if (block == ErrorTable.NO_BLOCK
        || !machine.interrupt(levelName, BlockType.OB, block, Level.ERROR)) {
      return false;
    }
    interrupted.incident = incident;
    return true;
  }

  public final void halt(Incident incident) {
    halt(incident, errors.of(incident.fault()).cause());
  }

  /** Goes to STOP with this abbreviation, and sets the running blocks aside. */
  public final void halt(Incident incident, String code) {
    Mode before = mode;
    CallStack stack = machine.suspend();
    stack.level.incident = incident;
    Fault fault = incident.fault();
    List<Place> path = fault == Fault.STOP_AT_END ? machine.stopRequest : stack.path();
    halt = new Halt(incident, stack, new StopReport(code, incident.cause(), fault.advice(), path));
    mode = Mode.STOP;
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
    cycles.noteProgress();
    cycles.forgetExtremes();
    startUpName = levelName;
    startUpBlocks.clear();
    startUpBlocks.addAll(List.of(blocks));
  }

  /** Goes to RUN at the start of a cycle. */
  public final void run() {
    phase = Phase.INPUTS;
    machine.stack.level.name = CYCLE;
    resume(machine.stack);
  }

  /** Goes to RUN with the blocks, and at the point of the cycle, that a stop has left. */
  public final void resume(CallStack stack) {
    machine.stack = stack;
    stack.level.incident = null;
    mode = Mode.RUN;
    cycles.begin();
    cycles.noteProgress();
  }

  /** Moves the mode switch to STOP. A CPU that first runs a block obeys a second call at once. */
  public void stop() {
    if (mode != Mode.STOP) {
      halt(Incident.of(Fault.SWITCH, 0));
    }
  }

  public void powerOff() {
    if (mode != Mode.STOP) {
      halt(Incident.of(Fault.POWER, 0));
    }
    machine.suspend();
    watchdog.stop();
    powered = false;
  }

  public final void powerOn(boolean memoryLost) {
    powered = true;
    nextTick = (machine.now / TICK + 1) * TICK;
    cycles.noteProgress();
    powerReturned(memoryLost);
  }

  /** Also makes a new CPU ready. */
  public void overallReset() {
    machine.suspend();
    machine.erase();
    parameterWords.clear();
    machine.resetControls();
    halt(Incident.of(Fault.OVERALL_RESET, 0));
    memoryCard.ifPresent(blocks -> blocks.forEach(machine.blocks::add));
  }

  public Optional<SerialPort> serialPort() {
    return Optional.empty();
  }

  public void setRetentive(boolean retentive) throws SimulationException {
    throw new SimulationException(
        "the " + machine.architecture.profile.title() + " has no retentivity switch");
  }

  public ProgramMemory programMemory() {
    return new ProgramMemory(machine);
  }

  /** The programmer has loaded, deleted or moved blocks. */
  public void programChanged() {}

  /** Whether the programmer may neither load nor delete this block. */
  public boolean protects(BlockId block) {
    return false;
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

  /** Whether the inputs have been read and the outputs not yet written. */
  public final boolean isMidCycle() {
    return phase == Phase.PROGRAM || phase == Phase.OUTPUTS;
  }

  public final boolean isBetweenCycles() {
    return phase == Phase.INPUTS;
  }

  /** Empty unless the CPU is in STOP. */
  public final Optional<Halt> halt() {
    return mode == Mode.STOP ? Optional.of(halt) : Optional.empty();
  }

  public final boolean isPowered() {
    return powered;
  }
}
