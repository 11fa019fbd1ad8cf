package org.s5workbench.debug.internal.status;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.debug.internal.engine.ReplayProbe;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Registers;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;

/**
 * Samples every pass of one call through one block. Add it with {@link Simulation#addProbe}, and
 * use it on the simulator's thread only. Other blocks keep their full speed.
 */
public final class StatusSampler implements ReplayProbe {
  private static final int NONE = -1;
  private static final int MOST_CALLS = 500;
  private static final Set<Action> ENDS =
      EnumSet.of(Action.BLOCK_END, Action.BLOCK_END_IF, Action.BLOCK_END_NOW);

  private final Rack rack;
  private final int cpuIndex;
  private final BlockMap map;
  private final BlockId block;
  private final int entry;

  /** By the address of a DO, that of the statement which it executes; otherwise 0. */
  private final int[] indexed;

  private final BitSet ends = new BitSet();
  private final BitSet hasActuals = new BitSet();
  private final Map<Integer, List<Reference>> actualsOfCall;
  private final Set<List<Place>> calls = new LinkedHashSet<>();
  private List<Place> chosen;
  private PassRecorder current;
  private PassRecorder last;
  private int depth = NONE;
  private int previous;

  /**
   * @param map of the block as it is in the CPU; after a transfer, make a new sampler
   */
  public StatusSampler(Rack rack, int cpuIndex, BlockMap map) {
    this.rack = rack;
    this.cpuIndex = cpuIndex;
    this.map = map;
    block = map.block().id();
    int words = map.block().binary().body().length;
    List<Step> steps = map.code().steps();
    entry = steps.isEmpty() ? 0 : steps.get(0).address();
    current = new PassRecorder(words);
    last = new PassRecorder(words);
    indexed = new int[words];
    for (Step step : steps) {
      map.indexingStatement(step.address()).ifPresent(at -> indexed[at] = step.address());
    }
    IntStream.range(0, words)
        .filter(
            at -> map.instructionAt(at).map(Instruction::action).filter(ENDS::contains).isPresent())
        .forEach(ends::set);
    actualsOfCall =
        map.uses().stream()
            .filter(Reference::isParameter)
            .collect(Collectors.groupingBy(use -> use.site().step().address()));
    actualsOfCall.keySet().forEach(hasActuals::set);
  }

  public BlockMap map() {
    return map;
  }

  /**
   * The calls met so far, in the form of {@link BlockStatus#call}. The first is chosen at first.
   */
  public List<List<Place>> calls() {
    return List.copyOf(calls);
  }

  public void choose(List<Place> call) {
    chosen = call;
    forgetPasses();
  }

  @Override
  public void jumped() {
    forgetPasses();
  }

  private void forgetPasses() {
    depth = NONE;
    last.call = null;
  }

  /**
   * The last whole pass; empty if there has been none.
   *
   * @param halted whether a pass that is under way counts instead
   */
  public Optional<BlockStatus> status(boolean halted) {

    if (halted) {
      join(rack.cpu(cpuIndex));
    }
    if (depth != NONE && !isInPass()) {
      endPass();
    } else if (depth != NONE && halted) {
      return Optional.of(current.status(previous));
    }
    return last.call != null ? Optional.of(last.status(NONE)) : Optional.empty();
  }

  /** A CPU that is halted in the block, but in no sampled pass, is followed from there on. */
  private void join(Cpu cpu) {
    List<Frame> stack = cpu.blockStack();
    boolean inBlock =
        cpu.mode() != Mode.STOP && !stack.isEmpty() && stack.get(0).place().block().equals(block);
    if (inBlock && stack.size() != depth && stack.get(0).place().offset() < current.words()) {
      chosen = callIn(stack);
      calls.add(chosen);
      depth = stack.size();
      previous = stack.get(0).place().offset();
      current.begin(chosen, rack.time(), previous);
      current.note(previous, cpu.registers());
    }
  }

  private static List<Place> callIn(List<Frame> stack) {
    return stack.stream()
        .skip(1)
        .takeWhile(frame -> frame.level().equals(stack.get(0).level()))
        .map(Frame::place)
        .toList();
  }

  private boolean isInPass() {
    List<Frame> stack = rack.cpu(cpuIndex).blockStack();
    return stack.size() >= depth && stack.get(stack.size() - depth).place().block().equals(block);
  }

  @Override
  public boolean watches(Cpu cpu, BlockId id) {
    return cpu.index() == cpuIndex && id.equals(block);
  }

  @Override
  public void beforeStatement(Position position) {
    int address = position.offset();
    if (!watches(position.cpu(), position.block())) {
      return;
    }
    if (address == entry && !hasLooped(position)) {
      enter(position);
    }
    if (position.depth() == depth && address < current.words()) {
      Registers registers = position.cpu().registers();
      if (previous != NONE) {
        finish(previous, position.cpu(), registers);
      }
      current.note(address, registers);
      previous = address;
    }
  }

  private boolean hasLooped(Position position) {
    return position.depth() == depth && previous != NONE && !ends.get(previous);
  }

  private void enter(Position position) {
    if (position.depth() <= depth) {
      endPass();
    }
    List<Place> call = callIn(position.cpu().blockStack());
    if (calls.size() < MOST_CALLS) {
      calls.add(call);
    }
    chosen = Objects.requireNonNullElse(chosen, call);
    if (depth == NONE && call.equals(chosen)) {
      depth = position.depth();
      previous = NONE;
      current.begin(call, rack.time(), 0);
    }
  }

  private void finish(int address, Cpu cpu, Registers registers) {
    current.note(address, registers);
    if (indexed[address] > 0) {
      current.note(indexed[address], registers);
    }
    if (hasActuals.get(address)) {
      noteActuals(address, cpu);
    }
  }

  private void noteActuals(int call, Cpu cpu) {
    for (Reference use : actualsOfCall.get(call)) {
      try {
        current.noteActual(use.site().code().address(), actual(use.operand().orElseThrow(), cpu));
      } catch (SimulationException unreadable) {
        // The line stays blank, as for a data word whose block is not open.
      }
    }
  }

  private static int actual(Operand operand, Cpu cpu) throws SimulationException {
    return cpu.read(
        new Variable(
            operand.area().isData() ? cpu.registers().dataBlock() : Optional.empty(), operand));
  }

  @Override
  public void cycleEnded(Cpu cpu) {
    if (cpu.index() == cpuIndex) {
      endPass();
    }
  }

  @Override
  public void stopped(Cpu cpu) {
    cycleEnded(cpu);
  }

  private void endPass() {
    if (depth != NONE) {
      PassRecorder ended = current;
      current = last;
      last = ended;
      depth = NONE;
    }
  }
}
