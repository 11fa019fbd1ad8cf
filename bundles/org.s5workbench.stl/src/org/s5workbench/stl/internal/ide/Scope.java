package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Optional;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Resolver;

/** What the names in a listing mean: the program around it, and the language that it is in. */
public record Scope(Program program, Mnemonics mnemonics) {

  CpuProfile cpu() {
    return program.cpu();
  }

  /** The head of a function block of the program, or else of an integral one. */
  Optional<FunctionHead> head(BlockId id) {
    return resolver().head(id);
  }

  Resolver resolver() {
    return Resolver.of(program, mnemonics);
  }

  /** The listing as the program has it; empty if it has been changed since. */
  Optional<Source> sourceOf(ScannedListing listing) {
    String text = Lines.withLineFeeds(listing.text());
    return program.text().sources().stream()
        .filter(source -> source.text().equals(text))
        .reduce((earlier, later) -> later);
  }

  /** None if the listing has been changed since it was compiled. */
  List<Problem> problemsOf(ScannedListing listing) {
    return sourceOf(listing).stream()
        .flatMap(
            source ->
                program.problems().stream().filter(problem -> problem.file().equals(source.name())))
        .toList();
  }
}
