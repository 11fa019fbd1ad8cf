package org.s5workbench.diagram;

import java.util.List;
import java.util.Optional;

/** What a rung does. */
public sealed interface Output extends Element {
  /** The statement that acts. */
  BlockLine statement();

  /**
   * One operation: on a bit, timer or counter, a jump, a block end, or opening a data block.
   *
   * @param value what a timer is started with, or a counter set to
   */
  record Coil(Optional<Value> value, BlockLine statement) implements Output {
    @Override
    public List<BlockLine> statements() {
      return Sequence.of(value, statement);
    }
  }

  /** A block call; the name is that of a function block, or empty. */
  record Call(BlockLine statement, String name, List<BlockLine> actuals) implements Output {
    @Override
    public List<BlockLine> statements() {
      return Sequence.of(statement, actuals);
    }
  }

  /** Stores a value, whatever the RLO. */
  record Transfer(Value value, List<BlockLine> targets) implements Output {
    @Override
    public BlockLine statement() {
      return targets.get(0);
    }

    @Override
    public List<BlockLine> statements() {
      return Sequence.of(value, targets);
    }
  }
}
