package org.s5workbench.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.ui.tests.TestWorkbench;

class DataEditorTest {
  private static final String TABLE = "Word";
  private static final String TEXT = "DB 10\r\n; amounts\r\n0: KF = +120; litres\r\n2: KS = 'ab';";

  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  private FormDriver open() throws Exception {
    return new FormDriver(
        workbench, workbench.write(workbench.newProject("plant"), "blocks/DB10.stl", TEXT));
  }

  @Test
  void itIsTheDefaultOnlyForOneOrdinaryDataBlock() throws Exception {
    IProject project = workbench.newProject("plant");
    for (String text : List.of("DX 5\n", "DB 1\n", "DX 0\n", "DB 5\nDB 6\n", "PB 1\n:BE\n")) {
      IEditorDescriptor editor =
          IDE.getEditorDescriptor(workbench.write(project, "blocks/any.stl", text), true, false);
      assertEquals(
          text.equals("DX 5\n"), editor.getId().equals("org.s5workbench.ui.forms.data"), text);
    }
  }

  @Test
  void openingAndSavingChangeNothing() throws Exception {
    FormDriver form = open();
    assertEquals(
        List.of("DW 0|KF|+120|0078|litres", "DW 1|KH|0000|0000|", "DW 2|KS|'ab'|6162|"),
        form.rows(TABLE));
    assertFalse(form.editor.isDirty());
    form.editor.doSave(new NullProgressMonitor());
    assertEquals(TEXT, form.save());
  }

  @Test
  void tableAndSourceFollowEachOtherWithOneUndoHistory() throws Exception {
    FormDriver form = open();
    form.enter(TABLE, 0, 1, "-2");
    form.enter(TABLE, 0, 0, "ky");
    assertEquals(TEXT.replace("KF = +120", "KY = 255,254"), form.text());
    form.editor.document().replace(form.text().length(), 0, "\r\n3: KT = 20.1;");
    assertEquals("DW 3|KT|20.1|1020  (2 s)|", form.rows(TABLE).get(3));
    form.undo();
    form.undo();
    assertEquals("DW 0|KF|-2|FFFE|litres", form.rows(TABLE).get(0));
    form.undo();
    assertEquals(TEXT, form.text());
  }

  @Test
  void aWrongValueIsRefusedWithWhatIsAllowed() throws Exception {
    FormDriver form = open();
    form.enter(TABLE, 0, 1, "40000");
    assertTrue(
        form.status().contains("-32768 to +32767") && form.status().contains("40000"),
        form.status());
    assertEquals(TEXT, form.text());
  }

  @Test
  void wordsMoveOnlyAfterTheUserHasSeenWhich() throws Exception {
    FormDriver form = open();
    form.select(TABLE, 0);
    assertTrue(
        Answers.during(() -> form.choose(TABLE, "Delete"), "Cancel")
            .contains("DW 1 to 2 become DW 0 to 1."));
    assertEquals(TEXT, form.text());
    Answers.during(() -> form.choose(TABLE, "Insert"), "OK");
    Answers.during(
        () -> form.choose(TABLE, "Fill"),
        dialog -> FormDriver.all(dialog, Text.class).get(0).setText("20"),
        "OK");
    assertEquals(
        "DB 10\r\n    0: KH = 0000;\r\n; amounts\r\n1: KF = +120; litres\r\n3: KS = 'ab';\r\n   19: KH = 0000;\r\n",
        form.text());
  }

  @Test
  void renumberingFewOrManyRowsIsOneStepToUndo() throws Exception {
    FormDriver form = open();
    for (int rows : List.of(5, 500)) {
      String text =
          IntStream.range(0, rows)
              .mapToObj(word -> word + ": KF = +1;\n")
              .collect(Collectors.joining("", "DB 10\n", ""));
      form.editor.edit(text);
      FormDriver.settle();
      form.select(TABLE, 0);
      Answers.during(() -> form.choose(TABLE, "Insert"), "OK");
      assertTrue(form.text().endsWith("\n" + rows + ": KF = +1;\n"), form.text());
      form.undo();
      assertEquals(text, form.text());
    }
  }

  @Test
  void aTextThatNoLineCanHoldIsRefused() throws Exception {
    FormDriver form = open();
    form.enter(TABLE, 2, 1, "x".repeat(2100));
    assertTrue(form.status().contains("would be read back as something else"), form.status());
    assertEquals(TEXT, form.text());
  }

  @Test
  void aFaultyListingIsLocatedAndCannotBeEdited() throws Exception {
    FormDriver form = open();
    form.editor.document().replace(form.text().length(), 0, "\r\nwhat");
    assertEquals("Line 5: expected a row such as 0: KH = 00FF;", form.fault());
    assertFalse(form.table(TABLE).getEnabled());
    form.undo();
    assertEquals(3, form.rows(TABLE).size());
  }
}
