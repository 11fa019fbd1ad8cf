package org.s5workbench.ui.analysis.compare;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** The line above a comparison. It says when that was made, and when a side has changed since. */
final class ComparisonAge {
  private static final int SETTLE_MILLIS = 200;

  private final Differences sides;
  private final Link line;
  private final Display display;
  private final Runnable outdated;
  private final Map<Differences.Side, Path> paths = new LinkedHashMap<>();
  private final Map<Differences.Side, SideFiles> compared = new HashMap<>();
  private final Job check =
      Job.createSystem("Looking at the compared files", (ICoreRunnable) monitor -> check());

  /**
   * @param outdated is run once a side has changed
   * @param again compares two sides on disk anew
   */
  ComparisonAge(
      Composite parent, Differences sides, Runnable outdated, BiConsumer<Path, Path> again) {
    this.sides = sides;
    this.outdated = outdated;
    display = parent.getDisplay();
    line = new Link(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(6, 4)
        .applyTo(line);
    var text =
        new StringBuilder("Compared at " + LocalTime.now().truncatedTo(ChronoUnit.MINUTES) + ".");
    for (Differences.Side side : List.of(sides.left(), sides.right())) {
      SideFiles.pathOf(side)
          .ifPresentOrElse(
              path -> paths.put(side, path),
              () ->
                  text.append(
                      " It shows %s as it was read (%s), without later downloads."
                          .formatted(side.name(), side.origin())));
    }
    paths.forEach((side, path) -> compared.put(side, SideFiles.of(path)));
    show(text.toString(), "");
    line.addListener(
        SWT.Selection, event -> again.accept(paths.get(sides.left()), paths.get(sides.right())));
    listen(parent.getShell());
  }

  /** A file outside the workspace changes unannounced, mostly while another window is in front. */
  private void listen(Shell shell) {
    IResourceChangeListener saves = event -> check.schedule(SETTLE_MILLIS);
    Listener returns = event -> check.schedule();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    shell.addListener(SWT.Activate, returns);
    line.addListener(SWT.Paint, returns);
    line.addListener(
        SWT.Dispose,
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
          shell.removeListener(SWT.Activate, returns);
        });
  }

  private void check() {
    List<String> changed =
        paths.keySet().stream()
            .filter(side -> !SideFiles.of(paths.get(side)).equals(compared.get(side)))
            .map(Differences.Side::name)
            .toList();
    if (!changed.isEmpty() && !display.isDisposed()) {
      display.asyncExec(() -> showOutdated(changed));
    }
  }

  private void showOutdated(List<String> changed) {
    if (!line.isDisposed()) {
      boolean onDisk = paths.containsKey(sides.left()) && paths.containsKey(sides.right());
      show(
          "Out of date: %s %s changed since this comparison."
              .formatted(String.join(" and ", changed), changed.size() == 1 ? "has" : "have"),
          onDisk ? " <a>Compare Again</a>" : " Compare again.");
      outdated.run();
    }
  }

  private void show(String words, String link) {
    String text = LegacyActionTools.escapeMnemonics(words) + link;
    if (!text.equals(line.getText())) {
      line.setText(text);
      line.requestLayout();
    }
  }
}
