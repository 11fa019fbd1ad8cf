package org.s5workbench.stl.internal.syntax;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.model.Spelling;

/** Tells the kinds of statement line apart without knowing the project's mnemonics. */
final class LineShapes {
  private static final int LONGEST_MNEMONIC = 3;
  private static final Pattern REFERENCE = Pattern.compile("([A-Za-z]{1,3}|=)\\s*([-=].*)");
  private static final Pattern CALL =
      Pattern.compile("(?i)(?:JU|JC|SPA|SPB|DOU|DOC|BAB?)\\s*(?:F[BX]|-).*");
  private static final Pattern SEGMENT_END = Pattern.compile("(?i)\\*\\*\\*|BLD\\s*0*255");
  private static final Pattern RAW = Pattern.compile("(?i)" + Spelling.RAW_WORDS + "(?:\\s.*)?");
  private static final Pattern CONSTANT_OR_SYMBOL = Pattern.compile("(?i)(?:K[BFHMYSCTGZ]|DH|-).*");

  private static final Pattern SYSTEM_DATA = Pattern.compile("(?i)RT\\s+\\d+");

  private LineShapes() {}

  /** Below a call, RT 9 is a system data word. Elsewhere it is R T 9 without its space. */
  static boolean isActualBelowCall(Span text) {
    return text.match(SYSTEM_DATA) != null;
  }

  /**
   * Matches an operation (group 1) with a symbol, label or formal operand (group 2), or is null.
   */
  static Matcher reference(Span text) {
    Matcher match = text.match(REFERENCE);
    return match != null && (match.group(2).startsWith("=") || takesAddress(match.group(1)))
        ? match
        : null;
  }

  private static boolean takesAddress(String mnemonic) {
    return Arrays.stream(Mnemonics.values())
        .flatMap(mnemonics -> OperationTable.withMnemonic(mnemonic, mnemonics).stream())
        .anyMatch(operation -> operation.area().isPresent());
  }

  /**
   * Where the address starts in a statement such as {@code AI1.0} or {@code AI 1.0}, or else -1.
   *
   * @param rest what follows the first word
   */
  static int joinedAddress(Span text, Span rest) {
    if (!Character.isDigit(text.source().charAt(text.end() - 1))
        || !rest.isEmpty() && !Character.isDigit(rest.source().charAt(rest.start()))) {
      return -1;
    }
    for (Mnemonics mnemonics : Mnemonics.values()) {
      for (int cut = text.start() + 1;
          cut < Math.min(text.end(), text.start() + 1 + LONGEST_MNEMONIC);
          cut++) {
        var shape =
            Operand.scan(text.source().substring(cut, text.end()), mnemonics)
                .map(operand -> new OperandShape.Address(operand.area(), operand.hasBit()));
        if (shape.isPresent()
            && OperationTable.withMnemonic(text.source().substring(text.start(), cut), mnemonics)
                .stream()
                .anyMatch(operation -> operation.shape().equals(shape.get()))) {
          return cut;
        }
      }
    }
    return -1;
  }

  static boolean mayCallFunctionBlock(Span text) {
    return text.match(CALL) != null;
  }

  static boolean endsSegment(Span text) {
    return text.match(SEGMENT_END) != null;
  }

  static boolean isStatement(Span text) {
    return text.isEmpty()
        || endsSegment(text)
        || text.match(RAW) != null
        || reference(text) != null
        || parses(text, Mnemonics.ENGLISH)
        || parses(text, Mnemonics.GERMAN);
  }

  private static boolean parses(Span text, Mnemonics mnemonics) {
    return Instruction.isStatement(text.text(), mnemonics, CodePage.DOS_437);
  }

  static boolean looksLikeOperand(Span text) {
    return text.match(CONSTANT_OR_SYMBOL) != null
        || Arrays.stream(Mnemonics.values())
            .anyMatch(mnemonics -> Operand.scan(text.text(), mnemonics).isPresent());
  }
}
