package org.s5workbench.project.output;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;

/**
 * The hidden note beside a program or symbol file that says from which source it was written, and
 * with which content. The formats of STEP 5 have no room for that. Both paths are real paths.
 */
record OriginNote(OutputKind kind, Path source, Path output) {
  Path noteFile() {
    return output.resolveSibling("." + output.getFileName() + ".origin");
  }

  /** The source is named relative to the output, so that the two can be moved together. */
  byte[] note(byte[] content) {

    String text =
        "# Tells S5 Workbench that it may write the file again without a backup.\n"
            + ("kind = " + kind + "\n")
            + ("source = " + RealPaths.relative(output.getParent(), source) + "\n")
            + ("sha-256 = " + Hashing.sha256().hashBytes(content) + "\n");
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Whether the output was last written from this source, and is unchanged since. */
  boolean isOfPresentFile() throws ProjectException {
    return Files.isRegularFile(noteFile())
        && Arrays.equals(note(UserFiles.read(output)), UserFiles.read(noteFile()));
  }
}
