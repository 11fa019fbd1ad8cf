package org.s5workbench.ui.analysis.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Problem;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.Pointer;

/** Compares the two selected programs, or asks for them. */
public final class CompareHandler extends AbstractHandler {
  static final String TITLE = "Compare S5 Programs";

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    List<Path> paths =
        selected(HandlerUtil.getCurrentStructuredSelection(event), window.getActivePage());
    if (paths.size() != 2) {
      var dialog = new CompareDialog(window.getShell(), paths);
      if (dialog.open() != Window.OK) {
        return null;
      }
      paths = dialog.chosen();
    }
    compare(window, paths.get(0), paths.get(1));
    return null;
  }

  private static List<Path> selected(IStructuredSelection selection, IWorkbenchPage page) {
    List<Path> paths =
        Stream.of(selection.toArray())
            .map(element -> Adapters.adapt(element, IResource.class))
            .filter(resource -> resource != null && resource.getLocation() != null)
            .map(resource -> resource.getLocation().toPath())
            .filter(
                path -> path.toString().matches("(?is).*\\.s5d") || ProjectFolder.isProject(path))
            .toList();
    return paths.isEmpty()
        ? Pointer.likelyProject(page).map(S5Projects::folderOf).stream().toList()
        : paths;
  }

  static void compare(IWorkbenchWindow window, Path left, Path right) {
    IResource[] projects =
        S5Projects.all().stream()
            .filter(project -> List.of(left, right).contains(S5Projects.folderOf(project)))
            .toArray(IResource[]::new);
    if (IDE.saveAllEditors(projects, true)) {
      Analyses.await(window.getShell(), TITLE, monitor -> Sides.compare(left, right, monitor))
          .ifPresent(sides -> show(window, sides));
    }
  }

  private static void show(IWorkbenchWindow window, Sides sides) {
    if (!sides.unread().isEmpty()) {
      MessageDialog.openWarning(
          window.getShell(),
          TITLE,
          sides.unread().stream()
              .map(Problem::toString)
              .collect(
                  Collectors.joining(
                      "\n", "What cannot be read is left out of the comparison.\n\n", "")));
    }
    sides.differences().show(window, TITLE);
  }
}
