package org.s5workbench.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.internal.TypedListing;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** A subcommand that works on one program. */
abstract class ProgramCommand extends S5Command {
  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "A project folder, a listing or an S5D file.")
  Path path;

  @Mixin SettingOptions settings;

  LoadedProgram load() throws ProjectException {
    LoadedProgram loaded = LoadedProgram.load(path, settings.overrides());
    if (loaded.isCpuProposed()) {
      err()
          .println(
              "Taking CPU "
                  + loaded.text().cpu().code()
                  + ", which fits best; --cpu names another.");
    }
    return loaded;
  }

  /**
   * True if the program has errors, which are then printed.
   *
   * @param undone as in "Nothing was run"
   */
  boolean refuses(Program program, String undone) {
    if (program.hasErrors()) {
      program.problems().forEach(out()::println);
      err().println("Nothing was " + undone + verdict(program));
      suggestImport(program);
    }
    return program.hasErrors();
  }

  /** For a lone listing whose errors may come from how it was typed or pasted. */
  void suggestImport(Program program) {
    if (program.hasErrors()
        && ProjectFolder.enclosing(path).isEmpty()
        && program.text().sources().stream()
            .filter(source -> source.name().equals(path.toString()))
            .anyMatch(source -> TypedListing.needsImport(source.text()))) {
      err()
          .println(
              "The listing seems to be typed or pasted; 's5 import' reads it: s5 import \""
                  + path
                  + "\" --into DIR");
    }
  }

  CompiledBlock block(Program program, String name) {
    return BlockId.parse(name)
        .flatMap(program::block)
        .orElseThrow(
            () ->
                new ParameterException(
                    spec.commandLine(),
                    "%s has no block '%s'; it has %s"
                        .formatted(
                            path,
                            name,
                            program.blocks().stream()
                                .map(block -> block.id().toString())
                                .collect(Collectors.joining(", ")))));
  }
}
