package org.s5workbench.diagram;

import java.util.List;

/**
 * What a statement leaves in ACCU 1. A load has no arguments, a calculation one or two; a transfer
 * stores its one argument and passes it on.
 */
public record Value(List<Value> arguments, BlockLine statement) implements Element {
  @Override
  public List<BlockLine> statements() {
    return Sequence.of(arguments, statement);
  }
}
