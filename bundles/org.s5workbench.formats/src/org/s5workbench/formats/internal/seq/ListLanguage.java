package org.s5workbench.formats.internal.seq;

import java.util.SortedMap;
import java.util.function.Consumer;
import org.s5workbench.model.Symbol;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;

/** Tells an English symbol list from a German one by its operands. */
public record ListLanguage(SortedMap<Integer, Symbol> symbolsByLine) {
  /** How many operands have a shape of this language. */
  long fitting(Mnemonics mnemonics) {
    return symbolsByLine.values().stream()
        .filter(symbol -> Operand.scan(symbol.getOperand(), mnemonics).isPresent())
        .count();
  }

  /**
   * @param warnings is given one if the fallback is taken and that matters
   */
  public Mnemonics detect(Mnemonics fallback, String fileName, Consumer<Problem> warnings) {
    long lead = fitting(fallback) - fitting(fallback.other());
    if (lead != 0) {
      return lead > 0 ? fallback : fallback.other();
    }
    for (var line : symbolsByLine.entrySet()) {
      String operand = line.getValue().getOperand();
      if (!Operand.scan(operand, fallback).equals(Operand.scan(operand, fallback.other()))) {
        Message message =
            Message.of(
                "doubtful-symbol-mnemonics",
                "the list could be English or German, which read '%s' differently; it is read as %s, unless %s names the other",
                operand,
                fallback.title(),
                "--symbol-mnemonics");
        warnings.accept(Problem.warning(fileName, line.getKey(), message));
        break;
      }
    }
    return fallback;
  }
}
