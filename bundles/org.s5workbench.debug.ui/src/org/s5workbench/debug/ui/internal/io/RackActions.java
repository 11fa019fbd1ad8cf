package org.s5workbench.debug.ui.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.inspect.IoSnapshot;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.SimpleAction;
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

  private final List<Action> actions = new ArrayList<>();
  private final Action endForcing;
  private final Action save;
  private S5Thread cpu;
  private S5Target target;
  private List<Integer> interruptBlocks = List.of();

  RackActions(IViewSite site, Control owner, Runnable addTerminal) {
    IActionBars bars = site.getActionBars();
    bars.getToolBarManager()
        .add(action("Raise Interrupt", "interrupt", popUp(interruptMenu(), owner)));
    bars.getToolBarManager().add(action("Speed", "speed", popUp(speedMenu(), owner)));
    bars.getMenuManager().add(interruptMenu());
    bars.getMenuManager().add(speedMenu());
    endForcing =
        action("End Forcing", "release", () -> Cpus.perform(cpu, cpu.actions().endForcing()));
    save = action("Save as Scenario...", "record", () -> ScenarioSaver.ask(target, site));
    for (Action action :
        List.of(
            action("Add Terminal...", "add", addTerminal),
            endForcing,
            save,
            action(
                "Cold Restart",
                "restart",
                () -> Cpus.perform(cpu, cpu.actions().restart(Restart.COLD))),
            action("Terminate", "terminate", () -> target.terminate()))) {
      bars.getToolBarManager().add(action);
      bars.getMenuManager().add(action);
    }
  }

  private static Runnable popUp(MenuManager items, Control owner) {
    Menu menu = items.createContextMenu(owner.getShell());
    owner.addDisposeListener(event -> items.dispose());
    return () -> menu.setVisible(true);
  }

  private MenuManager interruptMenu() {
    var interrupts = new MenuManager("Raise &Interrupt");
    interrupts.setRemoveAllWhenShown(true);
    interrupts.addMenuListener(this::addInterrupts);
    return interrupts;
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
    endForcing.setEnabled(snapshot.forced());
    save.setEnabled(!target.simulation().isFollowing());
  }

  private MenuManager speedMenu() {
    var speeds = new MenuManager("&Speed");
    speeds.setRemoveAllWhenShown(true);
    speeds.addMenuListener(menu -> SPEEDS.forEach(speed -> menu.add(choice(speed))));
    return speeds;
  }

  private Action choice(Speed speed) {
    S5Target owner = target;
    var choice =
        new SimpleAction(speed.toString(), IAction.AS_CHECK_BOX, () -> owner.setSpeed(speed));
    choice.setEnabled(owner != null);
    choice.setChecked(owner != null && speed.equals(owner.simulation().speed()));
    return choice;
  }

  private Action action(String name, String icon, Runnable work) {
    var action = new SimpleAction(name, work);
    action.setImageDescriptor(Icons.descriptor(icon));
    action.setEnabled(false);
    actions.add(action);
    return action;
  }

  /** {@code null} disables them. */
  void setCpu(S5Thread newCpu) {
    cpu = newCpu;
    target = cpu == null ? null : cpu.target();
    interruptBlocks = List.of();
    actions.forEach(action -> action.setEnabled(target != null));
  }
}
