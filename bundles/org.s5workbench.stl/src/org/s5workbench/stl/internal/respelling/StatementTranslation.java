package org.s5workbench.stl.internal.respelling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.model.Spelling;

/**
 * Translates the text of one statement, from its operation to the end of its operand.
 *
 * @param aligned the listing has its operands in a column, so a single space is padding too
 */
record StatementTranslation(Translation translation, boolean aligned) {
  private static final int LONGEST_MNEMONIC = 3;

  String absolute(String text) {
    Instruction instruction = read(text, translation.from()).orElse(null);
    if (instruction == null) {
      return text;
    }
    Operation operation = instruction.operation();
    UnaryOperator<String> operands =
        operation.shape() instanceof OperandShape.Literal
            ? translation::constant
            : translation::absolute;
    return IntStream.rangeClosed(1, Math.min(LONGEST_MNEMONIC, text.length()))
        .mapToObj(length -> text.substring(0, length))
        .filter(mnemonic -> named(mnemonic).contains(operation))
        .map(mnemonic -> rewrite(text, mnemonic, operation, operands))
        .filter(candidate -> read(candidate, translation.to()).equals(Optional.of(instruction)))
        .findFirst()
        .orElseGet(() -> instruction.format(translation.to(), translation.codePage()));
  }

  /** The operations of a mnemonic that take an address all have the same translation. */
  String symbolic(String text, String mnemonic) {
    return first(
        text, mnemonic, named(mnemonic).stream().filter(operation -> operation.area().isPresent()));
  }

  /**
   * @param type of the formal operand, which tells the two meanings of LD apart; it may be null
   */
  String local(String text, String mnemonic, ParameterType type) {
    Comparator<Operation> likeliestFirst =
        Comparator.comparing(
                (Operation operation) -> !(operation.shape() instanceof OperandShape.Label))
            .thenComparing(operation -> type != null && !type.suits(operation.action()))
            .thenComparing(
                operation ->
                    !operation.action().mnemonic(translation.from()).equalsIgnoreCase(mnemonic));
    return first(
        text,
        mnemonic,
        named(mnemonic).stream()
            .filter(operation -> operation.operandPrefix(translation.from()).equals("="))
            .sorted(likeliestFirst));
  }

  private String first(String text, String mnemonic, Stream<Operation> operations) {
    return operations
        .findFirst()
        .map(operation -> rewrite(text, mnemonic, operation, UnaryOperator.identity()))
        .orElse(text);
  }

  private String rewrite(
      String text, String mnemonic, Operation operation, UnaryOperator<String> operands) {
    String usual = operation.action().mnemonic(translation.to());
    boolean alike =
        usual.equals(operation.action().mnemonic(translation.from()))
            && OperationTable.withMnemonic(mnemonic, translation.to()).contains(operation);
    String translated = alike ? mnemonic : Translation.inCaseOf(mnemonic, usual);
    String rest = text.substring(mnemonic.length());
    String operand = rest.replaceFirst("^\\h+", "");
    String gap = rest.substring(0, rest.length() - operand.length());
    boolean padded = gap.length() > 1 || aligned && mnemonic.length() == LONGEST_MNEMONIC;
    return translated
        + (padded ? Spelling.gap(gap, translated.length() - mnemonic.length()) : gap)
        + operands.apply(operand);
  }

  private List<Operation> named(String mnemonic) {
    return OperationTable.withMnemonic(mnemonic, translation.from());
  }

  private Optional<Instruction> read(String text, Mnemonics mnemonics) {
    try {
      String spaced =
          text.contains("'")
              ? text.replaceAll("\u00A0(?=[^']*'.*')", " ")
              : text.replace('\u00A0', ' ');
      return Optional.of(Instruction.parse(spaced, mnemonics, translation.codePage()));
    } catch (NotationException faulty) {
      return Optional.empty();
    }
  }
}
