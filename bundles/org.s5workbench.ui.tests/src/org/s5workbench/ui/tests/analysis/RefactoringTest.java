package org.s5workbench.ui.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.s5workbench.ui.tests.TestWorkbench;
import org.s5workbench.ui.tests.tables.FormDriver;

class RefactoringTest extends PlantTestBase {
  @BeforeEach
  void dropTheIndirectAccess() throws CoreException {
    plant.project.getFile("blocks/FB3.stl").delete(true, null);
  }

  private String refactor(String command, String answer, String... buttons) {
    return PlantDialogs.answer(() -> plant.run(command), answer, buttons);
  }

  private Map<String, String> files() throws CoreException {
    Map<String, String> files = new TreeMap<>(Map.of("symbols.tsv", plant.read("symbols.tsv")));
    for (IResource file : plant.project.getFolder("blocks").members()) {
      files.put(file.getName(), plant.read("blocks/" + file.getName()));
    }
    return files;
  }

  private void assertUndoGives(Map<String, String> before) throws CoreException {
    FormDriver.settle();
    // An open editor would ask whether to undo beyond its own file.
    workbench.page().closeAllEditors(false);
    PlantDialogs.answer(
        () -> assertDoesNotThrow(() -> RefactoringCore.getUndoManager().performUndo(null, null)),
        "");
    FormDriver.settle();
    assertEquals(before, files());
  }

  private void assertHas(String file, String text) throws CoreException {
    assertTrue(files().get(file).contains(text), files().get(file));
  }

  @Test
  void aSymbolIsRenamedAfterAPreviewAndUndone() throws Exception {
    Map<String, String> before = files();
    plant.caretAt("OB1", "Pump");
    refactor("rename", "Cooler", "Preview >", "OK");
    assertHas("symbols.tsv", "Q 4.0\tCooler\tCoolant");
    assertHas("OB1.stl", ":= -Cooler|");
    assertHas("PB1.stl", ":A -Cooler|");
    assertUndoGives(before);
  }

  @Test
  void anOpenVariableTableFollowsARenameAndARenumbering() throws Exception {
    plant.write("watch.s5var", "Pump\t\t1|DB 7 DW 0\tKH");
    IDE.openEditor(workbench.page(), plant.project.getFile("watch.s5var"));
    plant.caretAt("OB1", "Pump");
    refactor("rename", "Cooler", "OK");
    assertTrue(renameFile("DB7.stl", "DB8.stl").isOK());
    assertEquals("-Cooler\t\t1|DB 8 DW 0\tKH", plant.read("watch.s5var"));
    assertEquals(0, workbench.page().getDirtyEditors().length);
  }

  @Test
  void aLabelAndAParameterAreRenamedFromTheirUses() throws Exception {
    plant.caretAt("FB2", "END");
    refactor("rename", "FIN", "OK");
    plant.caretAt("OB1", "OUT");
    refactor("rename", "LMP", "OK");
    assertEquals(
        "FB 2|NAME: TWO|DECL: LMP Q BI|SEGMENT 1|:JC =FIN|:S =LMP|FIN :BE", files().get("FB2.stl"));
    assertHas("OB1.stl", "LMP :Q 4.1");
  }

  @Test
  void aBlockIsRenumberedWithItsFileAndItsEditorFollows() throws Exception {
    Map<String, String> before = files();
    plant.caretAt("PB1", "PB");
    refactor("rename", "20", "OK");
    assertHas("PB20.stl", "PB 20|");
    assertHas("OB1.stl", ":JU PB 20|");
    workbench.awaitEditor("PB20.stl");
    assertUndoGives(before);
  }

  @Test
  void aListSwapsOperandsAndBlocks() throws Exception {
    plant.write("blocks/PB9.stl", "PB 9|SEGMENT 1|:BE");
    Map<String, String> before = files();
    plant.caretAt("PB1", "SEGMENT");
    refactor("rewire", "Pump -> Q 4.1\nQ 4.1\tQ 4.0\n\nPB 1 -> PB 9\nPB 9 -> PB 1", "OK");
    assertHas("symbols.tsv", "Q 4.1\tPump");
    assertHas("OB1.stl", ":JU PB 9|:JC PB 1|");
    assertHas("PB9.stl", "PB 9|SEGMENT 1|:A -Pump|:R Q 4.0|");
    assertEquals("PB 1|SEGMENT 1|:BE", files().get("PB1.stl"));
    assertUndoGives(before);
  }

  @Test
  void aConflictIsShownWithItsPlaceAndChangesNothing() throws Exception {
    Map<String, String> before = files();
    plant.caretAt("PB1", "Q 4.1");
    String shown = refactor("rename", "Q 4.1 -> Q 5.3", "OK", "< Back", "Cancel");
    assertTrue(shown.contains("PB1.stl:7: "), shown);
    assertEquals(before, files());
  }

  private RefactoringStatus renameFile(String from, String to) throws CoreException {
    var descriptor = new RenameResourceDescriptor();
    descriptor.setResourcePath(plant.project.getFile("blocks/" + from).getFullPath());
    descriptor.setNewName(to);
    var operation =
        new PerformRefactoringOperation(
            descriptor.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    ResourcesPlugin.getWorkspace().run(operation, null);
    return operation.getConditionStatus();
  }

  @Test
  void renamingTheFileOfABlockRenumbersIt() throws Exception {
    Map<String, String> before = files();
    assertTrue(renameFile("PB1.stl", "FB8.stl").hasFatalError());
    assertTrue(renameFile("DB7.stl", "DB8.stl").isOK());
    assertHas("DB8.stl", "DB 8|");
    assertHas("PB1.stl", ":C DB 8|");
    assertUndoGives(before);
    assertTrue(renameFile("PB1.stl", "coolant.stl").isOK());
    assertEquals(before.get("PB1.stl"), files().get("coolant.stl"));
  }

  @Test
  void unsavedChangesAreNeverOverwritten() throws Exception {
    TestWorkbench.document(plant.caretAt("OB1", "OB")).replace(0, 0, "; new\n");
    assertEquals(
        "OB1.stl has unsaved changes; save it first.",
        renameFile("PB1.stl", "PB5.stl").getMessageMatchingSeverity(RefactoringStatus.FATAL));
  }
}
