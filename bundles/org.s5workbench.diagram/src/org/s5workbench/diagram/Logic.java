package org.s5workbench.diagram;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.Action;

/** What gives a binary result. Inputs are worked out in the order of their lists. */
public sealed interface Logic extends Element {
  /** The logic that feeds it. */
  default List<Logic> inputs() {
    return List.of();
  }

  /** A scan of a bit, timer or counter. */
  record Contact(BlockLine scan) implements Logic {
    public boolean isNegated() {
      return scan.is(Action.AND_NOT, Action.OR_NOT);
    }

    @Override
    public List<BlockLine> statements() {
      return List.of(scan);
    }
  }

  /** Two or more in series. */
  record And(List<Logic> inputs) implements Logic {
    @Override
    public List<BlockLine> statements() {
      return Sequence.of(inputs);
    }
  }

  /** Two or more in parallel. */
  record Or(List<Logic> inputs) implements Logic {
    @Override
    public List<BlockLine> statements() {
      return Sequence.of(inputs);
    }
  }

  /** A bracket is not drawn. It is here so that an edit can keep the brackets of the listing. */
  record Bracket(BlockLine open, Logic inner, BlockLine close) implements Logic {
    @Override
    public List<Logic> inputs() {
      return List.of(inner);
    }

    @Override
    public List<BlockLine> statements() {
      return Sequence.of(open, inner, close);
    }
  }

  /** Compares the left value with the right one. */
  record Compare(Value left, Value right, BlockLine comparison) implements Logic {
    @Override
    public List<BlockLine> statements() {
      return Sequence.of(left, right, comparison);
    }
  }

  /** Stores its input in a flag, and passes it on. */
  record Connector(Logic input, BlockLine assignment, BlockLine scan) implements Logic {
    @Override
    public List<Logic> inputs() {
      return List.of(input);
    }

    @Override
    public List<BlockLine> statements() {
      return Sequence.of(input, assignment, scan);
    }
  }

  /**
   * A flip-flop, timer or counter.
   *
   * @param readings the outputs BI and DE
   * @param scan the output Q; empty only if the box is all of its rung
   */
  record Box(List<Pin> pins, List<Output.Transfer> readings, Optional<BlockLine> scan)
      implements Logic {
    /** The statement of its first pin, which names its operand. */
    public BlockLine head() {
      return pins.get(0).coil().statement();
    }

    @Override
    public List<Logic> inputs() {
      return pins.stream().map(Pin::input).toList();
    }

    @Override
    public List<BlockLine> statements() {
      return Sequence.of(pins, readings, scan);
    }
  }

  /** A binary input of a box. */
  record Pin(Logic input, Output.Coil coil) implements Element {
    @Override
    public List<BlockLine> statements() {
      return Sequence.of(input, coil);
    }
  }
}
