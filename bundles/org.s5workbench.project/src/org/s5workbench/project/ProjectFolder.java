package org.s5workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.Cpu;
import org.s5workbench.model.Project;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.project.output.RealPaths;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Listings;

/** A project on disk, with the settings that it had when it was opened. */
public final class ProjectFolder {
  public static final String BLOCKS = "blocks";

  /** Holds scenarios; listings in it are theirs, and no part of the program. */
  public static final String TESTS = "tests";

  public static final String SYMBOLS = "symbols.tsv";
  public static final String EXTRAS = "extras.txt";

  private final Path root;
  private final Project settings;
  private final String settingsText;

  ProjectFolder(Path root, Project settings) {
    this(root, settings, SettingsFile.toText(settings));
  }

  private ProjectFolder(Path root, Project settings, String settingsText) {
    this.root = root;
    this.settingsText = settingsText;
    this.settings = settings;
    Path name = root.toAbsolutePath().normalize().getFileName();
    settings.setName(name == null ? "" : name.toString());
  }

  public static boolean isProject(Path folder) {
    return Files.isRegularFile(folder.resolve(SettingsFile.NAME));
  }

  /** The project folder that this file or folder lies in, or is. */
  public static Optional<Path> enclosing(Path path) {
    return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(ProjectFolder::isProject)
        .findFirst();
  }

  /** Fails too if an import into the folder was not finished. */
  public static ProjectFolder open(Path root) throws ProjectException {
    UnfinishedImport.refuse(root);
    if (!isProject(root)) {
      throw new ProjectException(
          root,
          "not-a-project",
          "this is not a project folder, since it has no %s; 's5 import' makes one",
          SettingsFile.NAME);
    }
    return open(root, UserFiles.readText(root.resolve(SettingsFile.NAME)));
  }

  /** The project as it would be with these settings, such as those of an unsaved editor. */
  public static ProjectFolder open(Path root, String settingsText) throws ProjectException {
    UnfinishedImport.refuse(root);
    String file = root.resolve(SettingsFile.NAME).toString();
    return new ProjectFolder(root, SettingsFile.parse(file, settingsText), settingsText);
  }

  /** Makes a project with an empty OB 1 and an empty symbol table. It overwrites nothing. */
  public static ProjectFolder create(Path root, CpuProfile cpu, Mnemonics mnemonics)
      throws ProjectException {
    var folder = new ProjectFolder(root, SettingsFile.create(cpu, mnemonics, CodePage.DOS_437));
    var cycle = new BlockId(BlockType.OB, 1);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(root.resolve(blockFile(cycle)), UserFiles.utf8(Listings.newBlock(cycle, "", "")));
    files.put(root.resolve(SYMBOLS), new byte[0]);
    files.put(
        root.resolve(SettingsFile.NAME), UserFiles.utf8(SettingsFile.toText(folder.settings)));
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new ProjectException(
            file, "file-exists", "the file exists already; choose another folder");
      }
    }
    UserFiles.writeAll(files);
    return folder;
  }

  /** Where a new block goes, relative to the project folder. */
  public static Path blockFile(BlockId id) {
    return Path.of(BLOCKS, id.type().name() + id.number() + ".stl");
  }

  /** Whether a file at this path, relative to the project folder, is a listing of the program. */
  public static boolean isListing(Path relative) {
    return UserFiles.hasExtension(relative, "stl") && !isPassedOver(relative);
  }

  static boolean isPassedOver(Path relative) {
    return relative.startsWith(TESTS) || isHidden(relative);
  }

  static boolean isHidden(Path relative) {
    return IntStream.range(0, relative.getNameCount())
        .anyMatch(i -> relative.getName(i).toString().startsWith("."));
  }

  public Path root() {
    return root;
  }

  /** The settings, without symbols and listings. */
  public Project settings() {
    return settings;
  }

  /** The settings file as it was read. */
  String settingsText() {
    return settingsText;
  }

  public CpuProfile cpu() {
    return SettingsFile.ownCpu(settings).getProfile();
  }

  /** The project folder of a CPU of the rack. */
  public Path folderOf(Cpu cpu) {
    return cpu.getFolder() == null
        ? root
        : root.resolve(cpu.getFolder().replace('\\', '/')).normalize();
  }

  /** A CPU for the rack, whose program is another project. */
  public Cpu partner(Path folder) throws ProjectException {
    Path other = RealPaths.of(open(folder).root());
    if (settings.getRack().getCpus().stream()
        .anyMatch(cpu -> RealPaths.of(folderOf(cpu)).equals(other))) {
      throw new ProjectException(folder, "in-rack-already", "this project is in the rack already");
    }
    try {
      return RackLine.partner(RealPaths.relative(RealPaths.of(root), other));
    } catch (NotationException e) {
      throw new ProjectException(Problem.error(folder.toString(), 0, e.reason()));
    }
  }

  public Mnemonics mnemonics() {
    return settings.getMnemonics();
  }

  /** The listings of the program, sorted. A project inside this one keeps its own. */
  public List<Path> listingFiles() throws ProjectException {
    return ListingSearch.in(root);
  }

  /**
   * Copies the project into a folder, under its own name or else with a number. An earlier copy is
   * used again while its files are unchanged, and never overwritten.
   *
   * @return the copy
   */
  public Path copyInto(Path parent) throws ProjectException {
    return ProjectCopy.make(root, settings.getName(), parent);
  }

  /** Empty if the project has no symbol file. */
  public SymbolTable symbolTable() throws ProjectException {
    return symbolTable(Overrides.NONE, doubt -> {});
  }

  SymbolTable symbolTable(Overrides overrides, Consumer<Problem> problems) throws ProjectException {
    Path file = root.resolve(SYMBOLS);
    return symbolTable(
        Files.exists(file) ? UserFiles.readText(file, overrides, problems) : "",
        overrides.mnemonics().orElse(mnemonics()),
        problems);
  }

  /**
   * What a spreadsheet has saved is an error, since editors and refactorings change the file by its
   * tabs. It is read all the same, so that no other error follows from it.
   */
  SymbolTable symbolTable(String text, Mnemonics mnemonics, Consumer<Problem> problems) {
    SymbolTable plain = SymbolTables.parse(text, mnemonics);
    Optional<SymbolTable> sheet = SymbolTables.asSavedBySpreadsheet(text, plain);
    if (sheet.isPresent()) {
      String file = root.resolve(SYMBOLS).toString();
      Message message =
          Message.of(
              "symbols-from-spreadsheet",
              "the table has a spreadsheet's separators, quotes or order of columns, but needs operand TAB symbol TAB comment; convert it with: s5 import \"%s\" --into \"%s\" --overwrite",
              file,
              root);
      problems.accept(Problem.error(file, 1, message));
    }
    return sheet.orElse(plain);
  }

  ProgramExtras extras() throws ProjectException {
    Path file = root.resolve(EXTRAS);
    try {
      return Files.exists(file)
          ? ProgramExtras.parse(file.toString(), UserFiles.readText(file))
          : ProgramExtras.NONE;
    } catch (FormatException e) {
      throw new ProjectException(e.problem());
    }
  }
}
