package org.s5workbench.sim.internal.small;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.functions.PidAlgorithm;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.IstackPages;
import org.s5workbench.sim.internal.system.PanelFeatures;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;

/** The system program of the S5-95U, as far as public sources tell. */
public final class Cpu95U extends SystemProgram {
  private static final List<String> CAUSES =
      List.of("STOPS SUF TRAF NNN STS STUEB NAU QVZ KOLIF ZYK SYSFE PEU BAU".split(" "));
  private static final int MONITORING_WORD = 96;
  private static final int BATTERY_BLOCK = 34;
  private static final int CELLS = 128;
  private static final int FLAG_BYTES = 256;
  private static final int RETENTIVE_FLAG_BYTES = 64;
  private static final int RETENTIVE_COUNTERS = 8;
  private static final long TRANSFER_NANOS = Time.MILLISECOND / 2;

  private static final int ON_BOARD_SLOT = 8;
  private static final int ON_BOARD_ANALOG = 40;
  private static final int FIRST_ANALOG = 64;

  private static final ErrorTable ERRORS =
      new ErrorTable()
          .ignores(Fault.BLOCK_MISSING, Fault.DATA_BLOCK_MISSING)
          .ignores(Fault.IO_TIMEOUT, Fault.MEMORY_TIMEOUT)
          .stops("TRAF", Fault.NO_DATA_BLOCK, Fault.BEYOND_DATA_BLOCK, Fault.BAD_FIELD)
          .stops("TRAF", Fault.GENERATE_ILLEGAL, Fault.GENERATE_NO_ROOM)
          .stops("SUF", Fault.SUBSTITUTION)
          .stops("NNN", Fault.ILLEGAL_OPERATION, Fault.ILLEGAL_OPERAND)
          .stops("NNN", Fault.LEFT_CODE, Fault.BRACKETS)
          .stops("STUEB", Fault.BLOCK_STACK)
          .stops("ZYK", Fault.CYCLE_TIME)
          .stops("STS", Fault.STOP_NOW, Fault.STOP_AT_END)
          .stops("STOPS", Fault.SWITCH)
          .stops("NAU", Fault.POWER)
          .stops("BAU", Fault.BATTERY);
  private static final ProcessImage.Timeouts UNNOTICED = (list, address) -> {};

  private final Interrupts95U interrupts = new Interrupts95U(machine);
  private final ProcessImage image = ProcessImage.ofAllBytes(machine);
  private final ProgramMemory memory = new ProgramMemory(machine);

  public Cpu95U(RackSlot slot) {
    super(new Machine(Architecture95U.INSTANCE, slot), ERRORS);
    ArithmeticBlocks.install(machine);
    new AnalogBlocks(Cpu95U::analogWord, false).install(machine);
    machine.install(BlockType.OB, 31, (m, r) -> watchdog.retrigger());
    machine.install(BlockType.OB, 251, PidAlgorithm::sample);
  }

  /** Slots 0 to 7 have four channels each; slot 8 is on board, with eight inputs and one output. */
  private static Optional<Operand> analogWord(int slot, int channel, boolean output) {
    int channels = slot < ON_BOARD_SLOT ? 4 : output ? 1 : 8;
    int first = slot < ON_BOARD_SLOT ? FIRST_ANALOG + 8 * slot : ON_BOARD_ANALOG;
    return slot <= ON_BOARD_SLOT && channel < channels
        ? Optional.of(Operand.of(output ? Area.QW : Area.IW, first + 2 * channel))
        : Optional.empty();
  }

  @Override
  public void restart(Restart kind) {
    start("MANUAL RESTART", 21);
  }

  @Override
  public PanelFeatures features() {
    Map<String, Object> inForce = new HashMap<>();
    // After an overall reset the system data are blank until the next start-up.
    if (mode() != Mode.STOP || machine.systemData(MONITORING_WORD) != 0) {
      inForce.put(PanelFeatures.intervalOf(Interrupts95U.TIME_BLOCK), interrupts.intervalMillis());
      inForce.put(PanelFeatures.MONITORING_TIME, monitoringMillis());
    }
    return new PanelFeatures(
        List.of(Restart.COLD),
        Interrupts95U.PROCESS_BLOCKS,
        List.of(),
        false,
        Optional.empty(),
        inForce);
  }

  private int monitoringMillis() {
    return 10 * Math.max(1, machine.systemData(MONITORING_WORD));
  }

  @Override
  public ProgramMemory programMemory() {
    return memory;
  }

  @Override
  protected void powerReturned(boolean memoryLost) {
    boolean starts = restartsAtPowerOn();
    if (memoryLost) {
      overallReset();
      halt(FaultEvent.of(Fault.BATTERY, 0));
    }
    if (starts && (!memoryLost || memory.card.isPresent())) {
      start("AUTOMATIC RESTART", 22);
    }
  }

  private void start(String name, int block) {
    startUp(name, block);
    machine.resetControls();
    machine.clearImages();
    machine.bus.clearOutputs(Bus.DIGITAL_BYTES);
    parameters.read(ParameterCodec.DB1, TextDb1.class).ifPresent(this::apply);
  }

  private void apply(TextDb1 db1) {
    if (!db1.isAllFlagsRetentive()) {
      machine.clear(Area.F, RETENTIVE_FLAG_BYTES, FLAG_BYTES - RETENTIVE_FLAG_BYTES);
    }
    if (!db1.isAllTimersRetentive()) {
      machine.clear(Area.T, 0, 2 * CELLS);
    }
    if (!db1.isAllCountersRetentive()) {
      machine.clear(Area.C, 2 * RETENTIVE_COUNTERS, 2 * (CELLS - RETENTIVE_COUNTERS));
    }
    machine.setSystemData(MONITORING_WORD, db1.getCycleMonitoringTime() / 10);
    interrupts.setInterval(db1.getOb13Interval());
    if (db1.getClockData() != null) {
      machine.notice("the real-time clock that DB 1 sets up is not simulated");
    }
  }

  @Override
  protected void finishStartUp() {
    interrupts.begin();
    run();
  }

  @Override
  public void interrupt(int organizationBlock) throws SimulationException {
    interrupts.raise(organizationBlock);
  }

  @Override
  protected void tick() {
    if (mode() != Mode.STOP) {
      machine.timers.tick(CELLS);
    }
    if (mode() == Mode.RUN) {
      interrupts.tick();
    }
  }

  @Override
  protected void beginCycle() {
    watchdog.start(monitoringMillis());
    machine.now += TRANSFER_NANOS;
    image.transfer(ByteList.INPUTS, UNNOTICED);
    if (!machine.bus.batteryGood) {
      machine.start("BAU", BlockType.OB, BATTERY_BLOCK);
    }
  }

  @Override
  protected void endCycle() {
    image.transfer(ByteList.OUTPUTS, UNNOTICED);
    machine.now += TRANSFER_NANOS;
  }

  @Override
  protected boolean serveInterrupts() {
    return interrupts.serve();
  }

  @Override
  public InterruptStack interruptStack() {
    Map<String, Boolean> bits = new LinkedHashMap<>();
    bits.put("STOZUS", mode() == Mode.STOP);
    bits.put("BATPUF", machine.bus.batteryGood);
    bits.put("AF", !machine.interruptsDisabled);
    return IstackPages.plain(this, Collections.unmodifiableMap(bits), CAUSES);
  }
}
