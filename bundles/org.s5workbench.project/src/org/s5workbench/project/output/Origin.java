package org.s5workbench.project.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;

/**
 * The hidden note beside a program or symbol file that says from which source it was written, and
 * with which content. The formats of STEP 5 have no room for that. Both paths are real paths.
 */
record Origin(OutputKind kind, Path source, Path output) {
  Path noteFile() {
    return output.resolveSibling("." + output.getFileName() + ".origin");
  }

  /** The source is named relative to the output, so that the two can be moved together. */
  byte[] note(byte[] content) {
    boolean sameDrive = output.getRoot().equals(source.getRoot());
    Path from = sameDrive ? output.getParent().relativize(source) : source;
    String text =
        "# Tells S5 Workbench that it may write the file again without a backup.\n"
            + ("kind = " + kind + "\n")
            + ("source = " + from.toString().replace('\\', '/') + "\n")
            + ("sha-256 = " + checksum(content) + "\n");
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Whether the output was last written from this source, and is unchanged since. */
  boolean isOfPresentFile() throws ProjectException {
    return Files.isRegularFile(noteFile())
        && Arrays.equals(note(UserFiles.read(output)), UserFiles.read(noteFile()));
  }

  private static String checksum(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
