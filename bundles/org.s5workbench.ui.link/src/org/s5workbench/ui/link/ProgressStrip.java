package org.s5workbench.ui.link;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Shows the work on the line while there is any. The status bar is too easily overlooked. */
final class ProgressStrip {
  private static final int POLL_MILLIS = 200;
  private static final int BAR_WIDTH = 240;

  private final Composite strip;
  private final Label text;
  private final ProgressBar bar;
  private final Runnable poll = this::follow;

  ProgressStrip(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).spacing(10, 0).applyTo(strip);
    bar = new ProgressBar(strip, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(BAR_WIDTH, SWT.DEFAULT).applyTo(bar);
    text = new Label(strip, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    var cancel = new Button(strip, SWT.PUSH);
    cancel.setText("Cancel");
    cancel.addListener(SWT.Selection, event -> LinkJob.all().forEach(Job::cancel));
    follow();
  }

  /** Goes on by itself until the last job has ended. */
  void follow() {
    if (strip.isDisposed()) {
      return;
    }
    List<LinkJob<?>> jobs = LinkJob.all();
    var layout = (GridData) strip.getLayoutData();
    if (layout.exclude != jobs.isEmpty()) {
      layout.exclude = jobs.isEmpty();
      strip.setVisible(!jobs.isEmpty());
      strip.getParent().layout();
    }
    if (!jobs.isEmpty()) {
      text.setText(
          jobs.stream()
              .map(job -> job.getName() + ": " + job.progress().activity())
              .sorted()
              .collect(Collectors.joining("; ")));
      bar.setSelection(jobs.stream().mapToInt(job -> job.progress().percent()).max().orElse(0));
      strip.getDisplay().timerExec(POLL_MILLIS, poll);
    }
  }
}
