package org.s5workbench.parameters.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.s5workbench.model.parameters.ClockSetting;
import org.s5workbench.model.parameters.Location;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.model.parameters.SerialDriver;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.parameters.Violation;
import org.s5workbench.step5.Message;

/** The rules of the textual DB 1 that go beyond the range of a single parameter. */
final class TextRules {
  private static final int FLAG_BYTES = 256;

  private TextRules() {}

  /** The fault lies at whichever of the involved parameters stands last. */
  record BrokenRule(Violation violation, TextFault cause, List<EAttribute> involved) {
    BrokenRule(Message problem, String allowed, TextFault cause, EAttribute... involved) {
      this(new Violation(involved[0], problem, allowed), cause, List.of(involved));
    }
  }

  static List<BrokenRule> brokenBy(TextDb1 set) {
    var broken = new ArrayList<BrokenRule>();
    if (set.getAsciiEndCharacters() != null && set.getAsciiMessageLength() != null) {
      broken.add(
          new BrokenRule(
              Message.of(
                  "end-and-length",
                  "the ASCII driver has both end characters (ME) and a message length (ML)"),
              "only one of them may be given",
              TextFault.END_AND_LENGTH,
              Literals.TEXT_DB1__ASCII_END_CHARACTERS,
              Literals.TEXT_DB1__ASCII_MESSAGE_LENGTH));
    }
    if (set.getLinkCharacterDelay() >= set.getLinkTimeout()) {
      broken.add(notRising(set, Literals.TEXT_DB1__LINK_CHARACTER_DELAY));
    } else if (set.getLinkTimeout() >= set.getLinkBlockWait()) {
      broken.add(notRising(set, Literals.TEXT_DB1__LINK_BLOCK_WAIT));
    }
    if (set.getPromptTime() != null && set.getPromptTime().year() != ClockSetting.KEEP) {
      broken.add(
          new BrokenRule(
              Message.of("prompt-with-year", "the prompt time has a year"),
              "its date must be written as dd.mm.",
              TextFault.DATE,
              Literals.TEXT_DB1__PROMPT_TIME));
    }
    Location errors = set.getErrorCodes();
    if (errors != null && errors.memory() == Location.Memory.DB && errors.block() == 1) {
      broken.add(
          new BrokenRule(
              Message.of("error-codes-in-db1", "the error codes would overwrite DB 1"),
              "they must lie in another block or in flags",
              TextFault.RANGE,
              Literals.TEXT_DB1__ERROR_CODES));
    }
    return broken;
  }

  private static BrokenRule notRising(TextDb1 set, EAttribute other) {
    return new BrokenRule(
        Message.of(
            "link-times-not-rising",
            "the times of the computer link are DT %d, TIO %d and BWT %d ms",
            set.getLinkCharacterDelay(),
            set.getLinkTimeout(),
            set.getLinkBlockWait()),
        "each must be longer than the one before",
        TextFault.RANGE,
        other,
        Literals.TEXT_DB1__LINK_TIMEOUT);
  }

  static Optional<Violation> tooManyFlags(TextDb1 set) {
    int count = set.getFlagInputs().size() + set.getFlagOutputs().size();
    return count <= FLAG_BYTES
        ? Optional.empty()
        : Optional.of(
            new Violation(
                Literals.DB1__FLAG_OUTPUTS,
                Message.of("too-many-flags", "%d interprocessor flag bytes are listed", count),
                "allowed: " + FLAG_BYTES + ", inputs and outputs together"));
  }

  /** Only a form can get into this state. In the text, the block of a driver also selects it. */
  static Optional<Violation> parametersWithoutDriver(TextDialect dialect, TextDb1 set) {
    boolean given =
        dialect.keywords().stream()
            .anyMatch(k -> k.section().driver().isPresent() && set.eIsSet(k.attribute()));
    return given && set.getDriver() == SerialDriver.NOT_SET
        ? Optional.of(
            new Violation(
                Literals.TEXT_DB1__DRIVER,
                Message.of("no-driver", "a driver has parameters, but none is chosen"),
                "choose one, or 'deactivated' to keep the parameters unused"))
        : Optional.empty();
  }
}
