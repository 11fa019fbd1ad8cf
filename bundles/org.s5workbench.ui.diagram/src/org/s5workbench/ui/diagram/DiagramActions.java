package org.s5workbench.ui.diagram;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.edit.EditOffers;
import org.s5workbench.diagram.edit.Variant;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.diagram.edit.EditDialog;
import org.s5workbench.ui.diagram.edit.EditRunner;
import org.s5workbench.ui.diagram.sheet.SheetCanvas;

/** What the commands of one editor's diagram do, and when they can. */
final class DiagramActions {
  private final DiagramLayer layer;
  private final SheetCanvas canvas;
  private final Map<Command, IAction> actions = new EnumMap<>(Command.class);

  DiagramActions(DiagramLayer layer) {
    this.layer = layer;
    canvas = layer.canvas();
    for (Command command : Command.values()) {
      IAction action = create(command);
      actions.put(command, action);
      layer
          .editor()
          .getSite()
          .getService(IHandlerService.class)
          .activateHandler(command.commandId(), new ActionHandler(action));
    }
  }

  private IAction create(Command command) {
    boolean shows = Command.SHOWING.contains(command);
    String name = nameOf(command);
    var action =
        new Action(
            shows ? "  " + command.representation() + "  " : name,
            shows ? IAction.AS_CHECK_BOX : IAction.AS_PUSH_BUTTON) {
          @Override
          public void run() {
            perform(command);
          }
        };
    action.setActionDefinitionId(command.commandId());
    if (!shows) {
      action.setImageDescriptor(command.icon());
      action.setDisabledImageDescriptor(command.fadedIcon());
    }
    action.setToolTipText(name.replace("...", ""));
    return action;
  }

  private static String nameOf(Command command) {
    try {
      return PlatformUI.getWorkbench()
          .getService(ICommandService.class)
          .getCommand(command.commandId())
          .getName();
    } catch (NotDefinedException e) {
      throw new IllegalStateException(e);
    }
  }

  IAction get(Command command) {
    return actions.get(command);
  }

  void update() {
    update(actions.keySet());
    Command.SHOWING.forEach(
        command -> get(command).setChecked(command.representation() == layer.representation()));
  }

  void update(Set<Command> commands) {
    commands.forEach(command -> get(command).setEnabled(isPossible(command)));
  }

  private boolean isPossible(Command command) {
    if (Command.SHOWING.contains(command) || !layer.coversText()) {
      return Command.SHOWING.contains(command);
    } else if (command == Command.TOGGLE_INPUT) {
      return input().isPresent();
    }
    return Command.ZOOMING.contains(command) || !variants(command).isEmpty();
  }

  private Optional<Operand> input() {
    return canvas.selected().flatMap(Pick::operand).filter(layer.live()::canToggle);
  }

  private List<Variant> variants(Command command) {
    if (canvas.selected().isEmpty()) {
      return List.of();
    }
    Pick pick = canvas.selected().get();
    var offers = new EditOffers(canvas.sheet().orElseThrow().program(), pick);
    return switch (command) {
      case CONTACT -> offers.contact();
      case PARALLEL, OPEN_BRANCH -> offers.branchFrom(pick);
      case CLOSE_BRANCH -> canvas.branchStart().map(offers::branchFrom).orElse(List.of());
      case COIL -> offers.coil();
      case BOX -> offers.box();
      case PIN -> offers.pin();
      case CALL -> offers.call();
      case RUNG -> offers.rung();
      case SEGMENT -> offers.segment();
      case OPERAND -> offers.operand();
      case NEGATE -> offers.negate();
      case DELETE -> offers.delete();
      default -> List.of();
    };
  }

  void perform(Command command) {
    switch (command) {
      case SHOW_STL, SHOW_LAD, SHOW_CSF -> layer.choose(command.representation());
      case ZOOM_IN -> zoom(1);
      case ZOOM_OUT -> zoom(-1);
      case ZOOM_RESET -> canvas.setZoom(Preferences.stepZoom(1, 0));
      case TOGGLE_INPUT -> input().ifPresent(layer.live()::toggle);
      case OPEN_BRANCH -> {
        canvas.setBranchStart(canvas.selected());
        canvas.selected().ifPresent(pick -> layer.updater().select(pick, true));
      }
      default -> edit(command);
    }
  }

  void zoom(int steps) {
    canvas.setZoom(Preferences.stepZoom(canvas.zoom(), steps));
  }

  private void edit(Command command) {
    List<Variant> variants = variants(command);
    if (layer.sheet().isEmpty()) {
      layer.tell("The last change is still being drawn.", true);
    } else if (!variants.isEmpty()) {
      Pick pick = canvas.selected().orElseThrow();
      canvas.select(pick, true);
      var editing =
          new EditRunner(layer.editor(), layer.sheet().get(), pick, layer.updater()::changedAt);
      if (command == Command.NEGATE || command == Command.DELETE) {
        editing.perform(
            variants.get(0),
            List.of(),
            () -> !canvas.isDisposed(),
            refusal -> refusal.ifPresent(why -> layer.tell(why, true)));
      } else {
        Rectangle at = canvas.boundsOf(pick);
        new EditDialog(
                canvas.getShell(),
                canvas.toDisplay(at.x, at.y + at.height + Shape.LINE_HEIGHT),
                get(command).getToolTipText(),
                editing,
                variants)
            .open();
      }
    }
  }
}
