package org.s5workbench.debug.ui.internal.launch;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.s5workbench.debug.internal.launch.LaunchRefusal;
import org.s5workbench.debug.internal.launch.LaunchUi;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.DebugPerspective;
import org.s5workbench.debug.ui.internal.cpu.SimulatorListener;
import org.s5workbench.debug.ui.internal.io.IoView;
import org.s5workbench.debug.ui.internal.io.SerialConsole;
import org.s5workbench.debug.ui.internal.scenario.ResultsView;
import org.s5workbench.ui.Editors;

/** Does what a launch asks of the user interface. */
public final class LaunchHandler implements IStatusHandler {
  @Override
  public Object handleStatus(IStatus status, Object request) throws CoreException {
    return PlatformUI.getWorkbench().getDisplay().syncCall(() -> serve((LaunchUi) request));
  }

  private static boolean serve(LaunchUi request) throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = Cpus.window().orElseThrow();
    if (request instanceof LaunchUi.Save save) {
      return IDE.saveAllEditors(new IResource[] {save.project()}, false);
    } else if (request instanceof LaunchUi.Refuse refuse) {
      new RefusalDialog(window, refuse.refusal()).open();
    } else if (request instanceof LaunchUi.ShowResults) {
      SimulatorListener.get();
      IWorkbenchPage page = window.getActivePage();
      page.bringToTop(page.showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
    } else if (request instanceof LaunchUi.Show show) {
      SimulatorListener.get().transferSaves(show.target());
      if (show.target().isDebugging()) {
        workbench.showPerspective(DebugPerspective.ID, window);
      }
      if (show.target().connections().secondInterface().isEmpty()) {
        SerialConsole.follow(show.target());
      }
      window.getActivePage().showView(IoView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    }
    return true;
  }

  private static final class RefusalDialog extends MessageDialog {
    private final IWorkbenchWindow window;
    private final Optional<LaunchRefusal.Location> error;

    RefusalDialog(IWorkbenchWindow window, LaunchRefusal refusal) {
      super(
          window.getShell(),
          "S5 Simulator",
          null,
          refusal.getMessage(),
          ERROR,
          0,
          buttons(refusal));
      this.window = window;
      error = refusal.location();
      // The launch has nothing to wait for.
      setBlockOnOpen(false);
    }

    private static String[] buttons(LaunchRefusal refusal) {
      return refusal.location().isPresent()
          ? new String[] {"&Go to Error", IDialogConstants.CLOSE_LABEL}
          : new String[] {IDialogConstants.CLOSE_LABEL};
    }

    @Override
    protected void buttonPressed(int button) {
      super.buttonPressed(button);
      if (button == 0) {
        error.ifPresent(at -> Editors.open(window.getActivePage(), at.file(), at.line()));
      }
    }
  }
}
