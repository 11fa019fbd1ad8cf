package org.s5workbench.ui.diagram;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Section;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.diagram.sheet.SheetCanvas;

/** What the mouse and the arrow keys do in a diagram. */
record SheetInput(DiagramLayer layer, SheetCanvas canvas, DiagramActions actions) {

  static void install(DiagramLayer layer, DiagramActions actions) {
    SheetCanvas canvas = layer.canvas();
    var input = new SheetInput(layer, canvas, actions);
    canvas.addListener(SWT.MouseDown, input::pressed);
    canvas.addListener(SWT.MouseDoubleClick, input::doubleClicked);
    canvas.addListener(SWT.MouseMove, input::moved);
    canvas.addListener(SWT.MouseVerticalWheel, input::wheeled);
    canvas.addListener(SWT.KeyDown, input::typed);
    canvas.addListener(SWT.MenuDetect, input::menuWanted);
    canvas.addListener(
        SWT.Traverse,
        event -> event.doit = event.keyCode == SWT.TAB || (event.stateMask & SWT.MOD1) != 0);
  }

  private void pressed(Event mouse) {
    canvas.setFocus();
    under(mouse.x, mouse.y).ifPresent(this::clicked);
  }

  /** A click must not scroll, or a second click would hit something else. */
  private void clicked(Pick pick) {
    layer.updater().select(pick, false);
  }

  private Optional<Pick> under(int x, int y) {
    return inMargin(x)
        ? canvas.sheet().flatMap(sheet -> sheet.atHeight(canvas.viewport().sheetY(y)))
        : canvas.pickAt(x, y);
  }

  private boolean inMargin(int x) {
    return canvas.viewport().sheetX(x) < Section.LEFT;
  }

  private void doubleClicked(Event mouse) {
    if (mouse.button == 1 && inMargin(mouse.x)) {
      TextCommands.toggleBreakpoint(layer);
    } else if (mouse.button == 1) {
      canvas.pickAt(mouse.x, mouse.y).ifPresent(this::open);
    }
  }

  private void open(Pick pick) {
    if (actions.get(Command.TOGGLE_INPUT).isEnabled()) {
      actions.perform(Command.TOGGLE_INPUT);
    } else if (pick.operand().flatMap(Operand::block).isPresent()) {
      TextCommands.openDefinition(layer);
    } else if (pick.spot().kind() == Spot.Kind.LINE) {
      layer.uncoverText();
    } else {
      actions.perform(pick.spot().named().isPresent() ? Command.OPERAND : Command.CONTACT);
    }
  }

  private void menuWanted(Event menu) {
    canvas.setToolTipText(null);
    if (menu.detail == SWT.MENU_MOUSE) {
      Point at = canvas.toControl(menu.x, menu.y);
      under(at.x, at.y).ifPresent(this::clicked);
    } else if (canvas.selected().isPresent()) {
      Rectangle bounds = canvas.boundsOf(canvas.selected().get());
      Point at = canvas.toDisplay(bounds.x, bounds.y + bounds.height);
      menu.x = at.x;
      menu.y = at.y;
    }
  }

  private void moved(Event mouse) {
    String tip =
        canvas
            .pickAt(mouse.x, mouse.y)
            .map(this::explain)
            .filter(text -> !text.isEmpty())
            .orElse(null);
    if (!Objects.equals(tip, canvas.getToolTipText())) {
      canvas.setToolTipText(tip);
    }
  }

  private String explain(Pick pick) {
    if (pick.spot().isGap()) {
      return pick.spot().kind() == Spot.Kind.NEW_RUNG
          ? "Double-click to insert a rung"
          : "Double-click to insert a contact";
    }
    Sheet sheet = canvas.sheet().orElseThrow();
    return Stream.concat(
            pick.operand().map(sheet::describe).stream(),
            canvas.marksAt(pick).stream().map(mark -> mark.annotation().getText()))
        .filter(Objects::nonNull)
        .collect(Collectors.joining("\n"))
        .replace("&", "&&");
  }

  private void wheeled(Event wheel) {
    if ((wheel.stateMask & SWT.MOD1) != 0) {
      wheel.doit = false;
      actions.zoom(Integer.signum(wheel.count));
    }
  }

  private void typed(Event key) {
    if (key.keyCode == SWT.ESC) {
      canvas.setBranchStart(Optional.empty());
      canvas.selected().ifPresent(pick -> layer.updater().select(pick, true));
    } else if (canvas.selected().isPresent()) {
      Optional<Pick> next =
          target(canvas.sheet().orElseThrow(), canvas.selected().get(), key.keyCode);
      key.doit = next.isEmpty();
      next.ifPresent(pick -> layer.updater().select(pick, true));
    }
  }

  private Optional<Pick> target(Sheet sheet, Pick from, int key) {
    int page = (int) (canvas.getClientArea().height / canvas.zoom());
    return switch (key) {
      case SWT.ARROW_LEFT -> sheet.neighbour(from, -1, 0);
      case SWT.ARROW_RIGHT -> sheet.neighbour(from, 1, 0);
      case SWT.ARROW_UP -> sheet.neighbour(from, 0, -1);
      case SWT.ARROW_DOWN -> sheet.neighbour(from, 0, 1);
      case SWT.PAGE_UP -> sheet.atHeight(from.bounds().y() - page);
      case SWT.PAGE_DOWN -> sheet.atHeight(from.bounds().y() + page);
      default -> Optional.empty();
    };
  }
}
