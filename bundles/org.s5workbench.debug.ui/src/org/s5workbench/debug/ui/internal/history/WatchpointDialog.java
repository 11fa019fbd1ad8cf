package org.s5workbench.debug.ui.internal.history;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.statushandlers.StatusManager;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint.Trigger;
import org.s5workbench.sim.Variable;
import org.s5workbench.ui.FocusFrame;

/** Sets a watchpoint, or changes one. */
public final class WatchpointDialog extends OperandDialog {
  private Trigger trigger;

  private WatchpointDialog(Shell shell, OperandSelection choice, Trigger trigger) {
    super(shell, "Watchpoint", choice);
    this.trigger = trigger;
  }

  static void add(Shell shell, OperandSelection choice) {
    Optional<S5Watchpoint> existing =
        choice.variable().flatMap(it -> S5Watchpoint.find(choice.project(), it));
    var dialog =
        new WatchpointDialog(
            shell, choice, existing.map(S5Watchpoint::trigger).orElse(Trigger.CHANGE));
    dialog.askAnd(variable -> S5Watchpoint.set(choice.project(), variable, dialog.trigger));
  }

  public static void edit(Shell shell, S5Watchpoint watchpoint) {
    var dialog =
        new WatchpointDialog(
            shell,
            new OperandSelection(watchpoint.project(), watchpoint.variable()),
            watchpoint.trigger());
    dialog.askAnd(variable -> watchpoint.change(variable, dialog.trigger));
  }

  private interface Storing {
    void store(Variable variable) throws CoreException;
  }

  private void askAnd(Storing storing) {
    Optional<Variable> variable = ask();
    try {
      if (variable.isPresent()) {
        storing.store(variable.get());
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  protected Composite createDialogArea(Composite parent) {
    Composite area = super.createDialogArea(parent);
    new Label(area, SWT.NONE).setText("Halt on:");
    var row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .numColumns(Trigger.values().length)
        .applyTo(row);
    for (Trigger each : Trigger.values()) {
      var button = new Button(row, SWT.RADIO);
      button.setText(each == Trigger.ACCESS ? "re&ad or write" : "&" + each.words());
      button.setSelection(each == trigger);
      FocusFrame.around(button);
      button.addListener(SWT.Selection, event -> trigger = button.getSelection() ? each : trigger);
    }
    return area;
  }
}
