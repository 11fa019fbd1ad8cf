package org.s5workbench.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.ui.forms.symbols.SymbolPage;
import org.s5workbench.ui.tests.TestWorkbench;

class SymbolEditorTest {
  private static final String TABLE = "Line";
  private static final String TEXT = "; Keys\r\nI 1.0\tStart\tTür\r\n\r\ni0.5\tStop";

  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  private FormDriver open(String text) throws Exception {
    IProject project = workbench.newProject("plant");
    workbench.write(project, "blocks/OB1.stl", "OB 1\n:A I 1.0\n:= Q 1.0\n:BE\n");
    return new FormDriver(workbench, workbench.write(project, "symbols.tsv", text));
  }

  @Test
  void openingSortingFilteringAndSavingChangeNothing() throws Exception {
    FormDriver form = open(TEXT);
    assertEquals(
        List.of("1|;||Keys|", "2|I 1.0|Start|Tür|", "3||||", "4|i0.5|Stop||unused"),
        form.rows(TABLE));
    form.table(TABLE).getColumn(2).notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("4|i0.5|Stop||unused", "2|I 1.0|Start|Tür|"), form.rows(TABLE));
    form.all(Text.class).get(0).setText("tür");
    assertEquals(List.of("2|I 1.0|Start|Tür|"), form.rows(TABLE));
    assertFalse(form.editor.isDirty());
    form.editor.doSave(new NullProgressMonitor());
    assertEquals(TEXT, form.save());
  }

  @Test
  void tableAndSourceFollowEachOtherWithOneUndoHistory() throws Exception {
    FormDriver form = open(TEXT);
    form.enter(TABLE, 3, 1, "Start");
    assertEquals(TEXT.replace("Stop", "Start"), form.text());
    assertEquals("4|i0.5|Start||the symbol is also in line 2, for I 1.0", form.rows(TABLE).get(3));
    form.editor.document().replace(0, 0, "X 1\tOdd\r\n");
    assertTrue(form.rows(TABLE).get(0).startsWith("1|X 1|Odd||'X 1' is not an operand"));
    form.undo();
    form.undo();
    assertEquals(TEXT, form.text());
    assertEquals("4|i0.5|Stop||unused", form.rows(TABLE).get(3));
  }

  @Test
  void savingTakesTheCellThatIsBeingTyped() throws Exception {
    FormDriver form = open(TEXT);
    form.type(TABLE, 1, 2, "Door");
    assertEquals(TEXT.replace("Tür", "Door"), form.save());
  }

  @Test
  void rowsAreAddedDeletedCopiedAndPasted() throws Exception {
    FormDriver form = open(TEXT);
    form.select(TABLE, 1);
    form.choose(TABLE, "Copy");
    form.choose(TABLE, "Delete");
    form.select(TABLE, 2);
    form.choose(TABLE, "Paste");
    form.choose(TABLE, "Add");
    assertEquals("; Keys\r\n\r\ni0.5\tStop\r\nI 1.0\tStart\tTür\r\nI 1.1\t\t\r\n", form.text());
  }

  @Test
  void anExportComesBackByImport() throws Exception {
    FormDriver form = open(TEXT);
    var page = (SymbolPage) form.editor.formPages().get(0);
    for (String name : List.of("a.csv", "AAAAAAZ0.SEQ")) {
      Path file = workbench.scratch().resolve(name);
      page.exportTo(file);
      form.editor.document().set("I 1.0\tOld\t\n");
      FormDriver.settle();
      assertTrue(Answers.during(() -> page.importFrom(file), "Replace").contains("for 1 operand"));
      assertEquals("I 1.0\tStart\tTür\n; Keys\n\nI 0.5\tStop\t\n", form.text());
    }
  }

  @Test
  void aLongTableFillsOnlyTheRowsThatAreSeen() throws Exception {
    FormDriver form =
        open(
            IntStream.range(0, 10_000)
                .mapToObj(row -> "S %d.%d\tName%d\t\n".formatted(row / 8, row % 8, row))
                .collect(Collectors.joining()));
    int[] filled = {0};
    form.table(TABLE).addListener(SWT.SetData, event -> filled[0]++);
    form.enter(TABLE, 9_999, 1, "Last");
    assertEquals("10000|S 1249.7|Last||unused", FormDriver.cells(form.table(TABLE).getItem(9_999)));
    assertTrue(filled[0] < 500, filled[0] + " rows were filled");
  }
}
