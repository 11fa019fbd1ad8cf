package org.s5workbench.debug.ui.internal.cpu;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IViewSite;
import org.s5workbench.debug.internal.change.CycleEnd;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.StatusMessage;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;

/** The tool bar and the menu of the CPU view. */
final class CpuActions {
  private final IViewSite site;
  private final Supplier<S5Thread> cpu;
  private final List<IAction> needPower = new ArrayList<>();
  private final IAction battery;
  private final IAction retentivity;
  private CpuFacts state;

  CpuActions(IViewSite site, Supplier<S5Thread> cpu) {
    this.site = site;
    this.cpu = cpu;
    add("&Transfer All Blocks...", "transfer", this::transferAll);
    add("&Compress Memory", "compress", this::compress);
    add("&Overall Reset...", "overall-reset", this::overallReset);
    battery =
        new SimpleAction(
            "&Battery Good",
            IAction.AS_CHECK_BOX,
            () -> perform(user -> user.battery(!state.battery())));
    retentivity =
        new SimpleAction(
            "&Retentivity Switch at RE",
            IAction.AS_CHECK_BOX,
            () -> perform(user -> user.retentivity(!state.retentivity().orElseThrow())));
    IMenuManager menu = site.getActionBars().getMenuManager();
    menu.add(new Separator());
    menu.add(battery);
    menu.add(retentivity);
  }

  private void add(String name, String icon, Runnable work) {
    var action = new SimpleAction(name, work);
    action.setImageDescriptor(Icons.descriptor(icon));
    action.setToolTipText(name.replaceAll("[&.]", ""));
    needPower.add(action);
    site.getActionBars().getToolBarManager().add(action);
    site.getActionBars().getMenuManager().add(action);
  }

  /** Null disables them. */
  void show(CpuFacts now) {
    state = now;
    needPower.forEach(action -> action.setEnabled(now != null && now.power()));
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
    CycleEnd.await(
        chosen.target().simulation(),
        chosen.index(),
        idle -> {
          try {
            chosen.target().performNow(idle.index(), action);
            site.getShell()
                .getDisplay()
                .asyncExec(
                    () ->
                        StatusMessage.tell(
                            site.getActionBars().getStatusLineManager(),
                            "The memory is compressed."));
          } catch (SimulationException e) {
            site.getShell().getDisplay().asyncExec(() -> Cpus.refuse(e.getMessage()));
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
    if (cpu.get() != null) {
      Cpus.perform(cpu.get(), action.apply(cpu.get().actions()));
    }
  }
}
