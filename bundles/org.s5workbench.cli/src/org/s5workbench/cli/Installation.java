package org.s5workbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;

/** Where the start script says that the rest of the product is. */
final class Installation {
  private Installation() {}

  static Path examples() throws ProjectException {
    return part("s5.examples");
  }

  static Path plugins() throws ProjectException {
    return part("s5.workbench").resolveSibling("plugins");
  }

  /** Whether a window can be opened. */
  static boolean hasDisplay() {
    return !System.getProperty("os.name").equals("Linux")
        || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .map(System::getenv)
            .anyMatch(value -> value != null && !value.isEmpty());
  }

  /** The folder of the user's own that holds the default workspace and the demo. */
  static Path defaultWorkspace() {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return Path.of(home, "s5workspace");
  }

  private static Path part(String property) throws ProjectException {
    String path = System.getProperty(property);
    if (path == null || !Files.exists(Path.of(path))) {
      throw new ProjectException(
          Message.of(
              "installation-incomplete",
              "this installation is incomplete: %s names no file; start s5 by its script",
              property));
    }
    return Path.of(path);
  }
}
