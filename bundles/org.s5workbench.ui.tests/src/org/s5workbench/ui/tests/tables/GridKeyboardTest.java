package org.s5workbench.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.ui.tests.TestWorkbench;

/** What is typed into a table is not lost. */
class GridKeyboardTest {
  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  private FormDriver open() throws Exception {
    return new FormDriver(
        workbench, workbench.write(workbench.newProject("plant"), "a.s5var", "FW 2\n"));
  }

  @Test
  void halfATextOutlastsALookIntoAnotherWindow() throws Exception {
    FormDriver form = open();
    Text field = form.type("Operand", 0, 0, "DB 10 D");
    field.notifyListeners(SWT.FocusOut, new Event());
    assertFalse(field.isDisposed());
    field.append("W 3");
    field.traverse(SWT.TRAVERSE_RETURN);
    assertEquals("DB 10 DW 3", form.text().strip());
  }

  @Test
  void typingWithoutASelectionEditsTheFirstRow() throws Exception {
    FormDriver form = open();
    var key = new Event();
    key.character = 'F';
    form.table("Operand").notifyListeners(SWT.KeyDown, key);
    assertEquals(List.of("F"), form.all(Text.class).stream().map(Text::getText).toList());
    assertEquals(0, form.table("Operand").getSelectionIndex());
  }
}
