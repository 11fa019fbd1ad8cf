package org.s5workbench.analysis.refactoring;

import java.util.List;
import java.util.Optional;
import org.s5workbench.analysis.references.WrittenOperand;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/** An operand as it stands in a text: absolute, or as a symbol. */
record Written(Place place, Operand operand, Optional<Symbols.Entry> symbol) {
  /** One operand, or a data block and its word; nothing if the text is neither. */
  static List<Written> parts(Place place, String text, Mnemonics mnemonics, Symbols symbols) {
    return WrittenOperand.validParts(text, mnemonics, symbols).stream()
        .map(
            part ->
                new Written(
                    new Place(
                        place.file(),
                        place.line(),
                        place.column() + part.start(),
                        part.text().length()),
                    part.operand().orElseThrow(),
                    part.symbol()))
        .toList();
  }

  static Optional<Written> symbol(Place place, String text, Symbols symbols) {
    return symbols
        .named(unquoted(text.startsWith("-") ? text.substring(1).strip() : text))
        .map(entry -> new Written(place, entry.operand(), Optional.of(entry)));
  }

  static String unquoted(String name) {
    return Quoted.unquote(name).orElse(name);
  }
}
