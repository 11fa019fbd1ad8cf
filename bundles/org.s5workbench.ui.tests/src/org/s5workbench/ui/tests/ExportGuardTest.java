package org.s5workbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.project.Exporter;
import org.s5workbench.ui.wizards.ExportWizard;

class ExportGuardTest {
  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  @Test
  void aSymbolListIsRefusedAndAnotherProgramIsKept() throws Exception {
    IProject project = workbench.openCopy(TestWorkbench.example("mixer"));
    Path list =
        Files.writeString(workbench.scratch().resolve("OLD@@@Z0.SEQ"), "\tE 1.0\tEin\t\r\n");
    Path program = list.resolveSibling("OLD@@@ST.S5D");
    Exporter.writeBlocks(List.of(), program);
    byte[] original = Files.readAllBytes(program);
    try (var wizard = new WizardDriver(new ExportWizard(), project)) {
      assertFalse(wizard.type("Program file", list).finish("Replace", "OK"));
      assertTrue(wizard.messages().contains("holds a symbol list"), wizard.messages());
      assertFalse(wizard.messages().contains("Replace what"), wizard.messages());
      assertTrue(wizard.type("Program file", program).finish("Replace", "OK"));
      assertTrue(wizard.messages().contains("kept as OLD@@@ST.S5D.1.bak"), wizard.messages());
    }
    assertEquals("\tE 1.0\tEin\t\r\n", Files.readString(list));
    assertArrayEquals(original, Files.readAllBytes(Path.of(program + ".1.bak")));
  }
}
