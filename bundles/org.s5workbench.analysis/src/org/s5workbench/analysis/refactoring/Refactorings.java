package org.s5workbench.analysis.refactoring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;

/**
 * Renames and rewires. Each result is proven: the edited program is compiled, and must have no
 * errors and exactly the machine code that was meant. A program with errors is refused.
 */
public final class Refactorings {
  private final Program program;
  private final ProjectTexts texts;

  public Refactorings(Program program, ProjectTexts texts) {
    this.program = program;
    this.texts = texts;
  }

  /** For {@link #toSymbolic} and {@link #toAbsolute}, which need no other listing to be sound. */
  public static Refactorings ofListing(Source listing, Program around) {
    ProgramText alone =
        new ProgramText(around.cpu(), around.text().codePage())
            .with(around.symbols())
            .plus(List.of(listing));
    return new Refactorings(
        new StlCompiler().compile(alone),
        new ProjectTexts(new Source("", "", listing.mnemonics()), List.of(), List.of()));
  }

  /** In the symbol table, the listings, the scenarios and the variable tables. */
  public Change renameSymbol(String name, String newName) {
    return change(draft -> new SymbolRenaming(draft, newName).rename(name));
  }

  /** With the jumps to it. A label holds in its segment, which counts from 1. */
  public Change renameLabel(BlockId block, int segment, String name, String newName) {
    return change(
        draft -> LocalRenaming.of(draft, block, newName).ifPresent(it -> it.label(segment, name)));
  }

  /** With its uses, and in all calls. */
  public Change renameParameter(BlockId block, String name, String newName) {
    return change(
        draft -> LocalRenaming.of(draft, block, newName).ifPresent(it -> it.parameter(name)));
  }

  /**
   * Moves all these operands or blocks at once, so they may swap. A symbol moves along, unless the
   * new address keeps a line of its own in the symbol table. A file that is named after its block
   * is renamed.
   */
  public Change rewire(Map<Address, Address> moves) {
    return change(draft -> new Rewiring(draft, moves).rewire());
  }

  /** Writes the symbol of each operand of this listing that has one. */
  public Change toSymbolic(String file) {
    return change(draft -> convert(draft, file, true));
  }

  public Change toAbsolute(String file) {
    return change(draft -> convert(draft, file, false));
  }

  private void convert(Draft draft, String file, boolean symbolic) {
    List<Source> sources =
        program.text().sources().stream().filter(source -> source.name().equals(file)).toList();
    if (sources.isEmpty()) {
      draft.refuse(Draft.whole(file), "no-such-listing", "this is no listing of the program");
    }
    for (Source source : sources) {
      ListingDraft listing = draft.listing(source);
      for (OperandText operand : listing.all(OperandText.class)) {
        Symbols.Entry symbol = listing.resolver().symbol(operand).orElse(null);
        if (symbol == null || symbolic == operand instanceof SymbolicOperand) {
          continue;
        }
        if (!symbolic) {
          listing.writeAddress(operand, symbol.operand());
        } else if (!symbol.name().isEmpty()) {
          listing.writeSymbol(operand, symbol.name());
        }
      }
    }
  }

  private Change change(Consumer<Draft> refactoring) {
    var draft = new Draft(program, texts);
    Optional<Problem> error = program.problems().stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      draft.refuse(error.get(), "error-before-change", "mend the program's errors first: %s");
    } else {
      refactoring.accept(draft);
    }
    return draft.finish();
  }
}
