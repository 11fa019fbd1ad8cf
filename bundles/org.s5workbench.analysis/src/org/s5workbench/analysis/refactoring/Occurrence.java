package org.s5workbench.analysis.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Spelling;

/**
 * An operand in a line of a listing.
 *
 * @param placeholder whether the line follows DO
 */
record Occurrence(ListingLine line, Written written, Mnemonics mnemonics, boolean placeholder) {
  static List<Occurrence> in(Source source, Symbols symbols) {
    List<Occurrence> found = new ArrayList<>();
    Mnemonics mnemonics = source.mnemonics();
    boolean indexed = false;
    for (ListingLine line : ListingLines.of(source).all()) {
      Written written = line.operand(mnemonics, symbols).orElse(null);
      if (written != null) {
        found.add(new Occurrence(line, written, mnemonics, indexed));
      }
      if (line.token(TokenKind.COLON).isPresent()) {
        indexed = written != null && indexesNext(line, written, mnemonics);
      }
    }
    return found;
  }

  private static boolean indexesNext(ListingLine line, Written written, Mnemonics mnemonics) {

    return (written.operand().area() == Area.FW || written.operand().area() == Area.DW)
        && line.token(TokenKind.OPERATION).isPresent()
        && line.content().toUpperCase(Locale.ROOT).startsWith(Action.PROCESS.mnemonic(mnemonics));
  }

  TextEdit replace(String text) {
    return line.replace(written.place(), text);
  }

  TextEdit replaceBySymbol(String name) {
    return replace(Spelling.symbol(name));
  }
}
