package org.s5workbench.ui.analysis;

import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.project.ProjectException;
import org.s5workbench.ui.LatestJob;
import org.s5workbench.ui.Task;

/** Works out what a control shows, and tells of a failure in its place. */
public final class Background {
  private final Control control;
  private final Display display;
  private final LatestJob job;
  private final Consumer<String> failed;

  public Background(Control control, Consumer<String> failed) {
    job = new LatestJob("Analysing the program", control);
    this.control = control;
    display = control.getDisplay();
    this.failed = failed;
  }

  public <T> void run(Task<T> work, Consumer<T> show) {
    job.<Runnable>start(
        0,
        monitor -> {
          try {
            T result = work.run(monitor);
            return () -> show.accept(result);
          } catch (ProjectException | CoreException e) {
            return () -> failed.accept(e.getMessage());
          }
        },
        Runnable::run);
  }

  public void cancel() {
    job.cancel();
  }

  /** May be called from any thread; does nothing once the control is gone. */
  public void inUiThread(Runnable update) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!control.isDisposed()) {
              update.run();
            }
          });
    }
  }
}
