package org.s5workbench.analysis;

import java.util.List;
import org.s5workbench.analysis.references.WrittenOperand;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/**
 * The texts beside a program's listings that follow a refactoring.
 *
 * @param symbolTable the text of symbols.tsv, from which the program's symbols come
 * @param testListings those that scenarios hold or load
 * @param testOperands the operands in the lines of scenarios and variable tables
 */
public record ProjectTexts(
    Source symbolTable, List<Source> testListings, List<Mention> testOperands) {
  /** An operand, symbol or data word as a scenario or a variable table spells it. */
  public record Mention(Place place, String text, Mnemonics mnemonics) {
    public List<WrittenOperand> parts(Symbols symbols) {
      return WrittenOperand.validParts(text, mnemonics, symbols);
    }
  }

  public ProjectTexts {
    testListings = List.copyOf(testListings);
    testOperands = List.copyOf(testOperands);
  }

  /** Scenarios end a symbol at other characters than listings do. */
  public static String symbolInScenario(String name) {
    return "-" + (name.matches("[\\p{L}\\d_][\\p{L}\\d_./+-]*") ? name : Quoted.quote(name));
  }
}
