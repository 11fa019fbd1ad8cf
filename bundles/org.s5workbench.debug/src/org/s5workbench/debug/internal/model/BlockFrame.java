package org.s5workbench.debug.internal.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IStackFrame;
import org.s5workbench.model.Statement;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Place;

/** An entry of the block stack. */
public final class BlockFrame extends S5Frame {
  private volatile List<Frame> stack;

  BlockFrame(S5Thread thread) {
    super(thread);
  }

  void moveTo(List<Frame> fromHereOutwards) {
    stack = fromHereOutwards;
    forgetValues();
  }

  boolean runs(Frame frame) {
    return place().block().equals(frame.place().block()) && level().equals(frame.level());
  }

  @Override
  List<Frame> stack() {
    return stack;
  }

  public Place place() {
    return stack.get(0).place();
  }

  public String level() {
    return stack.get(0).level();
  }

  /** Whether the system program, and not a block, has called it. */
  public boolean beginsLevel() {
    List<Frame> frames = stack;
    return frames.size() == 1 || !frames.get(1).level().equals(frames.get(0).level());
  }

  /** As a source locator gives it: the file, or null. */
  public static Object sourceOf(IStackFrame frame) {
    return frame instanceof BlockFrame block ? block.file().orElse(null) : null;
  }

  public Optional<IFile> file() {
    return thread().listings().fileOf(place().block());
  }

  @Override
  public int getLineNumber() {
    return isReplaced() ? -1 : thread().listings().lineOf(place());
  }

  /** It adapts to the model's {@link Statement} that it stands at, in the running program. */
  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type != Statement.class) {
      return super.getAdapter(type);
    }
    return thread()
        .map()
        .of(place().block())
        .filter(block -> !isReplaced())
        .flatMap(block -> block.statementAt(place().offset()))
        .map(type::cast)
        .orElse(null);
  }

  /** Whether the CPU has stopped in this block, and has been given another version of it since. */
  public boolean isReplaced() {
    return thread()
        .trouble()
        .map(thread().map()::transfersAfter)
        .filter(it -> it.has(place().block()))
        .isPresent();
  }

  @Override
  public String getName() {
    return thread().map().name(place().block());
  }
}
