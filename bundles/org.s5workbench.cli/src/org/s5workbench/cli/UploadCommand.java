package org.s5workbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;
import org.s5workbench.link.Upload;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "upload",
    description = "Reads all blocks of a PLC into an S5D file. It changes nothing in the PLC.")
final class UploadCommand extends S5Command {
  @Mixin private LinkOption link;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The S5D file.")
  private Path output;

  @Option(names = "--overwrite", description = "Replaces the file if it exists.")
  private boolean overwrite;

  @Override
  public Integer call() throws LinkException, ProjectException {
    if (!overwrite && output.toFile().length() > 0) {
      throw new ProjectException(
          output,
          "output-exists",
          "the file exists, and may hold comments that the PLC lacks; choose another, or give --overwrite");
    }
    OutputGuard.reading(List.of()).check(OutputKind.PROGRAM, output);
    try (Programmer programmer = link.connect()) {
      Upload upload = Upload.of(programmer, id -> err().println("Reading " + id));
      Exporter.writeUpload(upload.blocks(), output).forEach(err()::println);
      upload.doubts().forEach(doubt -> err().println("warning: " + doubt));
      if (programmer.garbledJobs() > 0) {
        err()
            .println(
                "The line is noisy: "
                    + Message.count(programmer.garbledJobs(), "job")
                    + " had to be repeated.");
      }
      err()
          .println(
              "Wrote " + Message.count(upload.blocks().size(), "block") + " to " + output + ".");
    }
    return Status.FINE;
  }
}
