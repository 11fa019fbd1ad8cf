package org.s5workbench.debug.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.s5workbench.debug.internal.breakpoints.RunningListings;
import org.s5workbench.debug.internal.inspect.Expression;
import org.s5workbench.debug.internal.inspect.Inspector;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.debug.internal.inspect.Scope;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Source;

/** A line of the Debug view in which values can be looked up. */
public abstract class S5Frame extends Stepper implements IStackFrame {
  private final S5Thread thread;
  private final VariableList variables = new VariableList(this);
  private volatile boolean stale = true;

  S5Frame(S5Thread thread) {
    super(thread.target());
    this.thread = thread;
  }

  @Override
  public S5Thread thread() {
    return thread;
  }

  void forgetValues() {
    stale = true;
  }

  /**
   * The event is sent for a variable, because one for the frame would bring its editor to the
   * front.
   */
  void valuesChanged() {
    forgetValues();
    variables.first().ifPresent(variable -> variable.fireChangeEvent(DebugEvent.CONTENT));
  }

  /** Reads the values if they are not yet those of this halt. Waits for the simulator's thread. */
  void readValues() {
    synchronized (variables) {
      if (stale && isSuspended()) {
        stale = false;
        try {
          List<Row> rows = new ArrayList<>();
          rows.addAll(thread.note().map(Row::note).stream().toList());
          rows.addAll(
              inspect(scope -> new Inspector(scope).rows(thread.trouble(), isInRunningLevel())));
          variables.update(rows);
        } catch (SimulationException ended) {
          variables.update(List.of());
        }
      }
    }
  }

  private boolean isInRunningLevel() {
    return levelOf(stack()).equals(levelOf(thread.stack()));
  }

  private static Optional<String> levelOf(List<Frame> stack) {
    return stack.stream().findFirst().map(Frame::level);
  }

  private interface Inspection<T> {
    T in(Scope scope) throws SimulationException;
  }

  private <T> T inspect(Inspection<T> inspection) throws SimulationException {
    Optional<Frame> frame = stack().stream().findFirst();
    return queue()
        .call(
            rack -> inspection.in(new Scope(thread.map(), rack, rack.cpu(thread.index()), frame)));
  }

  /** The value of a watch expression. Waits for the simulator's thread. */
  public S5Value evaluate(String text) throws NotationException, SimulationException {
    var expression = Expression.parse(text, thread.map().notation());
    if (expression instanceof Expression.OfRegister && !isInRunningLevel()) {
      throw new SimulationException("this level was interrupted; its registers are put away");
    }
    var variable = new S5Variable(this);
    variable.update(inspect(expression::row));
    return variable.getValue();
  }

  /** What a line of the editor names. Waits for the simulator's thread. */
  public Optional<Row> onLine(IFile file, int line) throws SimulationException {
    RunningListings listings = thread.listings();
    Optional<Source> source = listings.sourceOf(file);
    Optional<Integer> running = source.flatMap(it -> listings.linesOf(it).toRunning(line));
    return running.isEmpty()
        ? Optional.empty()
        : inspect(scope -> new Inspector(scope).onLine(source.get(), running.get()));
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public IVariable[] getVariables() {
    readValues();
    return variables.toArray();
  }

  @Override
  public boolean hasVariables() {
    return true;
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }
}
