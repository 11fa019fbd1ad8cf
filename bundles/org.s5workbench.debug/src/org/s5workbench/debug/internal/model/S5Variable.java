package org.s5workbench.debug.internal.model;

import java.util.Optional;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.step5.NotationException;

/** A row of the Variables view. */
public final class S5Variable extends S5Element implements IVariable {
  private final S5Frame frame;
  private final VariableList children;
  private volatile Row row;
  private volatile boolean changed;

  S5Variable(S5Frame frame) {
    super(frame.target());
    this.frame = frame;
    children = new VariableList(frame);
  }

  /** Tells whether its value, or one below it, has changed since the last halt. */
  boolean update(Row newRow) {
    row = newRow;
    boolean below = children.update(newRow.children());
    changed = newRow.reading().filter(target().display()::noteChange).isPresent() || below;
    return changed;
  }

  /** Does not wait for the simulator. */
  public Row.Kind kind() {
    return row.kind();
  }

  /** The watch expression that shows the same. */
  public Optional<String> expression() {
    return row.cells()
        .flatMap(cell -> frame.thread().map().values().spell(cell).stream())
        .findFirst();
  }

  public Row row() {
    frame.readValues();
    return row;
  }

  @Override
  public S5Value getValue() {
    return new S5Value(target(), row(), children);
  }

  @Override
  public String getName() {
    return row().name();
  }

  @Override
  public String getReferenceTypeName() {
    return row().comment();
  }

  @Override
  public boolean hasValueChanged() {
    frame.readValues();
    return changed;
  }

  @Override
  public boolean supportsValueModification() {
    return frame.isSuspended() && row.reading().filter(it -> it.cell().isWritable()).isPresent();
  }

  /** The bits that this text stands for. */
  public int parse(String text) throws NotationException {
    Reading reading =
        row.reading().orElseThrow(() -> new NotationException(row.name() + " has no value"));
    return frame.thread().map().values().parse(text, reading.cell());
  }

  @Override
  public void setValue(String text) throws DebugException {
    try {
      int value = parse(text);
      Cell cell = row.reading().orElseThrow().cell();
      alter(
          target().program().cpu(),
          row.name() + " was changed in the Variables view",
          rack -> cell.write(rack, value));
    } catch (NotationException e) {
      throw S5Debug.failure(e.getMessage());
    }
  }

  @Override
  public void setValue(IValue value) throws DebugException {
    setValue(value.getValueString());
  }

  @Override
  public boolean verifyValue(String text) {
    try {
      parse(text);
      return true;
    } catch (NotationException e) {
      return false;
    }
  }

  @Override
  public boolean verifyValue(IValue value) throws DebugException {
    return verifyValue(value.getValueString());
  }
}
