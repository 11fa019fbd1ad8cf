package org.s5workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.Project;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Respelling;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/**
 * The new texts of a project's files for other mnemonics or another code page. It writes nothing.
 * The program is assembled before and after, and any difference in its bytes is a problem.
 */
public final class Conversion {
  /** Gives the exact text of a file, line ends included. */
  public interface Texts {
    String read(Path file) throws ProjectException;
  }

  private final Texts texts;
  private final ProjectFolder folder;
  private final Project target;
  private final Respelling respelling;
  private final Problem.Severity otherBytes;
  private final SortedMap<Path, String> changes = new TreeMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private ProgramText before;
  private ProgramText after;

  private Conversion(
      Texts texts,
      ProjectFolder folder,
      Project target,
      Respelling respelling,
      Problem.Severity otherBytes) {
    this.texts = texts;
    this.folder = folder;
    this.target = target;
    this.respelling = respelling;
    this.otherBytes = otherBytes;
  }

  /** Translates the program's listings, the symbol table and the settings. */
  public static Conversion toMnemonics(Path root, Mnemonics to, Texts texts)
      throws ProjectException {
    ProjectFolder folder = open(root, texts);
    Project target = open(root, texts).settings();
    target.setMnemonics(to);
    Respelling respelling = Respelling.between(folder.mnemonics(), to, target.getCodePage());
    return new Conversion(texts, folder, target, respelling, Problem.Severity.ERROR).run();
  }

  /**
   * @param keepBytes if true, texts get the characters that their bytes have in the new code page;
   *     if false, they keep their characters, and each that gets other bytes has a warning
   */
  public static Conversion toCodePage(Path root, CodePage to, boolean keepBytes, Texts texts)
      throws ProjectException {
    ProjectFolder folder = open(root, texts);
    Project target = open(root, texts).settings();

    target.setCodePage(to);
    return keepBytes
        ? new Conversion(
                texts,
                folder,
                target,
                Respelling.between(folder.settings().getCodePage(), to),
                Problem.Severity.ERROR)
            .run()
        : new Conversion(texts, folder, target, Respelling.NONE, Problem.Severity.WARNING).run();
  }

  private static ProjectFolder open(Path root, Texts texts) throws ProjectException {
    return ProjectFolder.open(root, texts.read(root.resolve(SettingsFile.NAME)));
  }

  private Conversion run() throws ProjectException {
    put(folder.root().resolve(SettingsFile.NAME), SettingsFile.edit(folder.settingsText(), target));
    Path symbolFile = folder.root().resolve(ProjectFolder.SYMBOLS);
    String symbols = Files.exists(symbolFile) ? read(symbolFile) : "";
    folder.symbolTable(symbols, folder.mnemonics(), problems::add);
    String newSymbols = respelling.symbolTable(symbols);
    if (!symbols.equals(newSymbols)) {
      put(symbolFile, newSymbols);
    }
    before = withoutBlocks(folder.settings(), symbolFile, symbols);
    after = withoutBlocks(target, symbolFile, newSymbols);
    problems.addAll(new ByteComparison(before, after, otherBytes).ofSymbols(symbolFile.toString()));
    List<Source> sources = new ArrayList<>();
    for (Path file : folder.listingFiles()) {
      sources.add(new Source(file.toString(), read(file), folder.mnemonics()));
    }
    for (Source source : convert(sources)) {
      put(Path.of(source.name()), source.text());
    }
    return this;
  }

  private ProgramText withoutBlocks(Project settings, Path symbolFile, String symbols) {
    return new ProgramText(folder.cpu(), settings.getCodePage())
        .with(
            Symbols.of(
                symbolFile.toString(), SymbolTables.parse(symbols, settings.getMnemonics())));
  }

  /** Respells listings that belong together, and adds a problem for each change of their bytes. */
  public List<Source> convert(List<Source> sources) {
    List<Source> converted = new ArrayList<>();
    for (Source source : sources) {
      Mnemonics mnemonics = changesMnemonics() ? target.getMnemonics() : source.mnemonics();
      converted.add(
          new Source(
              source.name(), respelling.listing(source.text()), mnemonics, source.firstLine()));
    }
    problems.addAll(
        new ByteComparison(before.plus(sources), after.plus(converted), otherBytes).ofBlocks());
    return converted;
  }

  /** The text of a file before the conversion. */
  public String read(Path file) throws ProjectException {
    return texts.read(file);
  }

  /** Gives a file its new text. */
  public void put(Path file, String text) throws ProjectException {
    if (!text.equals(read(file))) {
      changes.put(file, text);
    }
  }

  public void report(Problem problem) {
    problems.add(problem);
  }

  /** The project before the conversion. */
  public ProjectFolder folder() {
    return folder;
  }

  public boolean changesMnemonics() {
    return target.getMnemonics() != folder.mnemonics();
  }

  public Respelling respelling() {
    return respelling;
  }

  /** The new text of each file that changes. */
  public SortedMap<Path, String> changes() {
    return Collections.unmodifiableSortedMap(changes);
  }

  /** With an error among them, the changes must not be written. */
  public List<Problem> problems() {
    return Collections.unmodifiableList(problems);
  }
}
