package org.s5workbench.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.project.Importer;
import org.s5workbench.project.ProjectException;

/**
 * Shows a few comments of the chosen files, so that a wrong code page is seen before the import.
 */
final class CommentSample {
  private static final int PAUSE_MILLIS = 250;
  private static final int LINES = 3;

  private final Text field;
  private Job reading;

  CommentSample(Form form) {
    field = form.output("Comments read:", LINES);
    field.addDisposeListener(event -> cancel());
  }

  void clear() {
    cancel();
    field.setText("");
  }

  /** The files are read in the background, after a pause in the typing. */
  void show(Importer importer, List<Path> files, Path folder) {
    clear();
    Display display = field.getDisplay();
    reading =
        Job.createSystem(
            "Reading comments",
            monitor -> {
              SubMonitor progress = SubMonitor.convert(monitor);
              String text = read(importer.progress(progress::checkCanceled), files, folder);
              Job self = Job.getJobManager().currentJob();
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (reading == self) {
                        field.setText(text);
                      }
                    });
              }
            });
    reading.schedule(PAUSE_MILLIS);
  }

  private static String read(Importer importer, List<Path> files, Path folder) {
    try {
      List<String> comments = importer.sample(files, folder);
      return comments.isEmpty() ? "The files have no comments." : String.join("\n", comments);
    } catch (ProjectException e) {
      return ProblemsDialog.inFieldNames(e.getMessage());
    }
  }

  private void cancel() {
    if (reading != null) {
      reading.cancel();
      reading = null;
    }
  }
}
