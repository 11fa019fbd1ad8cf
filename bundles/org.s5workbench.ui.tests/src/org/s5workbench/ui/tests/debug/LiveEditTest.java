package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.status.StatusRows;
import org.s5workbench.debug.ui.internal.cpu.CopyBack;
import org.s5workbench.debug.ui.internal.cpu.SimulatorListener;
import org.s5workbench.debug.ui.internal.status.StatusColumn;
import org.s5workbench.debug.ui.internal.table.TableEditor;
import org.s5workbench.debug.ui.internal.table.TablePage;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.ui.tests.TestWorkbench;

class LiveEditTest extends DebuggerFixture {
  private static final String PROGRAM = "OB 1\n:C DB 10\n:L KF +1\n:T DW 0\n:BEU\n:L KF +9\n:BE\n";
  private static final String DATA = "DB 10\n0: KF = +0; ; result\n1: KT = 010.1;\n";

  private IFile file;
  private S5Target target;

  @BeforeEach
  void launch() throws Exception {
    file = debugger.program(PROGRAM);
    workbench.write(file.getProject(), "blocks/DB10.stl", DATA);
    target = debugger.debug(file);
    Widgets.awaitValue(target, "DB 10 DW 0", 1);
  }

  private void save(String name, String text) throws CoreException {
    workbench.write(file.getProject(), "blocks/" + name + ".stl", text);
  }

  private void awaitOutcome(String start) {
    await(
        start,
        () ->
            SimulatorListener.get()
                .outcome(target)
                .filter(it -> it.message().startsWith(start))
                .isPresent());
  }

  static <T> T column(ITextEditor editor, Class<T> type) {
    List<Object> columns = new ArrayList<>();
    ((CompositeRuler) editor.getAdapter(IVerticalRulerInfo.class))
        .getDecoratorIterator()
        .forEachRemaining(columns::add);
    return columns.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  @Test
  void aSavedBlockRunsUnlessTheProgramHasErrors() throws Exception {
    save("OB1", PROGRAM.replace("KF +1", "KF +99999"));
    awaitOutcome("Not transferred; the CPU keeps its program. OB1.stl, line 3: ");
    save("OB1", PROGRAM.replace("KF +1", "KF +2"));
    Widgets.awaitValue(target, "DB 10 DW 0", 2);
    awaitOutcome("Transferred OB 1.");
  }

  @Test
  void aHaltedCycleEndsWithTheOldBlock() throws Exception {
    ITextEditor editor = workbench.edit(file);
    Debugger.toggle(editor, 4);
    debugger.awaitHalt();
    TestWorkbench.document(editor).replace("OB 1\n".length(), 0, ":L KF +5\n:T FW 0\n");
    editor.doSave(null);
    awaitOutcome("The saved blocks will be transferred");
    assertEquals(6, debugger.step("org.eclipse.debug.ui.commands.Resume"));
    assertEquals(5, Widgets.read(target, "FW 0"));
    assertEquals("KF +1", debugger.value("ACCU 1"));
  }

  @Test
  void currentValuesAreOverwrittenOnlyWhenAsked() throws Exception {
    Widgets.answer("&Do Not Transfer");
    save("DB10", DATA.replace("010.1", "020.1"));
    awaitOutcome("Did not transfer DB 10.");
    assertEquals(0x1010, Widgets.read(target, "DB 10 DW 1"));
    Widgets.answer("Only &Edited Words");
    save("DB10", DATA.replace("010.1", "030.1"));
    Widgets.awaitValue(target, "DB 10 DW 1", 0x1030);
  }

  @Test
  void currentValuesAreCopiedIntoTheListing() throws Exception {
    CopyBack.run(debugger.thread(), new BlockId(BlockType.DB, 10), workbench.page());
    workbench.awaitEditor("DB10.stl");
    await("the edit", () -> workbench.page().getActiveEditor().isDirty());
    ITextEditor editor = Adapters.adapt(workbench.page().getActiveEditor(), ITextEditor.class);
    assertEquals(DATA.replace("+0", "+1"), TestWorkbench.document(editor).get());
  }

  @Test
  void theEditorShowsTheBlockStatus() throws Exception {
    StatusColumn status = column(workbench.edit(file), StatusColumn.class);
    await(
        "the status",
        () ->
            status.rows().containsKey(3)
                && status.rows().get(3).kind() == StatusRows.Kind.EXECUTED);
    assertEquals("0001", status.rows().get(3).fields().get(2));
    assertEquals(StatusRows.Kind.SKIPPED, status.rows().get(6).kind());
    target.terminate();
    await("the column to go", () -> status.getWidth() == 0);
  }

  @Test
  void aVariableTableNamesTheWriterAndHolds() throws Exception {
    var editor =
        (TableEditor)
            IDE.openEditor(
                workbench.page(),
                workbench.write(file.getProject(), "a.s5var", "DB 10 DW 0\tKH\t00FF\n"));
    var grid = ((TablePage) editor.formPages().get(0)).grid();
    await("the writer", () -> grid.table().getItem(0).getText(6).equals("OB 1, line 4"));
    assertEquals("KH 0001", grid.table().getItem(0).getText(4));
    grid.select(0, 0);
    Widgets.click("Hold");
    await("the held value", () -> grid.table().getItem(0).getText(4).equals("KH 00FF"));
    Widgets.click("Release");
    Widgets.awaitValue(target, "DB 10 DW 0", 1);
  }

  @Test
  void noRowIsWrittenIfTheCpuLacksOne() throws Exception {
    IFile table = workbench.write(file.getProject(), "a.s5var", "FW 8\t\t7\nDB 10 DW 9\t\t7\n");
    var page =
        (TablePage) ((TableEditor) IDE.openEditor(workbench.page(), table)).formPages().get(0);
    await("the values", () -> page.grid().table().getItem(1).getText(4).contains("beyond"));
    page.grid().select(0, 0);
    page.grid().table().setSelection(0, 1);
    Widgets.click("Write");
    assertTrue(page.getManagedForm().getForm().getMessage().contains("beyond the end of DB 10"));
    assertEquals(0, Widgets.read(target, "FW 8"));
  }
}
