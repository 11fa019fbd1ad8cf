package org.s5workbench.sim.internal.cpu110s;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.machine.StatementFailure;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.IstackPages;
import org.s5workbench.sim.internal.system.PanelFeatures;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** The system program of the S5-110S (programming instructions, chapter 5). */
public final class Cpu110S extends SystemProgram {
  private static final int CELLS = 128;
  private static final int FLAG_BYTES = 256;
  private static final int DATA_WORDS = 256;
  private static final int MONITORING_MILLIS = 270;
  private static final long TRANSFER_NANOS = Time.MILLISECOND / 2;

  /** The manual has no abbreviations, and all that is not listed stops the CPU. */
  private static final ErrorTable ERRORS =
      new ErrorTable()
          .ignores(Fault.BLOCK_MISSING, Fault.DATA_BLOCK_MISSING, Fault.DATA_BLOCK_RESERVED);

  private final InterruptBytes interrupts = new InterruptBytes(machine);
  private final ProcessImage.Timeouts timeouts = this::timeout;
  private final ProgramMemory memory = new ProgramMemory(machine);
  private ProcessImage image;

  /** The ticks since the last block boundary. The timers are updated only at a boundary. */
  private int heldTicks;

  public Cpu110S(RackSlot slot) {
    super(new Machine(Architecture110S.INSTANCE, slot), ERRORS);
  }

  /** A cold restart is the one with the reset button pressed. */
  @Override
  public void restart(Restart kind) {
    startUp("RESTART");
    if (!machine.bus.batteryGood) {
      halt(FaultEvent.of(Fault.BATTERY_AT_RESTART, 0));
      return;
    }
    int keptFlags = kind == Restart.COLD ? 0 : FLAG_BYTES / 2;
    machine.clear(Area.F, keptFlags, FLAG_BYTES - keptFlags);
    if (kind == Restart.COLD) {
      machine.clear(Area.T, 0, 2 * CELLS);
      machine.clear(Area.C, 0, 2 * CELLS);
    }
    machine.clearImages();
    SparePeripherals.clear(machine);
    machine.bus.clearOutputs(Bus.DIGITAL_BYTES);
    machine.resetControls();
    machine.blocks.rebuildLists();
    image = new ProcessImage(machine, this::modules);
    image.transfer(ByteList.INPUTS, timeouts);
    interrupts.reset();
    heldTicks = 0;
  }

  private IntStream modules(ByteList list) {
    return IntStream.range(0, ProcessImage.isFlags(list) ? 0 : SparePeripherals.MODULE_BYTES)
        .filter(address -> ProcessImage.answers(machine.bus, list, address));
  }

  @Override
  public PanelFeatures features() {
    return new PanelFeatures(
        List.of(Restart.COLD, Restart.RETENTIVE),
        List.of(),
        List.of(),
        false,
        Optional.empty(),
        Map.of(PanelFeatures.MONITORING_TIME, MONITORING_MILLIS));
  }

  @Override
  public ProgramMemory programMemory() {
    return memory;
  }

  @Override
  protected void powerReturned(boolean memoryLost) {
    if (memoryLost) {
      overallReset();
      halt(FaultEvent.of(Fault.BATTERY, 0));
    } else if (restartsAtPowerOn()) {
      restart(Restart.RETENTIVE);
    }
  }

  @Override
  public void interrupt(int organizationBlock) throws SimulationException {
    throw new SimulationException(
        "the S5-110S has no interrupt OB; a change in IB 0, 16, 32 or 48 calls FB 0");
  }

  @Override
  protected void tick() {
    if (mode() == Mode.RUN) {
      heldTicks++;
    }
  }

  @Override
  protected void beginCycle() {
    watchdog.start(MONITORING_MILLIS);
    machine.now += TRANSFER_NANOS;
    image.transfer(ByteList.INPUTS, timeouts);
  }

  @Override
  protected void endCycle() {
    image.transfer(ByteList.OUTPUTS, timeouts);
    machine.now += TRANSFER_NANOS;
  }

  private void timeout(ByteList list, int address) {
    machine.raise(FaultEvent.of(Fault.IMAGE_TIMEOUT, address, Operand.of(list.area(), address)));
  }

  @Override
  protected boolean serveInterrupts() {
    boolean requested = interrupts.isRequested();
    if (machine.stack.level.atBoundary) {
      for (; heldTicks > 0; heldTicks--) {
        machine.timers.tick(CELLS);
      }
      if (requested && interrupts.serve()) {
        return true;
      }
    }
    machine.yieldAtBoundary = requested || heldTicks > 0;
    return false;
  }

  @Override
  protected void react(FaultEvent event) {
    if (event.fault() == Fault.BEYOND_DATA_BLOCK) {
      accessBeyondBlock(event);
    } else {
      super.react(event);
    }
  }

  /** The CPU does not look at a block's length, so the statement reaches whatever lies behind. */
  private void accessBeyondBlock(FaultEvent event) {
    machine.notice(
        event.cause() + "; the S5-110S then uses other memory, and is in an undefined state");
    BlockFrame frame = machine.stack.frame;
    Statement statement = event.statement();
    int words = frame.dataWords;
    if (statement.action == Action.PROCESS) {
      frame.next = frame.current + statement.length;
    }
    frame.setWindow(frame.data, DATA_WORDS);
    try {
      machine.execute(statement);
    } catch (StatementFailure e) {
      machine.yieldTurn();
    }
    if (frame.dataBlock != null && frame.dataWords == DATA_WORDS) {
      frame.open(frame.dataBlock, frame.data, words);
    }
  }

  @Override
  public InterruptStack interruptStack() {
    return IstackPages.plain(this, Map.of(), List.of());
  }
}
