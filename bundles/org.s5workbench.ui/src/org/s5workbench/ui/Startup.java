package org.s5workbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.ui.start.ExplorerLinks;
import org.s5workbench.ui.start.ProjectMenu;
import org.s5workbench.ui.start.WelcomePage;
import org.s5workbench.ui.wizards.ImportWizard;
import org.s5workbench.ui.wizards.WizardHandler;

/** Prepares the window, and opens what {@code -s5open PATH} names or else the Welcome page. */
public final class Startup implements IStartup {
  private static final String PRODUCT = "org.s5workbench.ui.product";
  private static final String SIZED = "windowSized";
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 900;

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(Startup::prepareWindows);
  }

  private static void prepareWindows() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    if (windows.length == 0) {
      return;
    }
    Optional<Path> named =
        Stream.of(Platform.getApplicationArgs())
            .dropWhile(argument -> !argument.equals("-s5open"))
            .skip(1)
            .findFirst()
            .map(name -> Path.of(name).toAbsolutePath().normalize());
    if (Platform.getProduct() != null && PRODUCT.equals(Platform.getProduct().getId())) {
      // The manual has no pages for single dialogs.
      TrayDialog.setDialogHelpAvailable(false);
      sizeOnce(windows[0].getShell());
      ExplorerLinks.keepToS5(windows[0].getShell().getDisplay());
      ProjectMenu.keepToS5(windows[0].getShell().getDisplay());
      if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0
          && named.filter(Files::isDirectory).isEmpty()) {
        WelcomePage.open(windows[0].getActivePage());
      }
    }
    S5Projects.all().stream()
        .map(S5Projects::folderOf)
        .filter(folder -> named.filter(path -> path.startsWith(folder)).isEmpty())
        .forEach(folder -> ImportRecovery.offer(windows[0].getShell(), folder));
    named.ifPresent(path -> open(windows[0], path));
  }

  /** Opens a project folder or a listing of one; any other file is offered for import. */
  public static void open(IWorkbenchWindow window, Path path) {
    Optional<Path> project =
        ProjectFolder.enclosing(path)
            .filter(root -> ProjectFolder.isListing(root.relativize(path)));
    if (!Files.isRegularFile(path)) {
      new OpenProjectJob(window, path, null).schedule();
    } else if (project.isPresent()) {
      new OpenProjectJob(window, project.get(), path).schedule();
    } else {
      WizardHandler.open(new ImportWizard(path), window, StructuredSelection.EMPTY);
    }
  }

  private static void sizeOnce(Shell shell) {
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Startup.class))
            .getDialogSettings();
    if (settings.getBoolean(SIZED)) {
      return;
    }
    settings.put(SIZED, true);
    Rectangle screen = shell.getMonitor().getClientArea();
    if (screen.width > WIDTH && screen.height > HEIGHT) {
      shell.setBounds(
          screen.x + (screen.width - WIDTH) / 2,
          screen.y + (screen.height - HEIGHT) / 2,
          WIDTH,
          HEIGHT);
    } else {
      shell.setMaximized(true);
    }
  }
}
