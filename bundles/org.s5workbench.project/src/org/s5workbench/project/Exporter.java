package org.s5workbench.project;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.s5workbench.formats.CsvFiles;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.formats.ProgramFile;
import org.s5workbench.formats.S5dFiles;
import org.s5workbench.formats.SeqFiles;
import org.s5workbench.formats.SeqStyle;
import org.s5workbench.formats.SymbolFile;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.formats.WriteResult;
import org.s5workbench.formats.XlsxFiles;
import org.s5workbench.model.Project;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputGuard.Output;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/**
 * Writes the files that STEP 5 reads. A file of another kind is never replaced. A file that was not
 * written from the same source is kept as a backup, and a warning names it.
 */
public final class Exporter {
  private Exporter() {}

  /**
   * Checks the program and, unless it has errors, writes its S5D file.
   *
   * @return the program, with all problems of checking and writing
   */
  public static Program writeProgram(LoadedProgram loaded, Path file) throws ProjectException {
    Program program = loaded.compile();
    if (program.hasErrors()) {
      return program;
    }
    WriteResult result = programFile(loaded, program, file);
    return program
        .plus(result.problems())
        .plus(loaded.guard().write(new Output(OutputKind.PROGRAM, file, result.bytes())));
  }

  /** As {@link #writeProgram}, with the project's symbol list: both are written, or neither. */
  public static Program writeProject(
      Path root, Overrides overrides, Path programFile, Path symbolFile) throws ProjectException {
    ProjectFolder folder = ProjectFolder.open(root);
    LoadedProgram loaded = new ProgramLoader(overrides).projectInRack(folder);
    Program program = loaded.compile();
    if (program.hasErrors()) {
      return program;
    }
    WriteResult code = programFile(loaded, program, programFile);
    WriteResult symbols =
        symbolFile(
            folder,
            folder.symbolTable(overrides, alreadyAProblem -> {}),
            loaded.text().codePage(),
            symbolFile);
    if (symbolFile.equals(programFile)) {
      throw new ProjectException(symbolFile, "same-output", "program and symbols need a file each");
    }
    List<Problem> backups =
        OutputGuard.builtFrom(root)
            .write(
                new Output(OutputKind.PROGRAM, programFile, code.bytes()),
                new Output(OutputKind.SYMBOLS, symbolFile, symbols.bytes()));
    return program.plus(code.problems()).plus(symbols.problems()).plus(backups);
  }

  private static WriteResult programFile(LoadedProgram loaded, Program program, Path file)
      throws ProjectException {
    return programFile(
        new ProgramFile(program.code(), loaded.extras()), loaded.text().codePage(), file);
  }

  private static WriteResult programFile(ProgramFile content, CodePage codePage, Path file)
      throws ProjectException {
    refuseSourceFile(file);
    try {
      return S5dFiles.write(file.toString(), content, codePage);
    } catch (FormatException e) {
      throw new ProjectException(e.problem());
    }
  }

  /** As {@link #writeUpload}, for a caller that does not ask for the name of a backup. */
  public static void writeBlocks(List<BinaryBlock> blocks, Path file) throws ProjectException {
    writeUpload(blocks, file);
  }

  /**
   * Writes blocks as they came from a CPU, which holds no comments, labels or data formats.
   *
   * @return a warning if another program was in the file, and is kept as a backup
   */
  public static List<Problem> writeUpload(List<BinaryBlock> blocks, Path file)
      throws ProjectException {
    var content =
        new ProgramFile(
            blocks.stream().map(block -> new AnnotatedBlock(block, BlockNotes.NONE)).toList(),
            ProgramExtras.NONE);
    byte[] bytes = programFile(content, CodePage.DOS_437, file).bytes();
    return OutputGuard.reading(List.of()).write(new Output(OutputKind.PROGRAM, file, bytes));
  }

  /** Writes the symbol list, in the language and style in which it was imported. */
  public static List<Problem> writeSymbols(ProjectFolder folder, Path file)
      throws ProjectException {
    return writeSymbols(folder, folder.symbolTable(), file);
  }

  /**
   * As {@link #writeSymbols(ProjectFolder, Path)}, for a table that may be unsaved. A file named
   * {@code .csv} is one for spreadsheets, with semicolons where the decimal mark is a comma.
   */
  public static List<Problem> writeSymbols(ProjectFolder folder, SymbolTable table, Path file)
      throws ProjectException {
    WriteResult result = symbolFile(folder, table, folder.settings().getCodePage(), file);
    List<Problem> backups =
        OutputGuard.builtFrom(folder.root())
            .write(new Output(OutputKind.SYMBOLS, file, result.bytes()));
    return Stream.concat(result.problems().stream(), backups.stream()).toList();
  }

  private static WriteResult symbolFile(
      ProjectFolder folder, SymbolTable table, CodePage codePage, Path file)
      throws ProjectException {
    refuseSourceFile(file);
    if (UserFiles.hasExtension(file, "csv")) {
      boolean decimalComma = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
      return new WriteResult(CsvFiles.write(table, decimalComma ? ';' : ','), List.of());
    } else if (UserFiles.hasExtension(file, "xlsx")) {
      return new WriteResult(XlsxFiles.write(table), List.of());
    }
    Project settings = folder.settings();
    Mnemonics language =
        Objects.requireNonNullElse(settings.getSymbolFileMnemonics(), folder.mnemonics());
    try {
      String style = settings.getSymbolFileStyle();
      var symbols =
          new SymbolFile(
              SymbolTables.translate(table, language),
              style == null ? SeqStyle.DEFAULT : SeqStyle.parse(style));
      return SeqFiles.write(file.toString(), symbols, codePage);
    } catch (NotationException e) {
      throw new ProjectException(
          Problem.error(folder.root().resolve(SettingsFile.NAME).toString(), 0, e.reason()));
    }
  }

  /** The name under which the program was imported, or else one that STEP 5 accepts. */
  public static String programFileName(ProjectFolder folder) {
    return Objects.requireNonNullElse(folder.settings().getProgramFile(), stem(folder) + "ST.S5D");
  }

  public static String symbolFileName(ProjectFolder folder) {
    return Objects.requireNonNullElse(folder.settings().getSymbolFile(), stem(folder) + "Z0.SEQ");
  }

  private static String stem(ProjectFolder folder) {
    String letters =
        folder.settings().getName().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    return (letters + "@@@@@@").substring(0, 6);
  }

  /** An import would take a file of such a name for text. */
  private static void refuseSourceFile(Path file) throws ProjectException {
    if (Stream.of("stl", "awl", "tsv", "ini", "txt")
        .anyMatch(extension -> UserFiles.hasExtension(file, extension))) {
      throw new ProjectException(
          file,
          "output-is-source",
          "this is the name of a source file; choose one that ends in .S5D or .SEQ");
    }
  }
}
