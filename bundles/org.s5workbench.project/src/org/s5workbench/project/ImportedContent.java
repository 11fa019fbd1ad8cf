package org.s5workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.formats.DecodedText;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.formats.ProgramFile;
import org.s5workbench.formats.ProgramTexts;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.formats.XlsxFiles;
import org.s5workbench.model.Project;
import org.s5workbench.model.Symbol;
import org.s5workbench.project.internal.ForeignListing;
import org.s5workbench.project.internal.PrinterCodes;
import org.s5workbench.project.internal.TypedListing;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Disassembler;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;

/** What the files of one import hold. Notes the name of a program file in the settings. */
final class ImportedContent {
  private final Project settings;
  private final ProjectFolder folder;
  private final TextReader reader;
  private final ImportSources sources;
  private final ImportedCodePage codePage;
  private final ImportedSymbols symbols;
  private final List<AnnotatedBlock> binaries = new ArrayList<>();
  private final Map<BlockId, String> typed = new HashMap<>();
  private final Map<BlockId, Path> origins = new HashMap<>();
  private final Map<BlockId, Integer> printedLengths = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Symbol> legend = new ArrayList<>();
  private ProgramExtras extras = ProgramExtras.NONE;
  private Optional<BlockId> fragmentBlock = Optional.empty();
  private Optional<Project> zippedSettings = Optional.empty();

  ImportedContent(ProjectFolder folder, Overrides overrides, Optional<Mnemonics> symbolMnemonics)
      throws ProjectException {
    this.folder = folder;
    reader = new TextReader(overrides);
    settings = folder.settings();
    sources = new ImportSources(reader, problems::add);
    codePage = new ImportedCodePage(folder, overrides, problems::add);
    symbols =
        new ImportedSymbols(
            folder, () -> reader.hint(settings.getCodePage()), symbolMnemonics, problems::add);
  }

  /** The block of statements that name none. */
  void fragmentBlock(Optional<BlockId> block) {
    fragmentBlock = block;
  }

  /** Reads all that a path stands for. One faulty file of a folder does not stop the rest. */
  void read(Path given, Runnable progress) throws ProjectException {
    List<Path> files = sources.of(given);
    int blocksBefore = origins.size();
    List<FormatException> faults = new ArrayList<>();
    for (Path file : files) {
      progress.run();
      try {
        readFile(file);
      } catch (FormatException e) {
        faults.add(e);
        Problem.Severity severity =
            e.isOtherKind() ? Problem.Severity.WARNING : Problem.Severity.ERROR;
        problems.add(
            e.problem().with(severity, e.problem().reason().plus(". The file is left out")));
      }
    }
    if (!faults.isEmpty() && origins.size() == blocksBefore) {
      throw new ProjectException(faults.get(0).problem());
    }
  }

  /** A file that cannot be read gives a FormatException; two that disagree stop the import. */
  private void readFile(Path file) throws FormatException, ProjectException {
    byte[] bytes = bytesOf(file);
    if (sources.isUnpacked(file) && file.endsWith(SettingsFile.NAME)) {
      zippedSettings =
          Optional.of(SettingsFile.parse(file.toString(), reader.decode(file, bytes).text()));
    } else if (sources.isUnpacked(file) && file.endsWith(ProjectFolder.EXTRAS)) {
      addExtras(file, ProgramExtras.parse(file.toString(), reader.decode(file, bytes).text()));
    } else if (SymbolFiles.isNamedLikeOne(file.toString()) || XlsxFiles.isWorkbook(bytes)) {
      symbols.read(file, bytes);
      codePage.noteText(file, bytes);
    } else if (ProgramLoader.isS5d(file, bytes)) {
      readProgramFile(file, bytes);
    } else {
      byte[] text = PrinterCodes.dropFrom(bytes);
      readText(file, text);
      codePage.noteText(file, text);
    }
  }

  private byte[] bytesOf(Path file) throws FormatException {
    try {
      return sources.bytesOf(file);
    } catch (ProjectException e) {
      throw new FormatException(e.problem());
    }
  }

  private void readProgramFile(Path file, byte[] bytes) throws FormatException, ProjectException {
    ReadResult<ProgramFile> read = codePage.readProgram(file, bytes);
    problems.addAll(read.problems());
    for (AnnotatedBlock block : read.content().blocks()) {
      claim(block.block().id(), file);
      binaries.add(block);
    }
    addExtras(file, read.content().extras());
    if (settings.getProgramFile() == null) {
      settings.setProgramFile(SettingsFile.nameOf(file));
    }
  }

  private void addExtras(Path file, ProgramExtras more) throws ProjectException {
    Optional<String> lost = extras.firstLostTo(more);
    if (lost.isPresent()) {
      throw new ProjectException(
          file,
          "extras-twice",
          "another %s is in an earlier file, so nothing was imported",
          lost.get());
    }
    extras = extras.merge(more);
  }

  private void readText(Path file, byte[] bytes) throws FormatException, ProjectException {
    DecodedText decoded = reader.read(file, bytes, settings.getCodePage());
    Optional<ForeignListing> foreign = ForeignListing.read(file.toString(), decoded.text());
    ForeignListing converted = foreign.isPresent() ? foreign.get() : typed(file, decoded.text());
    List<Listings.Part> parts = Listings.split(converted.listing());
    if (parts.isEmpty()) {
      if (UserFiles.hasExtension(file, "stl") || !symbols.readIfSymbols(file, bytes)) {
        throw FormatException.otherKind(
            file.toString(),
            0,
            "unknown-file",
            "this is no S5D file, no symbol list (.SEQ, .csv), and no listing with a line such as OB 1");
      }
      return;
    }
    for (Listings.Part part : parts) {
      if (!part.text().equals(typed.get(part.block()))) {
        claim(part.block(), file);
        typed.put(part.block(), part.text());
      }
    }
    problems.addAll(decoded.problems());
    problems.addAll(converted.problems());
    legend.addAll(converted.legend());
    printedLengths.putAll(converted.lengths());
  }

  private ForeignListing typed(Path file, String text) throws FormatException {
    TypedListing read = TypedListing.read(file.toString(), text);
    List<Problem> guesses = read.problems();
    if (read.fragment()) {
      BlockId block =
          fragmentBlock
              .or(() -> BlockId.parse(file.getFileName().toString().replaceFirst("\\.[^.]*$", "")))
              .orElseThrow(
                  () ->
                      new FormatException(
                          file.toString(),
                          "no-block-named",
                          "the text does not say which block it is; name the block with %s, or write a first line such as PB 1",
                          "--block"));
      read = TypedListing.read(file.toString(), block + "\n" + text);
      // The guesses of the first reading have the file's own line numbers.
      guesses =
          Stream.concat(guesses.stream(), read.problems().stream().filter(it -> it.line() == 0))
              .toList();
    }
    return new ForeignListing(read.listing(), List.of(), Map.of(), guesses);
  }

  /** The settings of a project that came in a ZIP. */
  Optional<Project> zippedSettings() {
    return zippedSettings;
  }

  /** Whether a listing has a line that is valid only in the other mnemonics. */
  boolean hasOtherMnemonics() {
    List<Source> listings = new ArrayList<>();
    typed.forEach((id, text) -> listings.add(new Source(id.toString(), text, folder.mnemonics())));
    var text = new ProgramText(folder.cpu(), settings.getCodePage()).with(symbols.index());
    return new StlCompiler()
        .compile(text.plus(listings)).problems().stream()
            .anyMatch(problem -> problem.code() == Problem.Code.OTHER_MNEMONICS);
  }

  /** Titles and comments, as they were read. */
  Stream<String> comments() {
    return Stream.of(
            ProgramTexts.of(new ProgramFile(binaries, extras)),
            symbols.table().stream()
                .flatMap(table -> symbols.index().entries().stream())
                .map(Symbols.Entry::comment),
            typed.values().stream()
                .flatMap(String::lines)
                .filter(line -> line.contains(";") || line.matches("(?i)(?:SEGMENT|NETZWERK) .*"))
                .map(line -> line.replaceFirst("(?i)^(?:(?:SEGMENT|NETZWERK) +\\d*|[^;]*;)", "")))
        .flatMap(texts -> texts)
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  /** Call it once all files are read. */
  void addLegend() throws ProjectException {
    symbols.addLegend(legend);
  }

  private void claim(BlockId id, Path file) throws ProjectException {
    Path earlier = origins.putIfAbsent(id, file);
    if (earlier != null) {
      String where = earlier.equals(file) ? "stands twice in this file" : "is also in " + earlier;
      throw new ProjectException(file, "block-twice", "%s %s, so nothing was imported", id, where);
    }
  }

  SortedMap<BlockId, String> listings(CpuProfile cpu) {
    SortedMap<BlockId, String> listings =
        new Disassembler(cpu, folder.mnemonics(), settings.getCodePage(), symbols.index())
            .disassemble(binaries);
    listings.putAll(typed);
    return listings;
  }

  ProgramText text(CpuProfile cpu) {
    List<Source> all = new ArrayList<>();
    listings(cpu)
        .forEach((id, text) -> all.add(new Source(id.toString(), text, folder.mnemonics())));
    return new ProgramText(cpu, settings.getCodePage()).with(symbols.index()).plus(all);
  }

  ImportedSymbols symbols() {
    return symbols;
  }

  ProgramExtras extras() {
    return extras;
  }

  /**
   * The problems of reading, and a warning for each block that is not as long as its print says.
   */
  List<Problem> problems(Program imported) {
    List<Problem> all = new ArrayList<>(problems);
    Set<String> faulty =
        imported.problems().stream()
            .filter(Problem::isError)
            .map(Problem::file)
            .collect(Collectors.toSet());
    for (CompiledBlock block : imported.blocks()) {
      int words = block.binary().length();
      int printed = printedLengths.getOrDefault(block.id(), words);
      if (words != printed && !faulty.contains(block.source().name())) {
        Message message =
            Message.of(
                "other-printed-length",
                "%s has %d words, but its page head says %d; the print may be cut",
                block.id(),
                words,
                printed);
        all.add(Problem.warning(origins.get(block.id()).toString(), 0, message));
      }
    }
    return all;
  }
}
