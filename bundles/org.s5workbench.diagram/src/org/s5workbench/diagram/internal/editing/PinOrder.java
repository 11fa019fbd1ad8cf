package org.s5workbench.diagram.internal.editing;

import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.step5.Action;

/** STEP 5 draws a box only if its pins come in order, with a NOP 0 for each that is unused. */
final class PinOrder {
  private PinOrder() {}

  /** The place of an input; a value counts as one more behind it. */
  static int of(Logic.Box box, BlockLine pin) {
    BlockLine head = box.head();
    if (head.isOnTimer()) {
      return pin.takesValue() ? 0 : 2;
    } else if (head.isOnCounter() && (pin.takesValue() || pin.resets())) {
      return pin.takesValue() ? 2 : 4;
    }
    return pin.mnemonic().equals(head.mnemonic()) ? 0 : 1;
  }

  static int of(Logic.Box box, Output.Transfer reading) {
    return ofQ(box) - (reading.value().statement().is(Action.LOAD) ? 2 : 1);
  }

  static int ofQ(Logic.Box box) {
    return box.head().isOnTimer() ? 5 : box.head().isOnCounter() ? 7 : 2;
  }
}
