package org.s5workbench.debug.ui.internal.cpu;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewSite;
import org.s5workbench.debug.internal.change.CycleEnd;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.StatusMessage;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;

/** The tool bar and the menu of the CPU view. */
final class CpuActions {
  private final IViewSite site;
  private final Supplier<S5Thread> cpu;
  private final ViewActions actions;
  private final IAction battery;
  private final IAction retentivity;
  private CpuFacts state;

  CpuActions(IViewSite site, Supplier<S5Thread> cpu) {
    this.site = site;
    this.cpu = cpu;
    IMenuManager menu = site.getActionBars().getMenuManager();
    actions = new ViewActions(site, menu);
    BooleanSupplier powered = () -> state != null && state.power();
    actions.add("&Transfer All Blocks...", "transfer", powered, this::transferAll);
    actions.add("&Compress Memory", "compress", powered, this::compress);
    actions.add("&Overall Reset...", "overall-reset", powered, this::overallReset);
    battery =
        SimpleAction.checkBox(
            "&Battery Good", false, () -> perform(user -> user.battery(!state.battery())));
    retentivity =
        SimpleAction.checkBox(
            "&Retentivity Switch at RE",
            false,
            () -> perform(user -> user.retentivity(!state.retentivity().orElseThrow())));
    menu.add(new Separator());
    menu.add(battery);
    menu.add(retentivity);
  }

  /** Null disables them. */
  void show(CpuFacts now) {
    state = now;
    actions.update();
    battery.setEnabled(now != null);
    battery.setChecked(now != null && now.battery());
    retentivity.setEnabled(now != null && now.retentivity().isPresent());
    retentivity.setChecked(now != null && now.retentivity().orElse(false));
  }

  void addRestarts(IMenuManager menu) {
    for (Restart kind : state == null ? List.<Restart>of() : state.restarts()) {
      String name =
          switch (kind) {
            case COLD -> "&Cold Restart";
            case WARM -> "&Warm Restart";
            case RETENTIVE -> "&Retentive Cold Restart";
          };
      menu.add(new SimpleAction(name, () -> perform(user -> user.restart(kind))));
    }
  }

  private void compress() {
    S5Thread chosen = cpu.get();
    UserAction action = chosen.actions().compress();
    Display display = site.getShell().getDisplay();

    CycleEnd.await(
        chosen.target().simulation(),
        chosen.index(),
        idle -> {
          try {
            chosen.target().performNow(idle.index(), action);
            display.asyncExec(() -> StatusMessage.show(site, "The memory is compressed.", false));
          } catch (SimulationException e) {
            display.asyncExec(() -> Cpus.refuse(e.getMessage()));
          }
        });
  }

  private void overallReset() {
    if (confirm(
        "Overall Reset",
        "The CPU stops, and loses its blocks and all values. The project stays as it is.")) {
      perform(UserActions::overallReset);
    }
  }

  private void transferAll() {
    if (confirm(
        "Transfer All Blocks",
        "The CPU stops, and its data blocks get the values of the project in place of their current ones.")) {
      perform(UserActions::stop);
      perform(user -> user.reload(cpu.get().map().program()));
    }
  }

  private boolean confirm(String title, String question) {
    return MessageDialog.open(
            MessageDialog.CONFIRM, site.getShell(), title, question, SWT.SHEET, title, "Cancel")
        == 0;
  }

  private void perform(Function<UserActions, UserAction> action) {
    Cpus.perform(cpu.get(), action);
  }
}
