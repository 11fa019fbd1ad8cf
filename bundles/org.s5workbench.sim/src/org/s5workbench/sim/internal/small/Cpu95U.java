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
import org.s5workbench.sim.internal.machine.Incident;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Slot;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.Features;
import org.s5workbench.sim.internal.system.Halt;
import org.s5workbench.sim.internal.system.ParameterReader;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.sim.internal.system.StackPages;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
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
  private static final long TRANSFER_NANOS = MILLISECOND / 2;
  private static final int NONE = ErrorTable.NO_BLOCK;
  private static final int ON_BOARD_SLOT = 8;
  private static final int ON_BOARD_ANALOG = 40;
  private static final int FIRST_ANALOG = 64;

  private static final ErrorTable ERRORS =
      new ErrorTable()
          .goesOn("", NONE, 0, Fault.BLOCK_MISSING, Fault.DATA_BLOCK_MISSING)
          .goesOn("", NONE, 0, Fault.IO_TIMEOUT, Fault.MEMORY_TIMEOUT)
          .stops("TRAF", NONE, 0, Fault.NO_DATA_BLOCK, Fault.BEYOND_DATA_BLOCK, Fault.BAD_FIELD)
          .stops("TRAF", NONE, 0, Fault.GENERATE_ILLEGAL, Fault.GENERATE_NO_ROOM)
          .stops("SUF", NONE, 0, Fault.SUBSTITUTION)
          .stops("NNN", NONE, 0, Fault.ILLEGAL_OPERATION, Fault.ILLEGAL_OPERAND)
          .stops("NNN", NONE, 0, Fault.LEFT_CODE, Fault.BRACKETS)
          .stops("STUEB", NONE, 0, Fault.BLOCK_STACK)
          .stops("ZYK", NONE, 0, Fault.CYCLE_TIME)
          .stops("STS", NONE, 0, Fault.STOP_NOW, Fault.STOP_AT_END)
          .stops("STOPS", NONE, 0, Fault.SWITCH)
          .stops("NAU", NONE, 0, Fault.POWER)
          .stops("BAU", NONE, 0, Fault.BATTERY);
  private static final ProcessImage.Timeouts UNNOTICED = (list, address) -> {};

  private final Interrupts95U interrupts = new Interrupts95U(machine);
  private final ProcessImage image = ProcessImage.ofAllBytes(machine);
  private boolean switchAtRun;

  public Cpu95U(Slot slot) {
    super(new Machine(Architecture95U.INSTANCE, slot), ERRORS);
    machine.integralBlocks.putAll(ArithmeticBlocks.ALL);
    machine.integralBlocks.putAll(new AnalogBlocks(Cpu95U::analogWord, false).all());
    machine.integralBlocks.put(new BlockId(BlockType.OB, 31), (m, r) -> watchdog.retrigger());
    machine.integralBlocks.put(new BlockId(BlockType.OB, 251), PidAlgorithm::sample);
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
  public Features features() {
    Map<String, Object> inForce = new HashMap<>();
    // After an overall reset the system data are blank until the next start-up.
    if (mode() != Mode.STOP || machine.systemData(MONITORING_WORD) != 0) {
      inForce.put(Features.intervalOf(Interrupts95U.TIME_BLOCK), interrupts.intervalMillis());
      inForce.put(Features.MONITORING_TIME, monitoringMillis());
    }
    return new Features(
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
  public void stop() {
    super.stop();
    switchAtRun = false;
  }

  @Override
  protected void halted(Mode before, Halt stop) {
    switchAtRun = stop.incident().fault() == Fault.POWER;
  }

  @Override
  protected void powerReturned(boolean memoryLost) {
    boolean starts = switchAtRun;
    if (memoryLost) {
      overallReset();
      halt(Incident.of(Fault.BATTERY, 0));
    }
    if (starts && (!memoryLost || memoryCard.isPresent())) {
      start("AUTOMATIC RESTART", 22);
    }
  }

  private void start(String name, int block) {
    startUp(name, block);
    machine.resetControls();
    machine.clear(Area.I, 0, Bus.DIGITAL_BYTES);
    machine.clear(Area.Q, 0, Bus.DIGITAL_BYTES);
    machine.bus.clearOutputs(Bus.DIGITAL_BYTES);
    new ParameterReader(this).read(ParameterCodec.DB1, TextDb1.class).ifPresent(this::apply);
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
    return new InterruptStack(
        Collections.unmodifiableMap(bits),
        CAUSES,
        StackPages.of(this, CAUSES, (fields, level) -> {}));
  }
}
