package org.s5workbench.ui.link.download;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;
import org.s5workbench.ui.link.LinkJob;
import org.s5workbench.ui.link.Target;

/** The steps of a download: check the project, read the PLC, ask, write, report. */
public final class Downloading {
  static final String TITLE = "Download Blocks";

  private Downloading() {}

  public static void start(IWorkbenchWindow window, Target target, String link) {
    if (isSaved(window, target.project())) {
      LinkJob.start(
          window, TITLE, progress -> DownloadOffer.of(target, link, progress), Downloading::ask);
    }
  }

  private static void ask(IWorkbenchWindow window, DownloadOffer offer) {
    // The editors were at the user's disposal while the PLC was read.
    if (!isSaved(window, offer.project())) {
      return;
    }
    var dialog = new DownloadDialog(window.getShell(), offer);
    if (dialog.open() == Window.OK) {
      LinkJob.start(
          window,
          TITLE,
          dialog.transfer()::run,
          (open, report) -> new ReportDialog(open.getShell(), report).open());
    }
  }

  /** The user would take what the editor shows for what the PLC gets. */
  private static boolean isSaved(IWorkbenchWindow window, IProject project) {
    String unsaved =
        Stream.of(window.getWorkbench().getWorkbenchWindows())
            .flatMap(each -> Stream.of(each.getPages()))
            .flatMap(page -> Stream.of(page.getDirtyEditors()))
            .map(editor -> ResourceUtil.getResource(editor.getEditorInput()))
            .filter(resource -> resource != null && project.equals(resource.getProject()))
            .map(IResource::getName)
            .distinct()
            .collect(Collectors.joining(", "));
    if (!unsaved.isEmpty()) {
      MessageDialog.openError(
          window.getShell(),
          TITLE,
          "Nothing was downloaded. Save or revert these files first: " + unsaved);
    }
    return unsaved.isEmpty();
  }
}
