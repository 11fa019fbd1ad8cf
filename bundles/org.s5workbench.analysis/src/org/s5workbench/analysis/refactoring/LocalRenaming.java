package org.s5workbench.analysis.refactoring;

import java.util.Optional;
import java.util.function.Predicate;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.Resolver;

/** Renames a label or a formal parameter of a block. The assembler judges the new name. */
record LocalRenaming(Draft draft, CompiledBlock block, String newName) {
  /** Empty if it is refused. */
  static Optional<LocalRenaming> of(Draft draft, BlockId id, String newName) {
    Optional<CompiledBlock> block = draft.program().block(id);
    if (block.isEmpty()) {
      draft.refuse(draft.project(), "no-such-block", "the program has no %s", id);
    } else if (newName.isBlank() || newName.chars().anyMatch(Character::isISOControl)) {
      draft.refuse(
          Draft.whole(block.get().source().name()),
          "bad-name",
          "the new name must have 1 to 4 printable characters");
    }
    return block
        .filter(found -> !draft.isRefused())
        .map(found -> new LocalRenaming(draft, found, newName));
  }

  void label(int segment, String name) {
    ListingDraft listing = draft.listing(block.source());
    Statement labelled =
        code()
            .filter(code -> segment >= 1 && segment <= code.getSegments().size())
            .flatMap(
                code -> listing.resolver().labels(code.getSegments().get(segment - 1)).find(name))
            .orElse(null);
    if (labelled == null) {
      draft.refuse(
          file(), "no-such-label", "segment %d of %s has no label %s", segment, block.id(), name);
      return;
    }
    listing.plan(() -> labelled.setLabel(newName));
    renameUses(listing, use -> use.getTarget() == labelled);
  }

  void parameter(String name) {
    ListingDraft listing = draft.listing(block.source());
    FormalParameter formal =
        code().flatMap(code -> listing.resolver().parameters(code).find(name)).orElse(null);
    if (formal == null) {
      draft.refuse(file(), "no-such-parameter", "%s has no parameter %s", block.id(), name);
      return;
    }
    listing.plan(() -> formal.setName(newName));
    int index = code().orElseThrow().getParameters().indexOf(formal);
    int type = block.head().orElseThrow().parameters().get(index).type().code();
    draft.proof().expects(block.id(), block.lines().get(1 + index), words -> words[0] == type);
    renameUses(listing, use -> use.getParameter() == formal);
    draft
        .listingsWith(block.id().operand()::equals)
        .forEach(caller -> renameActuals(caller, formal));
    for (ListingDraft test : draft.testListings()) {
      Source source = test.model().source();
      if (isReplacedIn(source.name())) {
        draft.warn(
            new Place(source.name(), source.firstLine(), 1, 0),
            "own-block",
            "this file has an %s of its own, so its calls stay as they are",
            block.id());
      } else {
        renameActuals(test, formal);
      }
    }
  }

  private void renameUses(ListingDraft listing, Predicate<LocalOperand> isUse) {
    listing.all(LocalOperand.class).stream()
        .filter(isUse)
        .forEach(use -> listing.plan(() -> use.setText(newName)));
  }

  private void renameActuals(ListingDraft listing, FormalParameter formal) {
    listing.all(ActualParameter.class).stream()
        .filter(actual -> actual.getParameter() == formal)
        .forEach(actual -> listing.plan(() -> actual.setName(newName)));
  }

  private boolean isReplacedIn(String file) {
    return draft.testListings().stream()
        .filter(test -> test.model().source().name().equals(file))
        .flatMap(test -> test.model().root().getBlocks().stream())
        .anyMatch(own -> Resolver.idOf(own).equals(Optional.of(block.id())));
  }

  private Optional<CodeBlock> code() {
    return draft.model().block(block) instanceof CodeBlock code
        ? Optional.of(code)
        : Optional.empty();
  }

  private Place file() {
    return Draft.whole(block.source().name());
  }
}
