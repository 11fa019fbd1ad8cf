package org.s5workbench.sim.internal.series115;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.functions.PidAlgorithm;
import org.s5workbench.sim.internal.handling.HandlingBlock;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.serial.SecondInterface;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.PanelFeatures;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** What the system programs of the S5-115U share: the CPUs 941 to 944, and the CPU 945. */
public abstract class Cpu115U extends SystemProgram {
  static final int FAILED_CALL_WORD = 102;

  private static final int BATTERY_BLOCK = 34;

  public final InterruptLevels levels;
  public final ImageTransfer images;
  public final ScanTime scan;
  public final UserMemory memory;
  final Compression compression;
  final ClockArea clock;
  final Restarts115U restarts;
  final ControlBits115U bits;
  final SecondInterface port;

  /** The BASP signal, as the program has set it. */
  public boolean outputsDisabled;

  protected Cpu115U(Architecture architecture, ErrorTable errors, RackSlot slot) {
    super(new Machine(architecture, slot), errors);
    levels = new InterruptLevels(this);
    images = new ImageTransfer(machine);
    scan = new ScanTime(this);
    memory = new UserMemory(this);
    compression = new Compression(machine, memory);
    clock = new ClockArea(machine);
    restarts = new Restarts115U(this);
    bits = new ControlBits115U(this);
    port = new SecondInterface(machine);
    install(BlockType.OB, 31, (m, r) -> scan.acknowledge());
    install(BlockType.OB, 160, (m, r) -> levels.pause((r.accu1 & 0xFFFF) * Time.MICROSECOND));
    install(BlockType.OB, 251, PidAlgorithm::sample);
    install(BlockType.OB, 254, (m, r) -> images.readInputs());
    install(BlockType.OB, 255, (m, r) -> images.writeOutputs());
    install(BlockType.FB, 238, (m, r) -> compression.request());
    install(BlockType.FB, 239, (m, r) -> memory.deleteNamed());
    EnumSet.range(HandlingBlock.SEND, HandlingBlock.SYNCHRON)
        .forEach(block -> install(BlockType.FB, 244 + block.ordinal(), block));
  }

  /** Takes the interval that DB 1 gives one of OB 10 to 13. */
  protected abstract void presetInterval(int block, int millis);

  /** Shows the address of a timeout or of a damaged block in the system data. */
  public abstract void noteFaultyAddress(int address);

  /** Adds an integral block, which the program can take off the address list like any other. */
  public final void install(BlockType type, int number, IntegralBlock block) {
    var id = new BlockId(type, number);
    machine.integralBlocks.put(
        id,
        (m, r) -> {
          if (memory.isCancelled(id)) {
            m.report(Fault.BLOCK_MISSING, number, id);
          } else {
            block.call(m, r);
          }
        });
  }

  @Override
  public final void restart(Restart kind) {
    restarts.manual();
  }

  @Override
  public final PanelFeatures features() {
    Map<String, Object> inForce = new HashMap<>();
    inForce.put(PanelFeatures.MONITORING_TIME, scan.monitoringMillis());
    inForce.put("restartDelay", machine.systemData(Restarts115U.DELAY_WORD));
    for (int block = 10; block <= 13; block++) {
      inForce.put(PanelFeatures.intervalOf(block), intervalMillis(block));
    }
    SystemOption.SETTINGS.forEach((name, bit) -> inForce.put(name, bit.isSet(machine)));
    return new PanelFeatures(
        List.of(Restart.COLD),
        List.of(2, 3, 4, 5),
        List.of("QVZ", "ZYK"),
        false,
        Optional.of(restarts.retentive),
        inForce);
  }

  /** The interval of one of OB 10 to 13. */
  protected int intervalMillis(int block) {
    return levels.scheduledMillis(block);
  }

  @Override
  public final void setRetentive(boolean retentive) {
    restarts.retentive = retentive;
  }

  @Override
  public final Optional<SerialPort> serialPort() {
    return Optional.of(port);
  }

  @Override
  public final void powerOff() {
    if (mode() == Mode.STOP && isPowered()) {
      clock.notePowerOffInStop();
    }
    super.powerOff();
    compression.abort();
    port.reset(false);
  }

  @Override
  protected final void powerReturned(boolean memoryLost) {
    restarts.powerReturned(memoryLost);
  }

  @Override
  protected final void whileStopped(long deadline) {
    port.serve();
    restarts.waitUntil(Math.min(deadline, port.due()));
  }

  @Override
  public void overallReset() {
    super.overallReset();
    restarts.overallReset();
  }

  @Override
  public final ProgramMemory programMemory() {
    return memory;
  }

  @Override
  public final boolean enablesOutputs() {
    return super.enablesOutputs() && !outputsDisabled;
  }

  @Override
  public final void interrupt(int organizationBlock) throws SimulationException {
    levels.raise(organizationBlock);
  }

  @Override
  protected final boolean admitsInterrupts() {
    return mode() == Mode.START_UP || super.admitsInterrupts();
  }

  @Override
  protected boolean serveInterrupts() {
    port.serve();
    return levels.serve();
  }

  @Override
  protected final long nextAlarm() {
    return mode() == Mode.STOP ? Long.MAX_VALUE : Math.min(levels.nextAlarm(), port.due());
  }

  @Override
  protected final void tick() {
    if (mode() != Mode.STOP) {
      machine.timers.tick(restarts.cells);
    }
    clock.tick(mode());
    port.configure();
  }

  @Override
  protected final void finishStartUp() {
    run();
    port.configure();
    bits.publish();
  }

  @Override
  protected final void beginCycle() {
    scan.begin();
    images.beginCycle();
    if (!machine.bus.batteryGood) {
      machine.start("BAU", BlockType.OB, BATTERY_BLOCK);
    }
  }

  @Override
  protected final void endCycle() {
    images.endCycle();
    compression.endCycle();
    scan.measure();
    bits.publish();
  }

  @Override
  protected final void react(FaultEvent event) {
    switch (event.fault()) {
      case CYCLE_TIME -> scan.exceeded(event);
      case BLOCK_MISSING -> {
        int[] call = event.statement().instruction.encode();
        machine.setSystemData(FAILED_CALL_WORD, call[call.length - 1]);
        replaceStatement(event);
      }
      case IO_TIMEOUT, BUS_TIMEOUT, IMAGE_TIMEOUT -> {
        noteFaultyAddress(event.value());
        replaceStatement(event);
      }
      case BEYOND_DATA_BLOCK ->
          replaceStatement(
              event.statement().action == Action.PROCESS ? asSubstitution(event) : event);
      default -> replaceStatement(event);
    }
  }

  private static FaultEvent asSubstitution(FaultEvent beyond) {
    List<Object> details = List.of(beyond.statement(), "its word, because " + beyond.cause());
    return new FaultEvent(Fault.SUBSTITUTION, beyond.value(), beyond.statement(), details);
  }

  /** The error OB takes the place of the failed statement, and so has its priority. */
  private void replaceStatement(FaultEvent event) {
    Level failed = machine.stack.level;
    super.react(event);
    if (mode() != Mode.STOP) {
      machine.stack.level.priority = failed.priority;
    }
  }

  @Override
  protected void halted(Mode before, StopState stop) {
    restarts.halted(stop.event().fault());
    if (before != Mode.STOP) {
      clock.noteStop();
    }
    bits.publish();
  }

  /** The control bits, in the order of the programmer's screen. */
  protected final Map<String, Boolean> controlBits() {
    return bits.describe();
  }
}
