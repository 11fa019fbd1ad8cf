package org.s5workbench.debug.ui.internal;

import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.breakpoints.RunningListings;
import org.s5workbench.debug.internal.model.S5Element;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.model.Stepper;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.ui.Editors;

/** Finds the running CPU that a part shows, and acts on it. For the UI thread. */
public final class Cpus {
  public static final String NONE_RUNNING =
      "No simulator is running. Select a project, and choose Run > Debug As > S5 Simulator.";

  private Cpus() {}

  /** The CPU that is selected in the Debug view, or else that of the latest launch. */
  public static Optional<S5Thread> selected() {
    return of(DebugUITools.getDebugContext())
        .or(
            () ->
                S5Target.running().stream()
                    .reduce((earlier, later) -> later)
                    .map(S5Target::launchedCpu));
  }

  /** The CPU of an element of the Debug view, unless its simulator has ended. */
  public static Optional<S5Thread> of(Object context) {
    return context instanceof S5Element element && !element.target().isTerminated()
        ? Optional.of(element instanceof Stepper it ? it.thread() : element.target().launchedCpu())
        : Optional.empty();
  }

  /** A CPU that runs this project; the selected one is preferred. */
  public static Optional<S5Thread> running(IProject project) {
    Stream<S5Thread> all = S5Target.running().stream().flatMap(target -> target.threads().stream());
    return Stream.concat(selected().stream(), all)
        .filter(cpu -> cpu.program().isOf(project))
        .findFirst();
  }

  /** Does not wait. If the CPU refuses, a dialog tells why. */
  public static void perform(S5Thread cpu, UserAction action) {
    Display display = Display.getCurrent();
    cpu.target()
        .perform(cpu.index(), action)
        .whenComplete(
            (done, failure) -> {
              Throwable cause =
                  failure instanceof CompletionException ? failure.getCause() : failure;
              if (cause instanceof SimulationException && !display.isDisposed()) {
                display.asyncExec(() -> refuse(cause.getMessage()));
              }
            });
  }

  /** The same for one of the CPU's usual actions. It does nothing if the CPU is null. */
  public static void perform(S5Thread cpu, Function<UserActions, UserAction> action) {
    if (cpu != null) {
      perform(cpu, action.apply(cpu.actions()));
    }
  }

  public static void refuse(String reason) {
    MessageDialog.openError(shell(), "S5 Simulator", S5Debug.sentence(reason));
  }

  /** The parent for a dialog. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** The active window, or else the first. */
  public static Optional<IWorkbenchWindow> window() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .or(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst());
  }

  /** Opens the statement, if its block has a listing. */
  public static void reveal(IWorkbenchPage page, S5Thread cpu, Place place) {
    RunningListings listings = cpu.listings();
    listings
        .fileOf(place.block())
        .ifPresent(file -> Editors.open(page, file, listings.lineOf(place)));
  }
}
