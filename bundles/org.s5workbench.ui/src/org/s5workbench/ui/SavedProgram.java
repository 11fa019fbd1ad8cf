package org.s5workbench.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IProject;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.stl.Program;

/** Lets the UI thread wait for a project's program without freezing the window. */
public final class SavedProgram {
  private SavedProgram() {}

  /** Empty if the user cancels. */
  public static Optional<Program> await(IProject project) throws ProjectException {
    var program = new AtomicReference<Program>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  program.set(S5Projects.program(project, monitor));
                } catch (ProjectException e) {
                  throw new InvocationTargetException(e);
                }
              });
      return Optional.of(program.get());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof ProjectException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
  }
}
