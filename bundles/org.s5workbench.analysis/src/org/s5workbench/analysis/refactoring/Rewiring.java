package org.s5workbench.analysis.refactoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.analysis.references.WrittenOperand;
import org.s5workbench.model.Block;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Resolver;

/** Moves operands and blocks to other addresses. */
final class Rewiring {
  private final Draft draft;
  private final Program program;
  private final Moves moves;
  private final Mnemonics mnemonics;

  Rewiring(Draft draft, Map<Address, Address> wanted) {
    this.draft = draft;
    program = draft.program();
    mnemonics = draft.texts().symbolTable().mnemonics();
    var sorted = new LinkedHashMap<Address, Address>();
    wanted.keySet().stream()
        .filter(from -> !from.equals(wanted.get(from)))
        .sorted(Comparator.comparing(Address::operand))
        .forEach(from -> sorted.put(from, wanted.get(from)));
    moves = new Moves(sorted);
  }

  void rewire() {
    moves
        .all()
        .forEach(
            (from, to) ->
                moves
                    .objection(from, to, mnemonics)
                    .ifPresent(cause -> draft.refuse(draft.project(), cause)));
    if (draft.isRefused()) {
      return;
    }
    moveSymbols();

    new BlockMoves(draft, moves).move();
    Analysis analysis = Analysis.of(program);
    analysis.references().forEach(this::move);
    moves
        .all()
        .forEach((from, to) -> new RewiringConflicts(draft, moves, from, to).report(analysis));
    draft
        .listingsWith(operand -> moves.of(operand, Optional.empty()).isPresent())
        .forEach(this::keepPlaceholders);
    for (ListingDraft test : draft.testListings()) {
      keepPlaceholders(test);
      test.all(Block.class).forEach(block -> moveInTest(test, block));
      test.all(OperandText.class).forEach(operand -> moveInTest(test, operand));
    }
    draft.texts().testOperands().forEach(this::moveInTest);
  }

  /** The symbol of a data word holds for every data block, and so stays. */
  private void moveSymbols() {
    Map<Symbols.Entry, Consumer<Symbol>> changes = new HashMap<>();
    for (Symbols.Entry entry : program.symbols().entries()) {
      Operand to = moves.of(entry.operand(), Optional.empty()).orElse(null);
      if (to == null) {
        continue;
      }
      if (isFreed(to)) {
        changes.put(entry, symbol -> symbol.setOperand(to.format(mnemonics)));
      } else {
        draft.warn(
            draft.lineOf(entry),
            "symbol-stays",
            "this line stays as it is, since %s has a line of its own",
            to.format(mnemonics));
      }
    }
    draft.changeSymbols(changes);
  }

  /** Whether the operand has no line in the symbol table, or one that can move away. */
  private boolean isFreed(Operand operand) {
    Set<Operand> seen = new HashSet<>();
    Operand next = operand;
    while (next != null && program.symbols().of(next).isPresent() && seen.add(next)) {
      next = moves.of(next, Optional.empty()).orElse(null);
    }
    return next != null;
  }

  private void move(Reference reference) {
    Operand to =
        reference
            .operand()
            .flatMap(operand -> moves.of(operand, reference.target().dataBlocks().only()))
            .orElse(null);
    if (to == null) {
      return;
    }
    Site site = reference.site();
    Optional<int[]> words =
        reference.isParameter()
            ? ActualParameters.encode(to).stream().mapToObj(word -> new int[] {word}).findFirst()
            : OperationTable.instruction(site.step().instruction().action(), to)
                .map(Instruction::encode);
    ListingDraft listing = draft.listing(site.source());
    OperandText written = Resolver.operandOf(site.object(draft.model()));
    if (listing.resolver().address(written).isEmpty() && reference.isParameter()) {
      draft.warn(
          site.place(),
          "constant-stays",
          "this constant may stand for %s, and stays as it is",
          reference.target().format(mnemonics));
    } else if (words.isEmpty()) {
      draft.refuse(
          site.place(),
          "wrong-operand",
          "%s cannot take %s",
          site.statement(),
          to.format(mnemonics));
    } else {
      draft.proof().expects(site.block(), site.code(), found -> Arrays.equals(found, words.get()));
      write(listing, written, to);
    }
  }

  /** The operand after DO must not go along with a symbol that it is written as. */
  private void keepPlaceholders(ListingDraft listing) {
    for (OperandText written : listing.all(SymbolicOperand.class)) {
      listing
          .resolver()
          .symbol(written)
          .filter(symbol -> listing.resolver().isPlaceholder(written.eContainer()))
          .filter(symbol -> !follows(symbol, symbol.operand()))
          .ifPresent(symbol -> listing.writeAddress(written, symbol.operand()));
    }
  }

  /** What was written as a symbol stays one, if the new address has one. */
  private void write(ListingDraft listing, OperandText written, Operand to) {
    Optional<Symbols.Entry> symbol =
        listing.resolver().symbol(written).filter(found -> written instanceof SymbolicOperand);
    if (symbol.filter(old -> follows(old, to)).isEmpty()) {
      newName(symbol, to)
          .ifPresentOrElse(
              name -> listing.writeSymbol(written, name), () -> listing.writeAddress(written, to));
    }
  }

  /** Whether the symbol stands for this operand after the change. */
  private boolean follows(Symbols.Entry symbol, Operand to) {
    return draft
        .symbols()
        .named(symbol.name())
        .filter(entry -> entry.operand().equals(to))
        .isPresent();
  }

  private Optional<String> newName(Optional<Symbols.Entry> symbol, Operand to) {
    return symbol.flatMap(old -> draft.symbols().nameOf(to));
  }

  private void moveInTest(ListingDraft test, Block block) {
    Resolver.idOf(block)
        .flatMap(id -> moves.of(id.operand(), Optional.empty()))
        .ifPresent(to -> test.plan(() -> block.setNumber(to.address())));
  }

  private void moveInTest(ListingDraft test, OperandText written) {
    Operand operand = test.resolver().address(written).orElse(null);
    if (operand == null) {
      return;
    }
    if (operand.area().isData()
        && moves.all().keySet().stream().anyMatch(from -> from.operand().equals(operand))) {
      draft.warn(
          test.placeOf(written),
          "unknown-data-block",
          "the data block of this word is not known, so it stays as it is");
    } else if (!test.resolver().isPlaceholder(written.eContainer())) {
      moves.of(operand, Optional.empty()).ifPresent(to -> write(test, written, to));
    }
  }

  private void moveInTest(ProjectTexts.Mention mention) {
    List<WrittenOperand> parts = mention.parts(program.symbols());
    for (WrittenOperand part : parts) {
      Optional<BlockId> dataBlock =
          parts
              .get(0)
              .operand()
              .filter(first -> first.address() <= first.area().lastAddress())
              .flatMap(Operand::block);
      Operand to = moves.of(part.operand().orElseThrow(), dataBlock).orElse(null);
      if (to != null && part.symbol().filter(old -> follows(old, to)).isEmpty()) {
        draft.replace(
            mention,
            part,
            newName(part.symbol(), to)
                .map(ProjectTexts::symbolInScenario)
                .orElse(to.format(mention.mnemonics())));
      }
    }
  }
}
