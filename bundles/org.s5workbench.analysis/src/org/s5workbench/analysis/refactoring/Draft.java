package org.s5workbench.analysis.refactoring;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/** A refactoring while it is worked out. */
final class Draft {
  private final Program program;
  private final ProjectTexts texts;
  private final Set<TextEdit> edits = new LinkedHashSet<>();
  private final Map<String, String> moves = new HashMap<>();
  private final Set<Problem> conflicts = new LinkedHashSet<>();
  private final Proof proof;

  Draft(Program program, ProjectTexts texts) {
    this.program = program;
    this.texts = texts;
    proof = new Proof(program);
  }

  Program program() {
    return program;
  }

  ProjectTexts texts() {
    return texts;
  }

  Proof proof() {
    return proof;
  }

  /** Those of the program and of its scenarios. */
  List<Source> listings() {
    return Stream.concat(program.text().sources().stream(), texts.testListings().stream()).toList();
  }

  void add(TextEdit edit) {
    edits.add(edit);
  }

  void move(String file, String newName) {
    moves.put(file, newName);
  }

  void warn(Place place, String message) {
    conflicts.add(place.problem(Problem.Severity.WARNING, message));
  }

  void refuse(Place place, String message) {
    conflicts.add(place.problem(Problem.Severity.ERROR, message));
  }

  /** About a file as a whole; the symbol table stands for the project. */
  void refuse(String file, String message) {
    conflicts.add(Problem.inFile(Problem.Severity.ERROR, file, message));
  }

  void conflict(Problem cause, String prefix) {
    var place = new Place(cause.file(), cause.line(), cause.column(), cause.length());
    conflicts.add(place.problem(cause.severity(), prefix + cause.message()));
  }

  boolean isRefused() {
    return conflicts.stream().anyMatch(Problem::isError);
  }

  /** A field of an entry's line in the symbol table: 0 is the operand, 1 the name. */
  Place symbolField(Symbols.Entry entry, int field) {
    Source table = texts.symbolTable();
    String[] fields =
        table.text().lines().skip(entry.line() - 1L).findFirst().orElse("").split("\t", -1);
    int start = field == 0 ? 0 : fields[0].length() + 1;
    String text = fields[field].strip();
    return new Place(
        table.name(), entry.line(), start + fields[field].indexOf(text) + 1, text.length());
  }

  /** As the edits so far leave them. */
  Symbols symbols() {
    Source table = TextEdit.apply(texts.symbolTable(), List.copyOf(edits));
    return table.equals(texts.symbolTable())
        ? program.symbols()
        : Symbols.of(table.name(), SymbolTables.parse(table.text(), table.mnemonics()));
  }

  Change finish() {
    if (!isRefused() && !edits.isEmpty()) {
      Map<String, List<TextEdit>> byFile =
          edits.stream().collect(Collectors.groupingBy(edit -> edit.place().file()));
      var text = new ProgramText(program.cpu(), program.text().codePage()).with(symbols());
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
          .forEach(found -> conflict(found, "after the change, "));
    }
    return isRefused()
        ? new Change(List.of(), Map.of(), List.copyOf(conflicts))
        : new Change(List.copyOf(edits), moves, List.copyOf(conflicts));
  }
}
