package org.s5workbench.analysis.refactoring;

import java.util.Map;
import java.util.Optional;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.stl.Symbols;

/** Renames a symbol wherever it is written. */
record SymbolRenaming(Draft draft, String newName) {
  void rename(String name) {
    Symbols symbols = draft.program().symbols();
    Symbols.Entry entry = symbols.named(name).orElse(null);
    if (entry == null) {
      draft.refuse(draft.project(), "no-such-symbol", "the symbol table has no '%s'", name);
      return;
    }
    if (newName.isEmpty()
        || !newName.equals(newName.strip())
        || newName.chars().anyMatch(Character::isISOControl)) {
      draft.refuse(
          draft.lineOf(entry),
          "bad-name",
          "a symbol needs a name without tabs, line ends or spaces at its ends");
      return;
    }
    for (Symbols.Entry other : symbols.entries()) {
      if (!other.equals(entry) && other.name().equalsIgnoreCase(newName)) {
        draft.refuse(
            draft.lineOf(other), "name-taken", "there is a symbol %s already", other.name());
      }
    }
    draft.changeSymbols(Map.of(entry, symbol -> symbol.setName(newName)));
    SymbolLine renamed = draft.model().symbolTable().getLines().get(entry.line() - 1);
    draft.listingsWith(entry.operand()::equals).forEach(listing -> rename(renamed, listing));
    draft.testListings().forEach(listing -> rename(renamed, listing));
    for (ProjectTexts.Mention mention : draft.texts().testOperands()) {
      mention.parts(symbols).stream()
          .filter(part -> part.symbol().equals(Optional.of(entry)))
          .forEach(part -> draft.replace(mention, part, ProjectTexts.symbolInScenario(newName)));
    }
  }

  private void rename(SymbolLine symbol, ListingDraft listing) {
    listing.all(SymbolicOperand.class).stream()
        .filter(operand -> operand.getSymbol() == symbol)
        .forEach(operand -> listing.plan(() -> operand.setText(newName)));
  }
}
