package org.s5workbench.debug.ui.internal;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.s5workbench.debug.internal.model.S5Target;

/**
 * A message in the status line about something that has just happened. It goes with the next key or
 * click, the next message, or the end of a simulator, since any of these may make it untrue.
 */
public final class StatusMessage {
  private static StatusMessage shown;

  private final Display display = Display.getCurrent();
  private final Consumer<String> line;
  private final Listener input = event -> remove();
  private final IDebugEventSetListener debugEvents = this::debugEvents;

  private StatusMessage(Consumer<String> line) {
    this.line = line;
  }

  /** For the UI thread, like {@link #complain}. */
  public static void show(IWorkbenchPartSite site, String message, boolean isError) {
    IActionBars bars =
        site instanceof IEditorSite editor
            ? editor.getActionBars()
            : ((IViewSite) site).getActionBars();
    IStatusLineManager line = bars.getStatusLineManager();
    new StatusMessage(isError ? line::setErrorMessage : line::setMessage).show(message);
  }

  public static void complain(IWorkbenchPartSite site, String message) {
    show(site, message, true);
  }

  private void show(String message) {
    if (shown != null) {
      shown.remove();
    }
    shown = this;
    line.accept(message);
    display.addFilter(SWT.KeyDown, input);
    display.addFilter(SWT.MouseDown, input);
    DebugPlugin.getDefault().addDebugEventListener(debugEvents);
  }

  private void debugEvents(DebugEvent[] events) {
    if (Stream.of(events)
            .anyMatch(
                it -> it.getSource() instanceof S5Target && it.getKind() == DebugEvent.TERMINATE)
        && !display.isDisposed()) {
      display.asyncExec(this::remove);
    }
  }

  private void remove() {
    if (shown == this) {
      shown = null;
      display.removeFilter(SWT.KeyDown, input);
      display.removeFilter(SWT.MouseDown, input);
      DebugPlugin.getDefault().removeDebugEventListener(debugEvents);
      line.accept(null);
    }
  }
}
