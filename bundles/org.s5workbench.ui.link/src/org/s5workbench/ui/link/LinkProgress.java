package org.s5workbench.ui.link;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;

/** Keeps what a job reports, for the UI thread to read. */
final class LinkProgress extends ProgressMonitorWrapper {
  private volatile String activity = "";
  private volatile int total = 1;
  private volatile int done;

  LinkProgress(IProgressMonitor monitor) {
    super(monitor);
  }

  @Override
  public void beginTask(String name, int totalWork) {
    total = Math.max(1, totalWork);
    super.beginTask(name, totalWork);
  }

  @Override
  public void subTask(String name) {
    if (!name.isEmpty()) {
      activity = name;
    }
    super.subTask(name);
  }

  @Override
  public void worked(int work) {
    done += work;
    super.worked(work);
  }

  String activity() {
    return isCanceled() ? "cancelling, after the block at hand" : activity;
  }

  int percent() {
    return 100 * done / total;
  }
}
