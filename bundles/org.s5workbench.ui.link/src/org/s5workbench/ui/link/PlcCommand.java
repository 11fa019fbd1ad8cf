package org.s5workbench.ui.link;

import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.s5workbench.ui.link.download.Downloading;
import org.s5workbench.ui.links.ProjectLinks;

/** What the PLC menu and the view's tool bar offer. */
enum PlcCommand {
  READ,
  COMPARE,
  BACK_UP,
  DOWNLOAD,
  CHOOSE;

  void run(IWorkbenchWindow window, Optional<Target> target) {
    if (this == BACK_UP) {
      // A backup is how a plant without files gets its first project.
      Backup.start(window, target.map(Target::project));
    } else if (target.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "PLC",
          "Select an S5 project first. To make one from a PLC, use Back Up PLC.");
    } else if (this == CHOOSE) {
      ProjectLinks.choose(window.getShell(), target.get().project());
    } else {
      ProjectLinks.ofOrChoose(window.getShell(), target.get().project())
          .ifPresent(link -> runOn(link, window, target.get()));
    }
  }

  private void runOn(String link, IWorkbenchWindow window, Target target) {
    PlcView.open(window).ifPresent(view -> view.turnTo(target.project()));
    switch (this) {
      case COMPARE -> PlcComparison.start(window, target.project(), link);
      case DOWNLOAD -> Downloading.start(window, target, link);
      default ->
          LinkJob.start(
              window,
              "Read PLC",
              progress -> PlcContent.read(link, progress),
              (open, content) -> {});
    }
  }
}
