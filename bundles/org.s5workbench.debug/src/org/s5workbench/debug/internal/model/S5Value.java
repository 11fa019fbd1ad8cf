package org.s5workbench.debug.internal.model;

import java.util.Optional;
import org.eclipse.debug.core.model.IExpression;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.s5workbench.debug.internal.inspect.Row;

/** The value of a variable or a watch expression, as it was read. */
public final class S5Value extends S5Element implements IValue {
  private final Row row;
  private final VariableList children;

  S5Value(S5Target target, Row row, VariableList children) {
    super(target);
    this.row = row;
    this.children = children;
  }

  /** The value of a row in the Variables or Expressions view. */
  public static Optional<S5Value> of(Object element) {
    if (element instanceof IExpression watch && watch.getValue() instanceof S5Value value) {
      return Optional.of(value);
    }
    return element instanceof S5Variable variable
        ? Optional.of(variable.getValue())
        : Optional.empty();
  }

  public Row row() {
    return row;
  }

  @Override
  public String getReferenceTypeName() {
    return row.comment();
  }

  @Override
  public String getValueString() {
    return target().display().show(row);
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return children.toArray();
  }

  @Override
  public boolean hasVariables() {
    return !row.children().isEmpty();
  }
}
