package org.s5workbench.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.Exporter;
import org.s5workbench.ui.tests.TestWorkbench;
import org.s5workbench.ui.tests.tables.FormDriver;

class OutdatedComparisonTest extends PlantTestBase {
  private IEditorPart awaitComparison() {
    TestWorkbench.await(
        "the comparison",
        () ->
            workbench.page().getActiveEditor().getEditorInput() instanceof CompareEditorInput
                && !FormDriver.all(
                        Widgets.of(workbench.page().getActiveEditor()).root(), Link.class)
                    .isEmpty());
    return workbench.page().getActiveEditor();
  }

  @Test
  void aSaveMarksTheComparisonAndItsLinkRepeatsIt() throws Exception {
    Path file = workbench.scratch().resolve("PLANT@ST.S5D");
    Exporter.writeProgram(S5Projects.loaded(plant.project), file);
    plant.write("blocks/PB8.stl", "PB 8|:BE");
    plant.caretAt("OB1", "OB");
    PlantDialogs.answer(() -> plant.run("compare"), file.toString(), "Compare");
    IEditorPart first = awaitComparison();
    Link line = Widgets.of(first).first(Link.class);
    assertTrue(line.getText().startsWith("Compared at "), line.getText());

    plant.write("blocks/PB9.stl", "PB 9|:BE");
    TestWorkbench.await("the tab", () -> first.getTitle().startsWith("Out of date: "));
    assertTrue(line.getText().startsWith("Out of date: plant has changed"), line.getText());

    line.notifyListeners(SWT.Selection, new Event());
    TestWorkbench.await("the old one to close", line::isDisposed);
    assertEquals(2, Widgets.of(awaitComparison()).tree(0).size());
  }
}
