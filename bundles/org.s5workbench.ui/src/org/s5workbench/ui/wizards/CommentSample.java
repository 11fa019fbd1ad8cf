package org.s5workbench.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.project.Importer;
import org.s5workbench.project.ProjectException;
import org.s5workbench.ui.LatestJob;

/**
 * Shows a few comments of the chosen files, so that a wrong code page is seen before the import.
 */
final class CommentSample {
  private static final int PAUSE_MILLIS = 250;
  private static final int LINES = 3;

  private final Text field;
  private final LatestJob reading;

  CommentSample(Form form) {
    field = form.output("Comments read:", LINES);
    reading = new LatestJob("Reading comments", field);
  }

  void clear() {
    reading.cancel();
    field.setText("");
  }

  /** The files are read in the background, after a pause in the typing. */
  void show(Importer importer, List<Path> files, Path folder) {
    clear();
    reading.start(
        PAUSE_MILLIS,
        progress -> read(importer.progress(progress::checkCanceled), files, folder),
        field::setText);
  }

  private static String read(Importer importer, List<Path> files, Path folder) {
    try {
      List<String> comments = importer.sample(files, folder);
      return comments.isEmpty() ? "The files have no comments." : String.join("\n", comments);
    } catch (ProjectException e) {
      return ProblemsDialog.inFieldNames(e);
    }
  }
}
