package org.s5workbench.diagram;

import java.util.Optional;

/**
 * A place in a drawing that can be selected.
 *
 * @param element empty for {@link Kind#LINE} and {@link Kind#NEW_RUNG}
 * @param statement where the caret and a breakpoint go, and whose operand is shown here
 */
public record Spot(
    Kind kind, Bounds bounds, Part part, Optional<Element> element, BlockLine statement) {
  /** What is there. */
  public enum Kind {
    /** A contact, gate, coil or box. */
    ELEMENT,
    /** An operand at a pin of a box. */
    OPERAND,
    /** A line of STL. */
    LINE,
    /** Where a contact can go in series before the element. */
    BEFORE,
    /** Where a contact can go in series after the element. */
    AFTER,
    /** Where a rung can go: before the statement. */
    NEW_RUNG
  }

  /** Whether it is a place to insert at, which a painter shows only while it is selected. */
  public boolean isGap() {
    return kind.compareTo(Kind.BEFORE) >= 0;
  }

  /**
   * Whether it is an AND or OR, which has no statement of its own and borrows its first input's.
   */
  public boolean isGate() {
    return element.filter(it -> it instanceof Logic.And || it instanceof Logic.Or).isPresent();
  }

  /** The statement whose operand is written here. */
  public Optional<BlockLine> named() {
    return Optional.of(statement).filter(it -> !isGate() && !isGap() && !it.operand().isEmpty());
  }

  public Spot moved(int dx, int dy) {
    return new Spot(kind, bounds.moved(dx, dy), part, element, statement);
  }
}
