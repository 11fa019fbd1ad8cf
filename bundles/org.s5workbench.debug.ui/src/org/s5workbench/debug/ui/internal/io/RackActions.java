package org.s5workbench.debug.ui.internal.io;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IViewSite;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.inspect.IoSnapshot;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** The tool bar and the menu of the I/O view. */
final class RackActions {
  private static final List<Speed> SPEEDS =
      List.of(
          new Speed(0.01),
          new Speed(0.1),
          Speed.REAL_TIME,
          new Speed(10),
          new Speed(100),
          Speed.FLAT_OUT);

  private final ViewActions choosers;
  private final ViewActions commands;
  private S5Thread cpu;
  private List<Integer> interruptBlocks = List.of();
  private boolean forced;

  RackActions(IViewSite site, Control owner, Runnable addTerminal) {
    BooleanSupplier running = () -> cpu != null;
    choosers = new ViewActions(site);
    choosers.add(
        "Raise Interrupt",
        "interrupt",
        running,
        popUp(ViewActions.menu(null, this::addInterrupts), owner));
    choosers.add("Speed", "speed", running, popUp(ViewActions.menu(null, this::addSpeeds), owner));
    IMenuManager menu = site.getActionBars().getMenuManager();
    menu.add(ViewActions.menu("Raise &Interrupt", this::addInterrupts));
    menu.add(ViewActions.menu("&Speed", this::addSpeeds));
    commands = new ViewActions(site, menu);
    commands.add("Add Terminal...", "add", running, addTerminal);
    commands.add(
        "End Forcing", "release", () -> forced, () -> Cpus.perform(cpu, UserActions::endForcing));
    commands.add(
        "Save as Scenario...",
        "record",
        () -> cpu != null && !cpu.target().simulation().isFollowing(),
        () -> ScenarioSaver.ask(cpu.target(), site));
    commands.add(
        "Cold Restart",
        "restart",
        running,
        () -> Cpus.perform(cpu, user -> user.restart(Restart.COLD)));
    commands.add("Terminate", "terminate", running, () -> cpu.terminate());
  }

  private static Runnable popUp(MenuManager items, Control owner) {
    Menu menu = items.createContextMenu(owner.getShell());
    owner.addDisposeListener(event -> items.dispose());
    return () -> menu.setVisible(true);
  }

  private void addInterrupts(IMenuManager menu) {
    for (int number : interruptBlocks) {
      var block = new BlockId(BlockType.OB, number);
      var map = cpu.map();
      String note = map.program().block(block).isPresent() ? "" : " (not in the program)";
      menu.add(
          new SimpleAction(
              map.name(block) + note, () -> Cpus.perform(cpu, cpu.actions().interrupt(number))));
    }
    if (menu.isEmpty()) {
      var none = new SimpleAction("No OB serves a process interrupt", () -> {});
      none.setEnabled(false);
      menu.add(none);
    }
  }

  void show(IoSnapshot snapshot) {
    interruptBlocks = snapshot.interruptBlocks();
    forced = snapshot.forced();
    commands.update();
  }

  private void addSpeeds(IMenuManager menu) {
    S5Target target = cpu == null ? null : cpu.target();
    for (Speed speed : SPEEDS) {
      IAction choice =
          SimpleAction.checkBox(
              speed.toString(),
              target != null && speed.equals(target.simulation().speed()),
              () -> target.setSpeed(speed));
      choice.setEnabled(target != null);
      menu.add(choice);
    }
  }

  /** {@code null} disables them. */
  void setCpu(S5Thread newCpu) {
    cpu = newCpu;
    forced = false;
    interruptBlocks = List.of();
    choosers.update();
    commands.update();
  }
}
