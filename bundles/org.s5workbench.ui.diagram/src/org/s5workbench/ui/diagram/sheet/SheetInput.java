package org.s5workbench.ui.diagram.sheet;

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

/** Moves the selection of a canvas by mouse and keyboard, and explains what is pointed at. */
public final class SheetInput {
  private final SheetCanvas canvas;
  private final Reactions reactions;

  /** What the user's gestures lead to. */
  public interface Reactions {
    /** By a key. */
    void picked(Pick pick);

    /** Must not scroll, or a second click would hit something else. */
    void clicked(Pick pick);

    void doubleClicked(Pick pick);

    void marginDoubleClicked();

    /**
     * @param steps positive for larger
     */
    void zoom(int steps);
  }

  private SheetInput(SheetCanvas canvas, Reactions reactions) {
    this.canvas = canvas;
    this.reactions = reactions;
  }

  public static void install(SheetCanvas canvas, Reactions reactions) {
    var input = new SheetInput(canvas, reactions);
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
    under(mouse.x, mouse.y).ifPresent(reactions::clicked);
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
      reactions.marginDoubleClicked();
    } else if (mouse.button == 1) {
      canvas.pickAt(mouse.x, mouse.y).ifPresent(reactions::doubleClicked);
    }
  }

  private void menuWanted(Event menu) {
    canvas.setToolTipText(null);
    if (menu.detail == SWT.MENU_MOUSE) {
      Point at = canvas.toControl(menu.x, menu.y);
      under(at.x, at.y).ifPresent(reactions::clicked);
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
      reactions.zoom(Integer.signum(wheel.count));
    }
  }

  private void typed(Event key) {
    if (key.keyCode == SWT.ESC) {
      canvas.setBranchStart(Optional.empty());
      canvas.selected().ifPresent(reactions::picked);
    } else if (canvas.selected().isPresent()) {
      Optional<Pick> next =
          target(canvas.sheet().orElseThrow(), canvas.selected().get(), key.keyCode);
      key.doit = next.isEmpty();
      next.ifPresent(reactions::picked);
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
