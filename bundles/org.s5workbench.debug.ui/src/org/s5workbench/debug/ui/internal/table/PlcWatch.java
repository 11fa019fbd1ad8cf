package org.s5workbench.debug.ui.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.internal.table.PlcReader;
import org.s5workbench.debug.internal.table.TableLine;
import org.s5workbench.debug.internal.table.TableWatch;
import org.s5workbench.link.LinkException;
import org.s5workbench.ui.links.SharedLink;

/**
 * Polls a table's variables in a real PLC while the table is seen. It keeps no value that may be
 * old. For the UI thread; the line is worked by a job.
 */
final class PlcWatch {
  private static final int PAUSE_MILLIS = 200;
  private static final int RETRY_MILLIS = 2000;

  /** A round may take this long, and for each line three readings of a data word at 9600 baud. */
  private static final int PATIENCE_MILLIS = 3000;

  private static final int LINE_MILLIS = 450;

  private final String name;
  private final SharedLink link;
  private final Control table;
  private final Display display;
  private final TableRows rows;
  private final Runnable changed;
  private final Runnable poll = this::poll;
  private final Runnable overdue = this::overdue;
  private Job round;
  private boolean stopped;
  private boolean current;
  private Optional<String> failure = Optional.empty();

  PlcWatch(String name, Control table, TableRows rows, Runnable changed) {
    this.name = name;
    this.table = table;
    this.rows = rows;
    this.changed = changed;
    display = table.getDisplay();
    link = SharedLink.named(name);
    link.keepOpen();
    display.asyncExec(poll);
  }

  /** Whether the rows have the values of the last round. */
  boolean isCurrent() {
    return current;
  }

  /** Why the last round has failed. */
  Optional<String> failure() {
    return failure;
  }

  private void poll() {
    if (stopped) {
      return;
    }
    Optional<ProgramMap> map = rows.map();
    if (!table.isVisible() || map.isEmpty()) {
      show(null);
      display.timerExec(PAUSE_MILLIS, poll);
      return;
    }
    List<TableLine> lines = rows.lines();
    display.timerExec(PATIENCE_MILLIS + LINE_MILLIS * lines.size(), overdue);
    round =
        Job.createSystem(
            "Watching " + name,
            monitor -> {
              read(map.get(), lines, monitor);
            });
    round.schedule();
  }

  private void read(ProgramMap map, List<TableLine> lines, IProgressMonitor monitor) {
    try {
      Map<TableLine, TableWatch.Status> values =
          link.use(monitor, plc -> new PlcReader(plc, map).read(lines, monitor::isCanceled));
      answer(values, Optional.empty());
    } catch (LinkException e) {
      // The heading names the link already.
      answer(null, Optional.of(e.getMessage().replace(name + ": ", "")));
    }
  }

  private void answer(Map<TableLine, TableWatch.Status> values, Optional<String> cause) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!stopped) {
              display.timerExec(-1, overdue);
              display.timerExec(cause.isEmpty() ? PAUSE_MILLIS : RETRY_MILLIS, poll);
              boolean news = !cause.equals(failure);
              failure = cause;
              if (!show(values) && news) {
                changed.run();
              }
            }
          });
    }
  }

  /** Another job has the line, or the PLC is slow. */
  private void overdue() {
    if (!stopped) {
      show(null);
    }
  }

  /** Null for no values. False if that is as before. */
  private boolean show(Map<TableLine, TableWatch.Status> values) {
    boolean news = rows.show(values == null ? Map.of() : values) | current != (values != null);
    current = values != null;
    if (news) {
      changed.run();
    }
    return news;
  }

  /** The link is closed as soon as the variable under way has been read. */
  void stop() {
    stopped = true;
    if (round != null) {
      round.cancel();
    }
    link.release();
  }
}
