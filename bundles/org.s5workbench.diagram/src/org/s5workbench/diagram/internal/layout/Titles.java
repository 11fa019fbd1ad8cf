package org.s5workbench.diagram.internal.layout;

import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.step5.Action;

/** What is written in boxes. Words stand beside mnemonics that are often misread. */
public final class Titles {
  private Titles() {}

  static String of(Logic.Box box) {
    BlockLine head = box.head();
    if (head.isOnTimerOrCounter()) {
      return of(head);
    }
    return head.resets() ? "RS" : "SR";
  }

  /** The title of a timer or counter. */
  static String of(BlockLine s) {
    return s.isOnCounter() ? "counter" : timer(s.action());
  }

  public static String timer(Action start) {
    return switch (start) {
      case START_PULSE -> "pulse";
      case START_EXTENDED_PULSE, EXTENDED_PULSE_OR_SET -> "extended pulse";
      case START_ON_DELAY -> "on-delay";
      case START_STORED_ON_DELAY, STORED_ON_DELAY_OR_UP -> "stored on-delay";
      default -> "off-delay";
    };
  }

  static String pin(BlockLine s) {
    return s.resets() ? "R" : s.mnemonic();
  }

  /** STEP 5 writes "equal" as {@code !=}. */
  static String comparison(BlockLine s) {
    return s.is(Action.EQUAL_F, Action.EQUAL_D, Action.EQUAL_G)
        ? s.mnemonic() + " equal"
        : s.mnemonic();
  }
}
