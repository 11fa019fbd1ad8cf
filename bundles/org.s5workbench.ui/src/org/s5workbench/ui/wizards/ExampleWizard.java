package org.s5workbench.ui.wizards;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Message;
import org.s5workbench.ui.OpenProjectJob;
import org.s5workbench.ui.ProductFolder;

/** Opens a copy of the example in the workspace. It has nothing to ask, and so no pages. */
public final class ExampleWizard extends S5Wizard {
  public ExampleWizard() {
    super("Open the Example");
  }

  @Override
  public boolean performFinish() {
    Path example = ProductFolder.EXAMPLES.folder().resolve("mixer");
    try {
      if (!ProjectFolder.isProject(example)) {
        throw new ProjectException(
            Message.of(
                "installation-incomplete",
                "The example is not installed: there is no project %s",
                example));
      }
      Path copy = ProjectFolder.open(example).copyInto(Platform.getLocation().toPath());
      new OpenProjectJob(window(), copy, null).schedule();
      return true;
    } catch (ProjectException e) {
      MessageDialog.openError(window().getShell(), getWindowTitle(), e.getMessage());
      return false;
    }
  }
}
