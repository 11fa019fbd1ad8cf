package org.s5workbench.ui.diagram;

import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.diagram.sheet.SheetInput;

/** What the mouse and the arrow keys do in a diagram. */
record Gestures(DiagramLayer layer, DiagramActions actions) implements SheetInput.Reactions {
  @Override
  public void picked(Pick pick) {
    layer.updater().select(pick, true);
  }

  @Override
  public void clicked(Pick pick) {
    layer.updater().select(pick, false);
  }

  @Override
  public void doubleClicked(Pick pick) {
    if (actions.get(Command.TOGGLE_INPUT).isEnabled()) {
      actions.perform(Command.TOGGLE_INPUT);
    } else if (pick.operand().flatMap(Operand::block).isPresent()) {
      TextCommands.openDefinition(layer);
    } else if (pick.spot().kind() == Spot.Kind.LINE) {
      layer.uncoverText();
    } else {
      actions.perform(pick.named().isPresent() ? Command.OPERAND : Command.CONTACT);
    }
  }

  @Override
  public void marginDoubleClicked() {
    TextCommands.toggleBreakpoint(layer);
  }

  @Override
  public void zoom(int steps) {
    actions.zoom(steps);
  }
}
