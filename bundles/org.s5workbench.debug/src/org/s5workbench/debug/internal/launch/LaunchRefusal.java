package org.s5workbench.debug.internal.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** A program cannot be simulated. The message is for the user. */
public final class LaunchRefusal extends CoreException {
  private static final long serialVersionUID = 1L;
  private static final int ERRORS_LISTED = 5;

  /** Where the first error is. */
  public record Location(IFile file, int line) {}

  private final transient Location location;

  public LaunchRefusal(String message) {
    this(S5Debug.sentence(message), null);
  }

  private LaunchRefusal(String message, Location location) {
    super(S5Debug.error(message));
    this.location = location;
  }

  static LaunchRefusal ofErrors(IProject project, Program program) {
    List<Problem> errors = program.problems().stream().filter(Problem::isError).toList();
    var text =
        new StringBuilder(
            "%s has %s, so it cannot be simulated.\n"
                .formatted(
                    project.getName(),
                    errors.size() == 1 ? "an error" : errors.size() + " errors"));
    for (Problem error : errors.subList(0, Math.min(errors.size(), ERRORS_LISTED))) {
      String file =
          S5Projects.fileOf(project, error.file()).map(IFile::getName).orElse(error.file());
      String place = error.line() == 0 ? file : file + ", line " + error.line();
      text.append('\n').append(place).append(": ").append(error.message());
    }
    if (errors.size() > ERRORS_LISTED) {
      text.append("\n\nThe Problems view lists them all.");
    }
    Problem first = errors.get(0);
    return new LaunchRefusal(
        text.toString(),
        S5Projects.fileOf(project, first.file())
            .map(it -> new Location(it, first.line()))
            .orElse(null));
  }

  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }
}
