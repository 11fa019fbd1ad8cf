package org.s5workbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.project.Importer;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Makes a project from program and symbol files, or adds them to one.")
final class ImportCommand extends S5Command {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description =
          "A STEP 5 project folder, its PX.INI or a ZIP of it; S5D files, listings, prints, .AWL exports and symbol lists (Z0.SEQ, CSV or XLSX).")
  private List<Path> files = List.of();

  @Option(
      names = "--into",
      paramLabel = "DIR",
      required = true,
      description = "The project folder.")
  private Path into;

  @Mixin private SettingOptions settings;

  @Option(
      names = "--symbol-mnemonics",
      paramLabel = "en|de",
      description = "The language of the symbol list, where its letters leave that open.")
  private Mnemonics symbolMnemonics;

  @Option(
      names = "--overwrite",
      description =
          "Replaces blocks and symbols that the project has already, and keeps the old files in .backup.")
  private boolean overwrite;

  @Option(
      names = "--block",
      paramLabel = "BLOCK",
      description = "The block, such as PB7, of a text that has statements but names none.")
  private BlockId block;

  @Option(names = "--finish", description = "Finishes an import that was interrupted.")
  private boolean finish;

  @Option(names = "--undo", description = "Undoes an import that was interrupted.")
  private boolean undo;

  @Override
  public Integer call() throws ProjectException {
    if (Stream.of(!files.isEmpty(), finish, undo).filter(given -> given).count() != 1) {
      throw new ParameterException(
          spec.commandLine(), "give either a FILE to import, or --finish, or --undo");
    }
    return files.isEmpty() ? settle() : importFiles();
  }

  private int settle() throws ProjectException {
    Optional<Path> kept = finish ? UnfinishedImport.finish(into) : UnfinishedImport.undo(into);
    kept.ifPresent(folder -> err().println("What was edited meanwhile is kept in " + folder + "."));
    if (undo) {
      err().println("Undid the import into " + into + ".");
      return Status.FINE;
    }
    Program program = LoadedProgram.load(into, Overrides.NONE).compile();
    program.problems().forEach(out()::println);
    err().println("Finished the import into " + into + verdict(program));
    return Status.of(program);
  }

  private int importFiles() throws ProjectException {
    Importer.Result result =
        new Importer(settings.overrides())
            .symbolMnemonics(symbolMnemonics)
            .block(block)
            .overwrite(overwrite)
            .run(files, into);
    result.program().problems().forEach(out()::println);
    result.notes().forEach(err()::println);
    if (result.cpuProposed()) {
      err()
          .println(
              "Took CPU "
                  + result.folder().cpu().code()
                  + ", which fits best; set another in "
                  + into.resolve(SettingsFile.NAME)
                  + ".");
    }
    err()
        .println(
            "Imported %s and %s into %s%s"
                .formatted(
                    Message.count(result.blocks(), "block"),
                    Message.count(result.symbols(), "symbol"),
                    into,
                    verdict(result.program())));
    return Status.of(result.program());
  }
}
