package org.s5workbench.debug.ui.internal.scenario;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.s5workbench.debug.internal.scenario.ScenarioRun;
import org.s5workbench.debug.internal.scenario.ScenarioSettings;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.TestResult;
import org.s5workbench.ui.Editors;

/** The results of the latest run of scenarios. */
public final class ResultsView extends ViewPart {
  public static final String ID = "org.s5workbench.debug.ui.results";

  private ViewActions actions;
  private CLabel summary;
  private ResultTree results;
  private ScenarioRun run;
  private int shown;
  private boolean coverageShown;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(4, 3).spacing(6, 3).applyTo(parent);
    summary = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    results = new ResultTree(parent);
    results
        .tree()
        .addListener(SWT.DefaultSelection, event -> results.selected().ifPresent(this::open));
    ViewActions.setContextMenu(
        results.tree(), menu -> results.selected().ifPresent(row -> fill(menu, row)));
    actions = new ViewActions(getViewSite());
    actions.add("Run Again", "restart", () -> run != null, () -> rerun(false));
    actions.add("Run Again with Coverage", "coverage", () -> run != null, () -> rerun(true));
    actions.add("Cancel", "terminate", () -> run != null && !run.hasEnded(), () -> run.cancel());
    actions.add(
        "Hide Coverage",
        "overall-reset",
        () -> run != null && !run.coverage().isEmpty(),
        () -> run.dropCoverage());
    Display display = parent.getDisplay();
    Runnable news = () -> display.asyncExec(this::update);
    ScenarioRun.addListener(news);
    parent.addDisposeListener(event -> ScenarioRun.removeListener(news));
    update();
  }

  private void rerun(boolean coverage) {
    ScenarioShortcut.launch(
        new ScenarioSettings(run.settings().path(), run.settings().test(), coverage),
        ILaunchManager.RUN_MODE);
  }

  private void fill(IMenuManager menu, ResultTree.Row row) {
    menu.add(new SimpleAction("&Go to Line", () -> open(row)));
    fileOf(row.test().map(test -> test.file().toString()).orElse(row.file()))
        .filter(file -> ScenarioFile.EXTENSION.equalsIgnoreCase(file.getFileExtension()))
        .map(file -> new ScenarioSettings(file, row.test().map(TestCase::name).orElse(""), false))
        .ifPresent(
            settings -> {
              addLaunch(menu, "&Run", settings, ILaunchManager.RUN_MODE);
              addLaunch(menu, "&Debug", settings, ILaunchManager.DEBUG_MODE);
            });
  }

  private static void addLaunch(
      IMenuManager menu, String name, ScenarioSettings settings, String mode) {
    menu.add(new SimpleAction(name, () -> ScenarioShortcut.launch(settings, mode)));
  }

  private static Optional<IFile> fileOf(String name) {
    return Optional.ofNullable(
        ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromOSString(name)));
  }

  private void open(ResultTree.Row row) {
    fileOf(row.file()).ifPresent(file -> Editors.open(getSite().getPage(), file, row.line()));
  }

  private void update() {
    if (summary.isDisposed()) {
      return;
    }
    ScenarioRun latest = ScenarioRun.latest().orElse(null);
    if (latest != run || coverageShown && run.coverage().isEmpty()) {
      run = latest;
      shown = 0;
      coverageShown = false;
      results.clear();
    }
    actions.update();
    if (run == null) {
      summary.setText("Select a project or a scenario, and choose Run > Run Scenarios.");
      return;
    }
    boolean ended = run.hasEnded();
    List<TestResult> all = run.results();
    all.subList(shown, all.size()).forEach(results::add);
    shown = all.size();
    if (!coverageShown && !run.coverage().isEmpty()) {
      coverageShown = true;
      results.addCoverage(run.coverage());
    }
    summarize(all, ended);
  }

  private void summarize(List<TestResult> all, boolean ended) {
    long failed = all.stream().filter(result -> !result.passed()).count();
    int left = run.total() - all.size();
    String text =
        run.total() == 0
            ? "there is no such test"
            : (all.size() - failed)
                + " passed, "
                + failed
                + " failed"
                + (left == 0 ? "" : ", " + left + (ended ? " not run" : " to go"));
    summary.setText(LegacyActionTools.escapeMnemonics(run.settings().title()) + "   ·   " + text);
    summary.setImage(
        Icons.image(failed > 0 || run.total() == 0 ? "failed" : left == 0 ? "passed" : "halted"));
  }

  @Override
  public void setFocus() {
    results.tree().setFocus();
  }
}
