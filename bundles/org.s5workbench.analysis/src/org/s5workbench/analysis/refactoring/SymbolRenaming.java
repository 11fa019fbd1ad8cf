package org.s5workbench.analysis.refactoring;

import java.util.Optional;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/** Renames a symbol wherever it is written. */
record SymbolRenaming(Draft draft) {
  void rename(String name, String newName) {
    Symbols symbols = draft.program().symbols();
    Optional<Symbols.Entry> entry = symbols.named(name);
    if (entry.isEmpty()) {
      draft.refuse(draft.texts().symbolTable().name(), "the symbol table has no '" + name + "'");
      return;
    }
    Place field = draft.symbolField(entry.get(), 1);
    if (newName.isEmpty()
        || !newName.equals(newName.strip())
        || newName.chars().anyMatch(Character::isISOControl)) {
      draft.refuse(field, "a symbol needs a name without tabs, line ends or spaces at its ends");
    }
    symbols.entries().stream()
        .filter(
            other ->
                !other.equals(entry.get())
                    && !newName.isEmpty()
                    && other.name().equalsIgnoreCase(newName))
        .forEach(
            other ->
                draft.refuse(
                    draft.symbolField(other, 1), "there is a symbol " + other.name() + " already"));
    draft.add(new TextEdit(field, newName));
    for (Source source : draft.listings()) {
      Occurrence.in(source, symbols).stream()
          .filter(found -> found.written().symbol().equals(entry))
          .forEach(found -> draft.add(found.replaceBySymbol(newName)));
    }
    for (ProjectTexts.Mention mention : draft.texts().testOperands()) {
      Written.parts(mention.place(), mention.text(), mention.mnemonics(), symbols).stream()
          .filter(part -> part.symbol().equals(entry))
          .forEach(
              part ->
                  draft.add(new TextEdit(part.place(), ProjectTexts.symbolInScenario(newName))));
    }
  }
}
