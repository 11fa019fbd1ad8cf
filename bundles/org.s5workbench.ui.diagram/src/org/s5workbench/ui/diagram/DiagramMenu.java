package org.s5workbench.ui.diagram;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.s5workbench.ui.diagram.live.LiveStatus;

/** The context menu of a diagram, with only what fits the selection. */
record DiagramMenu(DiagramLayer layer, DiagramActions actions) {
  private static final String REFERENCES = "org.s5workbench.ui.analysis.findReferences";
  private static final String RUN_TO_LINE = "org.eclipse.debug.ui.commands.RunToLine";

  static void install(DiagramLayer layer, DiagramActions actions) {
    var manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(new DiagramMenu(layer, actions)::fill);
    layer.canvas().setMenu(manager.createContextMenu(layer.canvas()));
    layer.canvas().addDisposeListener(event -> manager.dispose());
  }

  private void fill(IMenuManager menu) {
    add(menu, EnumSet.of(Command.TOGGLE_INPUT));
    addCalls(menu);
    add(menu, Command.CHANGING);
    add(menu, Command.INSERTING);
    menu.add(new Separator());
    command(menu, IWorkbenchCommandConstants.EDIT_UNDO, "Undo");
    if (layer.canvas().selected().flatMap(pick -> pick.spot().named()).isPresent()) {
      command(menu, TextCommands.OPEN_DEFINITION, "Open Definition");
      command(menu, REFERENCES, "References");
    }
    menu.add(new Separator());
    menu.add(
        action(
            "Toggle Breakpoint",
            IAction.AS_PUSH_BUTTON,
            () -> TextCommands.toggleBreakpoint(layer)));
    if (layer.live().isHalted()) {
      command(menu, RUN_TO_LINE, "Run to Here");
    }
  }

  private void add(IMenuManager menu, Set<Command> commands) {
    menu.add(new Separator());
    commands.stream().map(actions::get).filter(IAction::isEnabled).forEach(menu::add);
  }

  private void addCalls(IMenuManager menu) {
    List<LiveStatus.Call> calls = layer.live().calls();
    if (calls.size() > 1) {
      var choice = new MenuManager("Watch the Call By");
      for (LiveStatus.Call call : calls) {
        IAction action = action(call.name(), IAction.AS_CHECK_BOX, call.watch());
        action.setChecked(call.watched());
        choice.add(action);
      }
      menu.add(choice);
    }
  }

  private void command(IMenuManager menu, String id, String label) {
    var site = layer.editor().getSite();
    if (site.getService(ICommandService.class).getCommand(id).isDefined()) {
      var parameter =
          new CommandContributionItemParameter(site, null, id, CommandContributionItem.STYLE_PUSH);
      parameter.label = label;
      menu.add(new CommandContributionItem(parameter));
    }
  }

  private static IAction action(String text, int style, Runnable work) {
    return new Action(text, style) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
