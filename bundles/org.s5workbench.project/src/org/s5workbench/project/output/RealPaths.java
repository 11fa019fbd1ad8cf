package org.s5workbench.project.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** Paths without links, by which two names of one file or folder are seen to be the same. */
public final class RealPaths {
  private RealPaths() {}

  /** Follows the links in as much of the path as exists. */
  public static Path of(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : of(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** How a file in the folder names the path: with slashes, and in full only on another drive. */
  public static String relative(Path folder, Path path) {
    boolean sameDrive = Objects.equals(folder.getRoot(), path.getRoot());
    return (sameDrive ? folder.relativize(path) : path).toString().replace('\\', '/');
  }
}
