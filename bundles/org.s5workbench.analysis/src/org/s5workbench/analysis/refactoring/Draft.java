package org.s5workbench.analysis.refactoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.WrittenOperand;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.formats.SymbolText;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.ProgramModel;

/** A refactoring while it is worked out. */
final class Draft {
  private final Program program;
  private final ProjectTexts texts;
  private final ProgramModel model;
  private final Map<Source, ListingDraft> listings = new LinkedHashMap<>();
  private final List<TextEdit> edits = new ArrayList<>();
  private final Map<String, String> moves = new HashMap<>();
  private final Set<Problem> conflicts = new LinkedHashSet<>();
  private final Proof proof;
  private Symbols symbols;

  Draft(Program program, ProjectTexts texts) {
    this.program = program;
    this.texts = texts;
    model = new ProgramModel(program);
    proof = new Proof(program);
    symbols = program.symbols();
  }

  Program program() {
    return program;
  }

  ProjectTexts texts() {
    return texts;
  }

  ProgramModel model() {
    return model;
  }

  Proof proof() {
    return proof;
  }

  ListingDraft listing(Source source) {
    return listings.computeIfAbsent(source, key -> new ListingDraft(model, source));
  }

  List<ListingDraft> testListings() {
    return texts.testListings().stream().map(this::listing).toList();
  }

  /** The program's listings whose code holds such an operand. The others need not be parsed. */
  List<ListingDraft> listingsWith(Predicate<Operand> wanted) {
    return program.blocks().stream()
        .filter(
            block -> BlockCode.of(block).steps().stream().flatMap(Draft::operands).anyMatch(wanted))
        .map(block -> listing(block.source()))
        .distinct()
        .toList();
  }

  private static Stream<Operand> operands(Step step) {
    return Stream.concat(
        Stream.ofNullable(step.instruction())
            .flatMap(instruction -> instruction.operand().stream()),
        step.actuals().stream().flatMap(actual -> actual.operand().stream()));
  }

  /** Changes lines of the symbol table. A refactoring may do that once. */
  void changeSymbols(Map<Symbols.Entry, Consumer<Symbol>> changes) {
    if (changes.isEmpty()) {
      return;
    }
    Source source = texts.symbolTable();
    var table = new SymbolText(source.text(), source.mnemonics());
    List<SymbolLine> lines = table.root().getLines();
    table
        .command(
            () ->
                changes.forEach(
                    (entry, change) -> change.accept((Symbol) lines.get(entry.line() - 1))))
        .execute();
    edits.addAll(TextEdit.of(source, table.edits()));
    symbols = Symbols.of(source.name(), SymbolTables.parse(table.write(), source.mnemonics()));
  }

  /** As {@link #changeSymbols} leaves them. */
  Symbols symbols() {
    return symbols;
  }

  /** Replaces a part of an operand in a scenario or a variable table. */
  void replace(ProjectTexts.Mention mention, WrittenOperand part, String text) {
    Place whole = mention.place();
    edits.add(
        new TextEdit(
            new Place(
                whole.file(), whole.line(), whole.column() + part.start(), part.text().length()),
            text));
  }

  void move(String file, String newName) {
    moves.put(file, newName);
  }

  void warn(Place place, String id, String format, Object... arguments) {
    conflicts.add(place.problem(Problem.Severity.WARNING, Message.of(id, format, arguments)));
  }

  void refuse(Place place, String id, String format, Object... arguments) {
    refuse(place, Message.of(id, format, arguments));
  }

  void refuse(Place place, Message cause) {
    conflicts.add(place.problem(Problem.Severity.ERROR, cause));
  }

  /** Refuses for an error of the program, whose message becomes the format's argument. */
  void refuse(Problem error, String id, String format) {
    conflicts.add(error.with(Problem.Severity.ERROR, Message.of(id, format, error.message())));
  }

  static Place whole(String file) {
    return new Place(file, 0, 0, 0);
  }

  /** The symbol table stands for the project. */
  Place project() {
    return whole(texts.symbolTable().name());
  }

  Place lineOf(Symbols.Entry entry) {
    return new Place(texts.symbolTable().name(), entry.line(), 1, 0);
  }

  boolean isRefused() {
    return conflicts.stream().anyMatch(Problem::isError);
  }

  Change finish() {
    SortedMap<String, List<TextEdit>> byFile = new TreeMap<>();
    if (!isRefused()) {
      listings.values().forEach(listing -> edits.addAll(listing.edits()));
      byFile.putAll(
          edits.stream().distinct().collect(Collectors.groupingBy(edit -> edit.place().file())));
    }
    if (!byFile.isEmpty()) {
      prove(byFile);
    }
    return isRefused()
        ? new Change(new TreeMap<>(), Map.of(), List.copyOf(conflicts))
        : new Change(byFile, moves, List.copyOf(conflicts));
  }

  private void prove(Map<String, List<TextEdit>> byFile) {
    var text = new ProgramText(program.cpu(), program.text().codePage()).with(symbols);
    for (List<Source> layer : program.text().layers()) {
      text =
          text.plus(
              layer.stream()
                  .map(
                      source ->
                          TextEdit.apply(source, byFile.getOrDefault(source.name(), List.of())))
                  .toList());
    }
    proof
        .check(new StlCompiler().compile(text))
        .forEach(error -> refuse(error, "error-after-change", "after the change, %s"));
  }
}
