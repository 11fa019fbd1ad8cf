package org.s5workbench.debug.ui.internal.io;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.Recording;
import org.s5workbench.debug.internal.scenario.ScenarioSettings;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.scenario.ScenarioShortcut;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.ui.Editors;

/** Saves what has been done since the launch as a new scenario of the project, and runs it. */
public final class ScenarioSaver {
  private static final int OMISSIONS_LISTED = 8;

  private ScenarioSaver() {}

  static void ask(S5Target target, IWorkbenchPartSite site) {
    CompletableFuture<Recording> recording = record(target);
    var dialog =
        new InputDialog(
            site.getShell(),
            "Save as Scenario",
            "All that you have done since the launch becomes a test, which expects each change of an output at its time.\n\nWhat does it show?",
            "",
            name ->
                name.isBlank()
                    ? ""
                    : fileFor(target, name).exists()
                        ? fileFor(target, name).getProjectRelativePath() + " exists already."
                        : null);
    if (dialog.open() == InputDialog.OK) {
      recording.thenAccept(it -> save(it, target, dialog.getValue().strip(), site.getPage()));
    }
  }

  public static CompletableFuture<Recording> record(S5Target target) {
    return target
        .queue()
        .submit(
            rack -> new Recording(rack, target.program().cpu(), target.map(), target.actionLog()));
  }

  private static IFile fileFor(S5Target target, String name) {
    String words =
        name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip().replace(' ', '-');
    String base = words.isEmpty() ? "recorded" : words.substring(0, Math.min(words.length(), 60));
    return target.project().getFile("tests/" + base + "." + ScenarioFile.EXTENSION);
  }

  /** Does not wait. */
  public static void save(Recording recording, S5Target target, String name, IWorkbenchPage page) {
    IFile file = fileFor(target, name);
    Display display = PlatformUI.getWorkbench().getDisplay();
    Job.create(
            "Repeating the session",
            monitor -> {
              try {
                Recording.Result result =
                    recording.write(file.getLocation().toPath(), name, monitor::isCanceled);
                if (file.getParent() instanceof IFolder folder && !folder.exists()) {
                  folder.create(false, true, null);
                }
                file.create(result.text().getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
                display.asyncExec(() -> show(file, result, page));
              } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
              } catch (SimulationException | CoreException e) {
                display.asyncExec(() -> Cpus.refuse(e.getMessage()));
              }
              return Status.OK_STATUS;
            })
        .schedule();
  }

  private static void show(IFile file, Recording.Result result, IWorkbenchPage page) {
    Editors.open(page, file, 0);
    ScenarioShortcut.launch(new ScenarioSettings(file, "", false), ILaunchManager.RUN_MODE);
    List<String> warnings = new ArrayList<>();
    if (!result.omissions().isEmpty()) {
      warnings.add(
          result.omissions().stream()
                  .limit(OMISSIONS_LISTED)
                  .collect(
                      Collectors.joining(
                          "\n• ",
                          "The scenario leaves out that\n• ",
                          result.omissions().size() > OMISSIONS_LISTED ? "\n\nand more." : ""))
              + "\n\nIts comments mark the places. It runs the saved program from the start.");
    }
    if (!result.incomplete().isEmpty()) {
      warnings.add(
          "These change so often that the scenario does not expect every change: "
              + String.join(", ", result.incomplete())
              + ".");
    }
    if (!result.differences().isEmpty()) {
      warnings.add(
          "The scenario ends otherwise than your session: "
              + String.join(", ", result.differences())
              + ".");
    }
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(
          page.getWorkbenchWindow().getShell(), "Save as Scenario", String.join("\n\n", warnings));
    }
  }
}
