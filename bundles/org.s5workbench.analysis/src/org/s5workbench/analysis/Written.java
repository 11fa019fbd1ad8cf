package org.s5workbench.analysis;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/** An operand as it stands in a text: absolute, or as a symbol. */
record Written(Place place, Operand operand, Optional<Symbols.Entry> symbol) {
  /** One operand, or a data block and its word; nothing if the text is neither. */
  static List<Written> parts(Place place, String text, Mnemonics mnemonics, Symbols symbols) {
    Optional<Written> whole = read(place, text, 0, text.length(), mnemonics, symbols);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    for (int cut = text.length() - 1; cut > 0; cut--) {
      int rest = text.charAt(cut) == '.' ? cut + 1 : cut;
      Optional<Written> block =
          read(place, text, 0, cut, mnemonics, symbols).filter(Written::isDataBlock);
      Optional<Written> word =
          read(place, text, rest, text.length(), mnemonics, symbols)
              .filter(found -> found.operand.area().isData());
      if (block.isPresent() && word.isPresent()) {
        return List.of(block.get(), word.get());
      }
    }
    return List.of();
  }

  private boolean isDataBlock() {
    return operand.area() == Area.DB || operand.area() == Area.DX;
  }

  private static Optional<Written> read(
      Place whole, String text, int start, int end, Mnemonics mnemonics, Symbols symbols) {
    String part = text.substring(start, end).strip();
    var place =
        new Place(
            whole.file(), whole.line(), whole.column() + text.indexOf(part, start), part.length());
    return Operand.scan(part, mnemonics)
        .map(operand -> new Written(place, operand, Optional.empty()))
        .or(() -> symbol(place, part, symbols));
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
