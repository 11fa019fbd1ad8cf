package org.s5workbench.analysis.refactoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/** Moves operands and blocks to other addresses. */
final class Rewiring {
  private final Draft draft;
  private final Program program;
  private final Moves moves;
  private final Mnemonics mnemonics;
  private Symbols newSymbols;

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
                    .ifPresent(cause -> draft.refuse(draft.texts().symbolTable().name(), cause)));
    if (draft.isRefused()) {
      return;
    }
    moveSymbols();
    newSymbols = draft.symbols();
    new BlockMoves(draft, moves).move();
    Analysis analysis = Analysis.of(program);
    analysis.references().forEach(this::move);
    moves
        .all()
        .forEach((from, to) -> new RewiringConflicts(draft, moves, from, to).report(analysis));
    for (Source source : draft.listings()) {
      Occurrence.in(source, program.symbols()).stream()
          .filter(Occurrence::placeholder)
          .forEach(this::keepPlaceholder);
    }
    for (Source source : draft.texts().testListings()) {
      Occurrence.in(source, program.symbols()).forEach(this::moveInTest);
    }
    draft.texts().testOperands().forEach(this::moveInTest);
  }

  /** The symbol of a data word holds for every data block, and so stays. */
  private void moveSymbols() {
    Symbols symbols = program.symbols();
    for (Symbols.Entry entry : symbols.entries()) {
      Operand to = moves.of(entry.operand(), Optional.empty()).orElse(null);
      if (to == null) {
        continue;
      }
      Place field = draft.symbolField(entry, 0);
      if (isFreed(to)) {
        draft.add(new TextEdit(field, to.format(mnemonics)));
      } else {
        draft.warn(
            field,
            "this line stays as it is, since %s has a line of its own"
                .formatted(to.format(mnemonics)));
      }
    }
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
    Optional<Written> written =
        ListingLines.of(site.source())
            .line(site.code().line())
            .operand(site.mnemonics(), program.symbols());
    if (written.isEmpty() && reference.isParameter()) {
      draft.warn(
          site.place(),
          "this constant may stand for %s, and stays as it is"
              .formatted(reference.target().format(mnemonics)));
    } else if (words.isEmpty()) {
      draft.refuse(
          site.place(), "%s cannot take %s".formatted(site.statement(), to.format(mnemonics)));
    } else {
      draft.proof().expects(site.block(), site.code(), found -> Arrays.equals(found, words.get()));
      written.ifPresentOrElse(
          found ->
              edit(
                  new Occurrence(
                      ListingLines.of(site.source()).line(site.code().line()),
                      found,
                      site.mnemonics(),
                      false),
                  to),
          () -> respell(site, to));
    }
  }

  /** A statement in the spelling of the S5-110S manual is written anew. */
  private void respell(Site site, Operand to) {
    String mnemonic = site.step().instruction().action().mnemonic(site.mnemonics());
    draft.add(
        ListingLines.of(site.source())
            .line(site.code().line())
            .replace(site.place(), mnemonic + " " + to.format(site.mnemonics())));
  }

  /** The operand after DO must not go along with a symbol that it is written as. */
  private void keepPlaceholder(Occurrence found) {
    Operand operand = found.written().operand();
    if (found.written().symbol().isPresent() && !follows(found.written(), operand)) {
      draft.add(found.replace(operand.format(found.mnemonics())));
    }
  }

  private void edit(Occurrence found, Operand to) {
    if (!follows(found.written(), to)) {
      draft.add(
          newName(found.written(), to)
              .map(found::replaceBySymbol)
              .orElseGet(() -> found.replace(to.format(found.mnemonics()))));
    }
  }

  /** Whether it is a symbol that has moved along. */
  private boolean follows(Written written, Operand to) {
    return written
        .symbol()
        .flatMap(old -> newSymbols.named(old.name()))
        .filter(entry -> entry.operand().equals(to))
        .isPresent();
  }

  private Optional<String> newName(Written written, Operand to) {
    return written.symbol().flatMap(old -> newSymbols.nameOf(to));
  }

  private void moveInTest(Occurrence found) {
    Operand operand = found.written().operand();
    if (operand.area().isData()
        && moves.all().keySet().stream().anyMatch(from -> from.operand().equals(operand))) {
      draft.warn(
          found.written().place(),
          "the data block of this word is not known, so it stays as it is");
    } else if (!found.placeholder()) {
      moves.of(operand, Optional.empty()).ifPresent(to -> edit(found, to));
    }
  }

  private void moveInTest(ProjectTexts.Mention mention) {
    List<Written> parts =
        Written.parts(mention.place(), mention.text(), mention.mnemonics(), program.symbols());
    for (Written part : parts) {
      Operand to = moves.of(part.operand(), parts.get(0).operand().block()).orElse(null);
      if (to != null && !follows(part, to)) {
        String text =
            newName(part, to)
                .map(ProjectTexts::symbolInScenario)
                .orElse(to.format(mention.mnemonics()));
        draft.add(new TextEdit(part.place(), text));
      }
    }
  }
}
