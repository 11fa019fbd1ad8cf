package org.s5workbench.debug.ui.internal.cpu;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.sim.Restart;
import org.s5workbench.ui.FocusFrame;

/** The mode switch, the restarts and the power switch. */
final class Switches {
  private final Button run;
  private final Button stop;
  private final Button restart;
  private final Button power;
  private boolean powered = true;

  Switches(Composite parent, Supplier<S5Thread> cpu, CpuActions actions) {
    var row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .spacing(6)
        .center(true)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    // The position shows what the CPU says, so a click must not move it.
    var mode = new Composite(row, SWT.NO_RADIO_GROUP);
    RowLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .spacing(2)
        .applyTo(mode);
    run = button(mode, SWT.RADIO, "RUN", "Mode switch: from STOP, the restart that keeps the most");
    stop = button(mode, SWT.RADIO, "STOP", "Mode switch");
    restart = button(row, SWT.PUSH, "Restart ▾", "Stops the CPU if need be, and restarts it");
    power = button(row, SWT.PUSH, "Power Off", "The rack's supply");
    run.addListener(
        SWT.Selection,
        event -> {
          if (stop.getSelection()) {
            Cpus.perform(cpu.get(), cpu.get().actions().restart(Restart.WARM));
          }
        });
    stop.addListener(SWT.Selection, event -> Cpus.perform(cpu.get(), cpu.get().actions().stop()));
    power.addListener(
        SWT.Selection, event -> Cpus.perform(cpu.get(), cpu.get().actions().power(!powered)));
    Menu menu = ViewActions.menu(null, actions::addRestarts).createContextMenu(restart);
    restart.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(restart.toDisplay(0, restart.getSize().y));
          menu.setVisible(true);
        });
  }

  private static Button button(Composite parent, int style, String text, String tip) {
    var button = new Button(parent, style);
    button.setText(text);
    FocusFrame.around(button);
    button.setToolTipText(tip);
    return button;
  }

  void show(CpuFacts state) {
    run.setSelection(state.switchAtRun());
    stop.setSelection(!state.switchAtRun());
    if (powered != state.power()) {
      powered = state.power();
      power.setText(powered ? "Power Off" : "Power On");
    }
    Stream.of(run, stop, restart).forEach(button -> button.setEnabled(state.power()));
  }
}
