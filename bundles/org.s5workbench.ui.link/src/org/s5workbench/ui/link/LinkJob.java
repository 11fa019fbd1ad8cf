package org.s5workbench.ui.link;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.progress.IProgressConstants;
import org.s5workbench.link.LinkException;
import org.s5workbench.project.ProjectException;

/**
 * Work on a link. A line that fails is no fault of the workbench, so it is told in a dialog and not
 * logged.
 */
public final class LinkJob<T> extends Job {
  private final IWorkbenchWindow window;
  private final Work<T> work;
  private final Sequel<T> sequel;
  private volatile LinkProgress progress = new LinkProgress(new NullProgressMonitor());

  /** What runs in the job. */
  public interface Work<T> {
    T run(SubMonitor progress) throws LinkException, ProjectException;
  }

  /** What follows in the UI thread, unless the work fails or is cancelled. */
  public interface Sequel<T> {
    void accept(IWorkbenchWindow window, T result);
  }

  private LinkJob(IWorkbenchWindow window, String title, Work<T> work, Sequel<T> sequel) {
    super(title);
    this.window = window;
    this.work = work;
    this.sequel = sequel;
  }

  public static <T> void start(
      IWorkbenchWindow window, String title, Work<T> work, Sequel<T> sequel) {
    var job = new LinkJob<>(window, title, work, sequel);
    job.setProperty(IProgressConstants.ICON_PROPERTY, PlcIcon.PLC.descriptor());
    job.schedule();
    PlcView.open(window).ifPresent(PlcView::showProgress);
  }

  /** Those that run or wait for their turn. */
  static List<LinkJob<?>> all() {
    return Stream.of(getJobManager().find(LinkJob.class))
        .<LinkJob<?>>map(job -> (LinkJob<?>) job)
        .toList();
  }

  LinkProgress progress() {
    return progress;
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == LinkJob.class;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    progress = new LinkProgress(monitor);
    try {
      T result = work.run(SubMonitor.convert(progress, getName(), 100));
      inWindow(open -> sequel.accept(open, result));
    } catch (LinkException | ProjectException e) {
      inWindow(open -> MessageDialog.openError(open.getShell(), getName(), e.getMessage()));
    } catch (OperationCanceledException e) {
      return Status.CANCEL_STATUS;
    }
    return Status.OK_STATUS;
  }

  /** The window that gave the command may be closed by now. */
  private void inWindow(Consumer<IWorkbenchWindow> action) {
    Display display = window.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () ->
              Stream.concat(
                      Stream.of(window), Stream.of(window.getWorkbench().getWorkbenchWindows()))
                  .filter(open -> open.getActivePage() != null)
                  .findFirst()
                  .ifPresent(action));
    }
  }
}
