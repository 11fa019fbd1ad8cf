package org.s5workbench.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Symbols;

/** The symbols of one import. Notes the name and style of a STEP 5 list in the settings. */
final class ImportedSymbols {
  private final ProjectFolder folder;
  private final Supplier<CodePageHint> hint;
  private final Optional<Mnemonics> language;
  private final Consumer<Problem> problems;
  private SymbolTable table;
  private Symbols index;
  private boolean onlyAdds;

  ImportedSymbols(
      ProjectFolder folder,
      Supplier<CodePageHint> hint,
      Optional<Mnemonics> language,
      Consumer<Problem> problems)
      throws ProjectException {
    this.folder = folder;
    this.hint = hint;
    this.language = language;
    this.problems = problems;
    index = Symbols.of(ProjectFolder.SYMBOLS, folder.symbolTable());
  }

  void read(Path file, byte[] bytes) throws FormatException {
    add(file, parse(file, bytes));
  }

  /** For a file whose name tells nothing, as a spreadsheet's .txt: most lines must be symbols. */
  boolean readIfSymbols(Path file, byte[] bytes) {
    try {
      ReadResult<SymbolFiles.Content> read = parse(file, bytes);
      Symbols found = Symbols.of("", read.content().table());
      long named = found.entries().stream().filter(entry -> !entry.name().isEmpty()).count();
      if (named <= found.problems().size()) {
        return false;
      }
      add(file, read);
      return true;
    } catch (FormatException noSymbols) {
      return false;
    }
  }

  private ReadResult<SymbolFiles.Content> parse(Path file, byte[] bytes) throws FormatException {
    return SymbolFiles.read(file.toString(), bytes, hint.get(), language, folder.mnemonics());
  }

  private void add(Path file, ReadResult<SymbolFiles.Content> read) {
    read.problems().forEach(problems);
    SymbolTable translated = SymbolTables.translate(read.content().table(), folder.mnemonics());
    if (table == null) {
      table = translated;
      read.content()
          .style()
          .ifPresent(
              style -> {
                folder.settings().setSymbolFile(SettingsFile.nameOf(file));
                folder.settings().setSymbolFileMnemonics(read.content().table().getMnemonics());
                folder.settings().setSymbolFileStyle(style.toText());
              });
    } else {
      SymbolTables.merge(table, translated);
    }
    index = Symbols.of(ProjectFolder.SYMBOLS, table);
  }

  /** Adds the symbols that only prints have explained. Call it once all files are read. */
  void addLegend(List<Symbol> legend) throws ProjectException {
    Set<String> known =
        index.entries().stream()
            .map(Symbols.Entry::name)
            .collect(Collectors.toCollection(HashSet::new));
    List<Symbol> fresh = legend.stream().filter(symbol -> known.add(symbol.getName())).toList();
    if (!fresh.isEmpty()) {
      onlyAdds = table == null;
      table = onlyAdds ? folder.symbolTable(Overrides.NONE, this::noteOfOwnTable) : table;
      table.getLines().addAll(fresh);
      index = Symbols.of(ProjectFolder.SYMBOLS, table);
    }
  }

  /** A spreadsheet's table may lose columns when it is written anew. */
  private void noteOfOwnTable(Problem problem) {
    if (problem.isError()) {
      onlyAdds = false;
    } else {
      problems.accept(problem);
    }
  }

  /** The project's own, unless the import has brought some. */
  Symbols index() {
    return index;
  }

  /** Empty if the import has brought none. */
  Optional<SymbolTable> table() {
    return Optional.ofNullable(table);
  }

  /** Whether the new table holds all of the project's own. */
  boolean onlyAdds() {
    return onlyAdds;
  }

  int count() {
    return table == null ? 0 : index.entries().size();
  }
}
