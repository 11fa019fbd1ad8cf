package org.s5workbench.sim.internal.decoding;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;

/** The semantics of each action on one kind of CPU. */
public final class InstructionSet {
  private final Map<Action, Semantics> byAction = new EnumMap<>(Action.class);
  private final Set<Action> replaced = EnumSet.noneOf(Action.class);
  private final Semantics formal;

  /**
   * @param formal executes every operation that has a formal operand
   */
  public InstructionSet(Semantics formal) {
    this.formal = formal;
  }

  /** Gives an action its standard meaning. */
  public void define(Action action, Semantics semantics) {
    byAction.put(action, semantics);
  }

  /** Gives an action another meaning on this CPU, which also takes it off the fast path. */
  public InstructionSet replace(Action action, UnaryOperator<Semantics> change) {
    byAction.put(action, change.apply(byAction.get(action)));
    replaced.add(action);
    return this;
  }

  Semantics of(Operation operation) {
    return operation.shape() instanceof OperandShape.Formal
        ? formal
        : Objects.requireNonNull(byAction.get(operation.action()), operation::toString);
  }

  boolean isStandard(Action action) {
    return !replaced.contains(action);
  }
}
