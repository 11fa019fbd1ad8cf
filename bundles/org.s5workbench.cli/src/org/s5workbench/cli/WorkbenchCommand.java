package org.s5workbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.project.UserFiles;
import org.s5workbench.step5.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "workbench", description = "Opens the workbench.")
final class WorkbenchCommand extends S5Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A project folder to open, or an S5D file or listing to import.")
  private Path path;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Holds the window layout and new projects; ~/s5workspace unless set.")
  private Path workspace = Installation.defaultWorkspace();

  @Override
  public Integer call() throws ProjectException, InterruptedException {
    if (path != null && !Files.isDirectory(path)) {
      UserFiles.read(path);
    } else if (path != null && !UnfinishedImport.isIn(path)) {
      // The workbench itself offers to finish or undo an interrupted import.
      ProjectFolder.open(path);
    }
    if (!Installation.hasDisplay()) {
      throw new ProjectException(
          Message.of("no-display", "the workbench needs a display, and DISPLAY is not set"));
    }
    List<String> arguments =
        new ArrayList<>(List.of("-data", workspace.toAbsolutePath().toString()));
    if (path != null) {
      arguments.addAll(
          List.of(WorkbenchProcess.OPEN, path.toAbsolutePath().normalize().toString()));
    }
    return WorkbenchProcess.installed().run(arguments) == 0 ? Status.FINE : Status.UNUSABLE;
  }
}
