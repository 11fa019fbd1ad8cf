package org.s5workbench.debug.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.breakpoints.RunningListings;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.StopReport;

/** One CPU of the rack. */
public final class S5Thread extends Stepper implements IThread {
  private final int index;
  private final CpuProgram program;
  private final CpuMemory memory = new CpuMemory(this);
  private volatile List<S5Frame> frames = List.of();

  S5Thread(S5Target target, CpuProgram program) {
    super(target);
    this.program = program;
    index = program.cpu();
  }

  public CpuProgram program() {
    return program;
  }

  /** Its place in the rack, from 0. */
  public int index() {
    return index;
  }

  public ProgramMap map() {
    return program.map();
  }

  public RunningListings listings() {
    return program.listings();
  }

  public UserActions actions() {
    return new UserActions(index, map().notation());
  }

  @Override
  public CpuMemory memory() {
    return memory;
  }

  public Mode mode() {
    return target().simulation().mode(index);
  }

  /** While suspended: why the CPU is in STOP, or the error that it has just met. */
  public Optional<StopReport> trouble() {
    return target().halt().flatMap(halt -> halt.cpus().get(index).trouble());
  }

  /** The halt, if it is this CPU that caused it. */
  public Optional<Halt> ownHalt() {
    return target().halt().filter(halt -> halt.cpu() == index);
  }

  /** What else the user must know of this CPU's halt. */
  public Optional<String> note() {
    return ownHalt().map(Halt::note).filter(it -> !it.isEmpty());
  }

  /** Frames that are still there stay the same objects, so the views keep their state. */
  void halted(Halt halt) {
    List<Frame> stack = halt.cpus().get(index).stack();
    List<S5Frame> old = frames;
    List<S5Frame> now = new ArrayList<>();
    for (int i = 0; i < stack.size(); i++) {
      int before = i + old.size() - stack.size();
      BlockFrame frame =
          before >= 0 && old.get(before) instanceof BlockFrame kept && kept.runs(stack.get(i))
              ? kept
              : new BlockFrame(this);
      frame.moveTo(stack.subList(i, stack.size()));
      now.add(frame);
    }
    frames = now.isEmpty() ? List.of(new SystemFrame(this)) : now;
  }

  int suspendDetail(Halt halt) {
    if (halt.cpu() != index) {
      return DebugEvent.UNSPECIFIED;
    }
    return switch (halt.reason()) {
      case STEP -> DebugEvent.STEP_END;
      case REQUEST -> DebugEvent.CLIENT_REQUEST;
      case BREAKPOINT, ERROR, STOP -> DebugEvent.BREAKPOINT;
    };
  }

  /** Values or their formats have changed while suspended. */
  void refresh() {
    frames.forEach(S5Frame::valuesChanged);
  }

  @Override
  public S5Thread thread() {
    return this;
  }

  @Override
  List<Frame> stack() {
    return target().halt().map(halt -> halt.cpus().get(index).stack()).orElse(List.of());
  }

  @Override
  public IStackFrame[] getStackFrames() {
    return isSuspended() ? frames.toArray(IStackFrame[]::new) : new IStackFrame[0];
  }

  @Override
  public boolean hasStackFrames() {
    return isSuspended();
  }

  @Override
  public S5Frame getTopStackFrame() {
    return isSuspended() ? frames.get(0) : null;
  }

  @Override
  public IBreakpoint[] getBreakpoints() {
    return ownHalt().stream().flatMap(halt -> halt.owners().stream()).toArray(IBreakpoint[]::new);
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public String getName() {
    String name = program.map().program().cpu().title();
    return target().threads().size() == 1 ? name : (index + 1) + ": " + name;
  }

  /** Makes the labels and the editor's marker of replaced frames drop their line. */
  void showReplacedFrames() {
    for (IStackFrame frame : getStackFrames()) {
      if (frame instanceof BlockFrame block && block.isReplaced()) {
        block.fireChangeEvent(DebugEvent.STATE);
      }
    }
  }
}
