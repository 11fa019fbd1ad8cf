package org.s5workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.Project;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** Makes a project from program and symbol files, or adds them to one. */
public final class Importer {
  private static final int SAMPLES = 3;

  private final Overrides overrides;
  private Optional<Mnemonics> symbolMnemonics = Optional.empty();
  private Optional<BlockId> block = Optional.empty();
  private boolean overwrite;
  private Runnable progress = () -> {};

  /**
   * What an import did.
   *
   * @param program the whole project as it is now, with the problems of reading and checking
   * @param notes sentences on other settings that were chosen, and on where replaced files are kept
   */
  public record Result(
      ProjectFolder folder,
      Program program,
      int blocks,
      int symbols,
      boolean cpuProposed,
      List<String> notes) {
    public Result(
        ProjectFolder folder, Program program, int blocks, int symbols, boolean cpuProposed) {
      this(folder, program, blocks, symbols, cpuProposed, List.of());
    }
  }

  /** The files, read with these settings for this project. */
  private record Reading(Overrides settings, ProjectFolder folder, ImportedContent content) {}

  /** Without a CPU, the first that fits the program is chosen. */
  public Importer(Overrides overrides) {
    this.overrides = overrides;
  }

  /** The language of the symbol list; without it, the operands' letters decide. */
  public Importer symbolMnemonics(Mnemonics mnemonics) {
    symbolMnemonics = Optional.ofNullable(mnemonics);
    return this;
  }

  /** The block of a text that has statements, but names none. It may be null. */
  public Importer block(BlockId id) {
    block = Optional.ofNullable(id);
    return this;
  }

  /** Whether blocks and symbols that the project has already may be replaced. */
  public Importer overwrite(boolean allowed) {
    overwrite = allowed;
    return this;
  }

  /** Is told of each step before anything is written; it may throw to cancel. */
  public Importer progress(Runnable listener) {
    progress = listener;
    return this;
  }

  /**
   * A few titles and comments of the files as an import would read them, above all those that
   * depend on the code page. Nothing is written.
   */
  public List<String> sample(List<Path> files, Path into) throws ProjectException {
    return read(files, into, overrides)
        .content()
        .comments()
        .distinct()
        .sorted(Comparator.comparing(text -> text.chars().allMatch(c -> c <= '~')))
        .limit(SAMPLES)
        .toList();
  }

  /**
   * Writes nothing if a file that was named cannot be read, or something would be overwritten
   * without permission. If this very import was interrupted, that is undone first.
   */
  public Result run(List<Path> files, Path into) throws ProjectException {
    List<String> notes = new ArrayList<>();
    UnfinishedImport.undoIfOf(files, into).ifPresent(kept -> notes.add(keptIn(kept)));
    boolean exists = ProjectFolder.isProject(into);
    Reading reading = inBestSettings(files, into, exists);
    ProjectFolder folder = reading.folder();
    ImportedContent content = reading.content();
    if (!exists) {
      notes.addAll(chosenSettings(folder));
    }
    boolean proposed = !exists && reading.settings().cpu().isEmpty();
    if (proposed) {
      SettingsFile.ownCpu(folder.settings())
          .setProfile(
              CpuProposal.choose(
                      cpu -> {
                        progress.run();
                        return content.text(cpu);
                      })
                  .cpu());
    }
    SortedMap<BlockId, String> listings = content.listings(folder.cpu());
    Map<Path, byte[]> writes = new LinkedHashMap<>();
    Optional<Program> old =
        exists ? Optional.of(LoadedProgram.load(into, Overrides.NONE).compile()) : Optional.empty();
    for (var listing : listings.entrySet()) {
      writes.put(fileFor(listing.getKey(), folder, old), UserFiles.utf8(listing.getValue()));
    }
    addOtherFiles(folder, content, writes);
    requireReadable(writes);
    progress.run();
    UnfinishedImport.write(into, files, writes).ifPresent(kept -> notes.add(keptIn(kept)));
    Program imported = LoadedProgram.load(into, Overrides.NONE).compile();
    Program program = imported.plus(content.problems(imported));
    return new Result(folder, program, listings.size(), content.symbols().count(), proposed, notes);
  }

  private static String keptIn(Path backup) {
    return "The files that were replaced are kept in " + backup + ".";
  }

  private List<String> chosenSettings(ProjectFolder folder) {
    List<String> notes = new ArrayList<>();
    if (folder.mnemonics() != overrides.mnemonicsOrDefault()) {
      notes.add("Took " + folder.mnemonics().title() + " mnemonics, as the listings have them.");
    }
    if (folder.settings().getCodePage() != overrides.codePageOrDefault()) {
      notes.add("Took code page " + folder.settings().getCodePage().code() + " for the project.");
    }
    return notes;
  }

  /** What the files tell of their own settings may call for a second reading. */
  private Reading inBestSettings(List<Path> files, Path into, boolean exists)
      throws ProjectException {
    Reading first = read(files, into, overrides);
    Optional<Project> zipped = first.content().zippedSettings();
    if (zipped.isPresent()) {
      return read(
          files,
          into,
          overrides
              .withCpu(
                  overrides
                      .cpu()
                      .orElse(exists ? null : SettingsFile.ownCpu(zipped.get()).getProfile()))
              .withMnemonics(zipped.get().getMnemonics())
              .withCodePage(overrides.codePage().orElse(zipped.get().getCodePage())));
    }
    if (exists || overrides.mnemonics().isPresent() || !first.content().hasOtherMnemonics()) {
      return first;
    }
    Reading german = read(files, into, overrides.withMnemonics(Mnemonics.GERMAN));
    return german.content().hasOtherMnemonics() ? first : german;
  }

  private Reading read(List<Path> files, Path into, Overrides settings) throws ProjectException {
    ProjectFolder folder =
        ProjectFolder.isProject(into)
            ? ProjectFolder.open(into)
            : new ProjectFolder(
                into,
                SettingsFile.create(
                    settings.cpu().orElse(CpuProfile.USUAL),
                    settings.mnemonicsOrDefault(),
                    settings.codePageOrDefault()));
    requireSameSettings(folder, settings);
    var content = new ImportedContent(folder, settings, symbolMnemonics);
    content.fragmentBlock(block);
    for (Path given : files) {
      content.read(given, progress);
    }
    content.addLegend();
    return new Reading(settings, folder, content);
  }

  private static void requireSameSettings(ProjectFolder folder, Overrides overrides)
      throws ProjectException {
    CodePage codePage = folder.settings().getCodePage();
    if (overrides.cpu().orElse(folder.cpu()) != folder.cpu()
        || overrides.mnemonics().orElse(folder.mnemonics()) != folder.mnemonics()
        || overrides.codePage().orElse(codePage) != codePage) {
      throw new ProjectException(
          folder.root(),
          "other-settings",
          "this project is set to CPU %s, mnemonics %s and code page %s; import with those, or into a new folder",
          folder.cpu().code(),
          folder.mnemonics().code(),
          codePage.code());
    }
  }

  /** A block that the project has is replaced in its own file; no other block is touched. */
  private Path fileFor(BlockId id, ProjectFolder folder, Optional<Program> old)
      throws ProjectException {
    Path file =
        old.flatMap(program -> program.block(id))
            .map(block -> folder.root().getFileSystem().getPath(block.source().name()))
            .orElse(folder.root().resolve(ProjectFolder.blockFile(id)));
    requireFree(file);
    for (CompiledBlock other : old.map(Program::blocks).orElse(List.of())) {
      if (!other.id().equals(id) && other.source().name().equals(file.toString())) {
        throw new ProjectException(
            file,
            "file-holds-other-block",
            "%s would replace this file, which holds %s; move that to a file of its own first",
            id,
            other.id());
      }
    }
    return file;
  }

  private void addOtherFiles(
      ProjectFolder folder, ImportedContent content, Map<Path, byte[]> writes)
      throws ProjectException {
    Path symbols = folder.root().resolve(ProjectFolder.SYMBOLS);
    if (content.symbols().table().isPresent()) {
      if (!content.symbols().onlyAdds()) {
        requireFree(symbols);
      }
      writes.put(symbols, UserFiles.utf8(SymbolTables.toText(content.symbols().table().get())));
    } else if (!Files.exists(symbols)) {
      writes.put(symbols, new byte[0]);
    }
    if (!content.extras().isEmpty()) {
      Path extras = folder.root().resolve(ProjectFolder.EXTRAS);
      ProgramExtras old = folder.extras();
      Optional<String> lost = old.firstLostTo(content.extras());
      if (lost.isPresent() && !overwrite) {
        throw taken(extras, "it holds another " + lost.get());
      }
      writes.put(extras, UserFiles.utf8(old.merge(content.extras()).toText()));
    }
    // Last, so that a folder is a project only once it is whole.
    writes.put(
        folder.root().resolve(SettingsFile.NAME),
        UserFiles.utf8(SettingsFile.edit(folder.settingsText(), folder.settings())));
  }

  /** Files that are each within the limits may add up to one that is not. */
  private static void requireReadable(Map<Path, byte[]> writes) throws ProjectException {
    try {
      for (var write : writes.entrySet()) {
        new TextReader(Overrides.NONE).decode(write.getKey(), write.getValue());
      }
    } catch (ProjectException e) {
      Problem fault = e.problem();
      throw new ProjectException(
          fault.with(fault.severity(), fault.reason().plus("; so nothing was imported")));
    }
  }

  private void requireFree(Path file) throws ProjectException {
    if (!overwrite && Files.exists(file) && UserFiles.read(file).length > 0) {
      throw taken(file, "the file exists");
    }
  }

  private static ProjectException taken(Path file, String cause) {
    return new ProjectException(
        file,
        "import-would-overwrite",
        "%s already, so nothing was imported; choose another folder, or allow overwriting (%s)",
        cause,
        "--overwrite");
  }
}
