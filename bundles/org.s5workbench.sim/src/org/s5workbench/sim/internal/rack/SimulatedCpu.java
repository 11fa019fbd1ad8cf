package org.s5workbench.sim.internal.rack;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Io;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Panel;
import org.s5workbench.sim.Registers;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.RunResult;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.Variable;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.sim.internal.operations.Substitution;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;

/** Implements the API for one CPU, on its system program and its machine. */
final class SimulatedCpu implements Cpu {
  final SystemProgram system;
  final Machine machine;

  /** Null while no debugger is attached. */
  transient MonitorAdapter watch;

  final transient Observers observers;

  private final SimulatedRack rack;
  private final Io io;
  private final VariableAccess variables;
  private final BlockLoader loader;

  boolean switchAtRun;

  SimulatedCpu(SimulatedRack rack, SystemProgram system, Io io) {
    this.io = io;
    this.rack = rack;
    this.system = system;
    this.machine = system.machine;
    variables = new VariableAccess(machine, io);

    system.cycle.checkpoint = variables::writeHeld;
    loader = new BlockLoader(system);
    observers = new Observers(machine, rack);
  }

  @Override
  public CpuProfile profile() {
    return machine.architecture.profile;
  }

  @Override
  public Io io() {
    return io;
  }

  @Override
  public Optional<SerialPort> serialPort() {
    return system.serialPort();
  }

  @Override
  public int index() {
    return machine.slot;
  }

  @Override
  public void load(BinaryBlock block) throws SimulationException {
    loader.load(block);
  }

  @Override
  public boolean delete(BlockId block) {
    return loader.delete(block);
  }

  @Override
  public void compress() throws SimulationException {
    loader.compress();
  }

  @Override
  public void insertMemoryCard(Collection<BinaryBlock> blocks) throws SimulationException {
    loader.insertCard(blocks);
  }

  @Override
  public List<BlockId> blocks() {
    return machine.blocks.ids();
  }

  @Override
  public Optional<BinaryBlock> block(BlockId id) {
    return machine.blocks.read(id);
  }

  @Override
  public RunResult restart(Restart kind) {
    return rack.restart(List.of(this), kind);
  }

  @Override
  public void stop() {
    rack.stop(List.of(this));
  }

  @Override
  public void overallReset() {
    switchAtRun = false;
    variables.held.clear();
    system.overallReset();
    rack.stop(List.of());
  }

  @Override
  public void setRetentive(boolean retentive) throws SimulationException {
    system.setRetentive(retentive);
  }

  @Override
  public void interrupt(int organizationBlock) throws SimulationException {
    system.interrupt(organizationBlock);
    rack.disturb();
  }

  @Override
  public int read(Variable variable) throws SimulationException {
    return variables.read(variable);
  }

  @Override
  public void write(Variable variable, int value) throws SimulationException {
    variables.write(variable, value);
    observers.lookForChanges();
  }

  @Override
  public boolean status(Operand timerOrCounter) throws SimulationException {
    return variables.status(timerOrCounter);
  }

  @Override
  public void hold(Variable variable, int value) throws SimulationException {
    write(variable, value);
    variables.held.put(variable, value);
  }

  @Override
  public void release(Variable variable) {
    variables.held.remove(variable);
  }

  @Override
  public Map<Variable, Integer> held() {
    return Map.copyOf(variables.held);
  }

  @Override
  public Memory memory() {
    return new MemoryView(machine, variables, system.programMemory().cardAddresses());
  }

  @Override
  public Panel panel() {
    return new PanelView(this, rack);
  }

  @Override
  public Mode mode() {
    return system.mode();
  }

  @Override
  public long cycles() {
    return system.cycle.count();
  }

  @Override
  public long statements() {
    return machine.statements;
  }

  @Override
  public Duration cycleTime() {
    return Duration.ofNanos(system.cycle.last());
  }

  @Override
  public InterruptStack interruptStack() {
    return system.interruptStack();
  }

  @Override
  public List<Frame> blockStack() {
    return shownStack().describe();
  }

  @Override
  public Optional<Instruction> indexedStatement() {
    return blockStack().stream().findFirst().flatMap(this::indexedStatement);
  }

  private Optional<Instruction> indexedStatement(Frame frame) {
    BlockCode code = shownStack().frame.code;
    int at = frame.place().offset();
    Statement process = code.statement(machine, at);
    if (process.instruction == null || !process.instruction.indexesNext()) {
      return Optional.empty();
    }
    Statement pattern = code.statement(machine, at + process.length);
    if (pattern.instruction == null) {
      return Optional.empty();
    }
    try {
      int index = read(new Variable(frame.dataBlock(), process.operand()));
      int last = code.word(at + process.length + pattern.length - 1);
      return Optional.ofNullable(Substitution.indexed(machine, pattern, last, index).instruction);
    } catch (SimulationException unreadableIndex) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<StopReport> stopReport() {
    return system.halt().map(StopState::report);
  }

  @Override
  public Registers registers() {
    return new RegisterView(this);
  }

  @Override
  public Observation observe(Variable variable, Consumer<Access> listener)
      throws SimulationException {
    variables.check(variable);
    return observers.add(variable, listener);
  }

  /** In STOP it is the stack at the stop, unless a debugger is in a block that runs in STOP. */
  CallStack shownStack() {
    boolean live = watch != null && watch.isAtStatement() && machine.stack.isBusy();
    return live ? machine.stack : system.halt().map(StopState::stack).orElse(machine.stack);
  }
}
