package org.s5workbench.scenario.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.project.ProjectException;
import org.s5workbench.scenario.Failure;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Makes failures that carry their id and arguments. */
public final class Failures {
  private Failures() {}

  public static Failure of(Path file, int line, Message reason, List<String> details) {
    return new Failure(
        file.toString(), line, reason.text(), Optional.empty(), details, reason, Map.of());
  }

  /** A mistake in a scenario or in its program. */
  static Failure error(String file, int line, Message reason) {
    return new Failure(
        file, line, "error: " + reason.text(), Optional.empty(), List.of(), reason, Map.of());
  }

  static Failure error(Problem problem) {
    return error(problem.file(), problem.line(), problem.reason());
  }

  /** For a failure that is shown at another place than its own, so that its text names the file. */
  public static Message reasonWithPlace(ProjectException failure) {
    return new Message(failure.problem().id(), failure.getMessage(), failure.problem().arguments());
  }

  static Message reasonOf(SimulationException failure) {
    return Message.of("cannot-simulate", "%s", failure.getMessage());
  }
}
