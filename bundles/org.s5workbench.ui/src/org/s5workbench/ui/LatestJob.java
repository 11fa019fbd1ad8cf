package org.s5workbench.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Works something out in the background for a control. Only the answer to the latest request is
 * shown, and none once the control is disposed of. Call it in the UI thread.
 */
public final class LatestJob {
  private final String name;
  private final Control control;
  private Job latest;

  public LatestJob(String name, Control control) {
    this.name = name;
    this.control = control;
    control.addDisposeListener(event -> cancel());
  }

  /** The work runs in a job after the delay, and its result is shown in the UI thread. */
  public <T> void start(long delayMillis, Function<SubMonitor, T> work, Consumer<T> show) {
    cancel();
    Display display = control.getDisplay();
    latest =
        Job.createSystem(
            name,
            monitor -> {
              T result = work.apply(SubMonitor.convert(monitor));
              Job self = Job.getJobManager().currentJob();
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (latest == self) {
                        show.accept(result);
                      }
                    });
              }
            });
    latest.schedule(delayMillis);
  }

  public void cancel() {
    if (latest != null) {
      latest.cancel();
      latest = null;
    }
  }
}
