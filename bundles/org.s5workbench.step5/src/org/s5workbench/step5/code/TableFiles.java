package org.s5workbench.step5.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.s5workbench.step5.Action;

/** Reads the tables of this bundle. */
public final class TableFiles {
  private TableFiles() {}

  /** The lines that are neither empty nor comments, of a file beside {@link Action}. */
  public static List<String> rows(String name) {
    try (InputStream in = Action.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
