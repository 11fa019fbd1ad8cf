package org.s5workbench.project.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperationTable;

/**
 * What stands behind a line's colon, parted from what a person or a printer has put behind it. In
 * doubt nothing is parted, so that the check reports the line.
 *
 * @param guessed whether a letter was taken for a digit, or a comma for a point
 */
record TypedCode(String code, String comment, boolean guessed) {
  private static final int WIDE_GAP = 3;
  private static final int COMMENT_GAP = 8;
  private static final int MOST_GAPS = 8;
  private static final Pattern GAP = Pattern.compile("\\s+");
  private static final Pattern DEPTH_AT_END = Pattern.compile("(.*\\S)(?:\\s{3,}|\\s*\\t)0[1-8]");
  private static final Pattern DEPTH = Pattern.compile("0[1-8](?:\\s+|$)");
  private static final Pattern WORD =
      Pattern.compile("(?!\\p{XDigit}+\\b)[-(\"]?\\p{L}{3}|[^\\x00-\\u024F]");
  private static final Pattern NUMBER =
      Pattern.compile("(?:(?<=\\s)[-+]?[\\dA-FOolI|.,]+|(?<=[A-Za-z])\\d[\\dOolI|.,]*)(?!\\S)");

  /** A wide gap ends a symbol, unless it pads a number as in {@code -I 1.0}. */
  private static final String SYMBOL = "-\\S++(?:(?: {1,2}| ++(?=\\d)(?!0[1-8](?!\\S)))\\S++)*+";

  private static final Pattern REFERENCE =
      Pattern.compile("([A-Za-z]{1,3}|=)\\s*(" + SYMBOL + "|=\\s*(?:\\S{1,4}|'.{1,8}'))");
  private static final Pattern TEXT = Pattern.compile("(?i)K[SC]\\s*'(?:[^']++|'')*+'");

  /** What a line may hold, in either mnemonics. */
  enum Kind {
    STATEMENT,
    ACTUAL_PARAMETER,
    DATA_VALUE;

    boolean accepts(String text) {
      return switch (this) {
        case STATEMENT -> isStatement(text);
        case ACTUAL_PARAMETER ->
            text.matches(SYMBOL)
                || isConstant(text)
                || inAny(language -> Operand.scan(text, language).isPresent());
        case DATA_VALUE -> isConstant(text);
      };
    }
  }

  /** Empty if the text does not start with something of this kind. */
  static Optional<TypedCode> read(String text, Kind kind, boolean inBrackets) {
    String plain = text.replaceAll("[\\u2010-\\u2015\\u2212]", "-").replaceAll("[‘’´]", "'");
    return parted(text, kind, inBrackets)
        .or(() -> parted(plain, kind, inBrackets))
        .or(() -> withDigits(plain, kind, inBrackets));
  }

  private static Optional<TypedCode> parted(String text, Kind kind, boolean inBrackets) {
    Matcher depth = DEPTH_AT_END.matcher(text);
    if (inBrackets && depth.matches() && kind.accepts(depth.group(1))) {
      return Optional.of(new TypedCode(depth.group(1), "", false));
    } else if (kind.accepts(text)) {
      return Optional.of(new TypedCode(text, "", false));
    }
    List<MatchResult> gaps = GAP.matcher(text).results().limit(MOST_GAPS).toList();
    for (int index = gaps.size() - 1; index >= 0; index--) {
      MatchResult gap = gaps.get(index);
      String code = text.substring(0, gap.start());
      int width = gap.group().contains("\t") ? WIDE_GAP : gap.group().length();
      if (kind.accepts(code)) {
        String rest = text.substring(gap.end());
        Matcher number = DEPTH.matcher(rest);
        if (number.lookingAt() && (inBrackets || width > 1)) {
          rest = rest.substring(number.end());
          width = COMMENT_GAP;
        }
        return isComment(code, width, rest)
            ? Optional.of(new TypedCode(code, withoutDepth(rest, inBrackets), false))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** An absolute print has the symbol between the operand and the depth. */
  private static String withoutDepth(String comment, boolean inBrackets) {
    return inBrackets ? comment.replaceFirst("^(-\\S+)\\s+0[1-8](?!\\S)", "$1") : comment;
  }

  /** The rest must be neither a part of the operand nor a second statement. */
  private static boolean isComment(String code, int gap, String rest) {
    if (rest.isEmpty()) {
      return true;
    } else if (startsWithStatement(rest) || mayBeCode(rest) && !WORD.matcher(rest).lookingAt()) {
      return false;
    }
    boolean word = WORD.matcher(rest).lookingAt();
    if (code.equalsIgnoreCase("O")) {
      return word && gap >= COMMENT_GAP && !rest.startsWith("-");
    }
    boolean hasOperand = code.matches(".+[-=\\d].*");
    return word || gap >= WIDE_GAP && hasOperand && rest.chars().anyMatch(Character::isLetter);
  }

  /** Whether it starts like an operation with its operand, however damaged. */
  static boolean mayBeCode(String text) {
    return text.matches("\\s*[^\\s\\p{Ll}]{1,4}\\s+(?:[A-Z]{1,2}\\s*[-+]?\\d|[-=]\\w).*");
  }

  static boolean startsWithStatement(String text) {
    return isStatement(text)
        || GAP.matcher(text)
            .results()
            .limit(MOST_GAPS)
            .map(gap -> text.substring(0, gap.start()))
            .anyMatch(start -> !start.matches("\\p{Alpha}+") && isStatement(start));
  }

  /** Text recognition confuses O with 0, and l or I with 1. */
  private static Optional<TypedCode> withDigits(String text, Kind kind, boolean inBrackets) {
    for (MatchResult number : NUMBER.matcher(text).results().limit(2).toList()) {
      String digits = number.group().replaceAll("[Oo]", "0").replaceAll("[lI|]", "1");
      for (String mended : List.of(digits, digits.replace(',', '.'))) {
        String whole = text.substring(0, number.start()) + mended + text.substring(number.end());
        Optional<TypedCode> read =
            parted(whole, kind, inBrackets).filter(it -> it.code.length() >= number.end());
        if (read.isPresent()) {
          return Optional.of(new TypedCode(read.get().code, read.get().comment, true));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isStatement(String text) {
    Matcher reference = REFERENCE.matcher(text);
    if (reference.matches()) {
      boolean local = reference.group(2).startsWith("=");
      if (inAny(
          language ->
              OperationTable.withMnemonic(reference.group(1), language).stream()
                  .anyMatch(operation -> local || operation.area().isPresent()))) {
        return true;
      }
    }
    return text.equals("***")
        || inAny(language -> Instruction.isStatement(text, language, CodePage.DOS_437))
        || text.regionMatches(true, 0, "L", 0, 1)
            && TEXT.matcher(text.substring(1).strip()).matches();
  }

  private static boolean isConstant(String text) {
    return TEXT.matcher(text).matches() || inAny(language -> isConstant(text, language));
  }

  private static boolean isConstant(String text, Mnemonics language) {
    try {
      Constant.parse(text, language, CodePage.DOS_437);
      return true;
    } catch (NotationException e) {
      return false;
    }
  }

  private static boolean inAny(Predicate<Mnemonics> test) {
    return Stream.of(Mnemonics.values()).anyMatch(test);
  }
}
