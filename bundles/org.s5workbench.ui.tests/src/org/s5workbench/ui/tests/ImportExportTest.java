package org.s5workbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.core.S5Projects;
import org.s5workbench.formats.XlsxFiles;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.ui.wizards.ExportWizard;
import org.s5workbench.ui.wizards.ImportWizard;

class ImportExportTest {
  private static final String CYCLE = "OB 1\n :A -Start\n := Q 4.0\n :BE\n";

  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();
  private IProject project;
  private IFile cycle;
  private Path target;

  @BeforeEach
  void openProject() throws Exception {
    project = workbench.newProject("plant");
    workbench.write(project, "symbols.tsv", "I 1.0\tStart\t\n");
    cycle = workbench.write(project, "blocks/OB1.stl", CYCLE);
    target = workbench.scratch().resolve("PRESS@ST.S5D");
  }

  @Test
  void anUnsavedChangeIsExportedAndImportedAgain() throws Exception {
    TestWorkbench.document(workbench.edit(cycle)).set(CYCLE.replace(":= Q 4.0", ":JC PB 7"));
    try (var wizard = new WizardDriver(new ExportWizard(), project)) {
      assertTrue(wizard.type("Program file", target).tick("Write the symbol").finish("OK"));
      assertTrue(wizard.messages().contains("OB1.stl:3 PB 7"), wizard.messages());
    }
    workbench.page().closeAllEditors(false);
    try (var wizard = new WizardDriver(new ImportWizard(target))) {
      assertEquals(target.resolveSibling("PRESS@Z0.SEQ").toString(), wizard.text("Symbol list"));
      assertEquals("PRESS", wizard.text("Project name"));
      assertTrue(wizard.choose("Mnemonics", "German").finish("OK"));
      assertTrue(wizard.messages().contains("1 block and 1 symbol"), wizard.messages());
    }
    String listing = workbench.awaitEditor("OB1.stl").readString();
    assertTrue(listing.contains(":U   -Start") && listing.contains(":SPB PB 7"), listing);
  }

  @Test
  void aFolderIsImportedWithItsSymbols() throws Exception {
    Path folder = workbench.scratch().resolve("old pg.1");
    Exporter.writeProject(
        S5Projects.folderOf(project),
        Overrides.NONE,
        folder.resolve("PRESS@ST.S5D"),
        folder.resolve("PRESS@Z0.SEQ"));
    Path settings =
        Files.writeString(
            folder.resolve("PRESS@PX.INI"),
            "ProgFile=C:PRESS@ST.S5D\r\nSymbSeqFile=C:PRESS@Z0.SEQ\r\n");
    try (var wizard = new WizardDriver(new ImportWizard(settings))) {
      assertEquals("PRESS", wizard.text("Project name"));
      assertEquals("old pg.1", wizard.type("Program", folder).text("Project name"));
      assertTrue(wizard.finish("OK"));
      assertTrue(wizard.messages().contains("1 block and 1 symbol"), wizard.messages());
      assertTrue(wizard.messages().contains("fits best"), wizard.messages());
    }
    assertEquals("old pg.1", workbench.awaitEditor("OB1.stl").getProject().getName());
  }

  @Test
  void severalListingsAreImportedInTheEncodingThatIsChosen() throws Exception {
    Path first = workbench.scratch().resolve("first one.txt");
    Path second = Files.writeString(first.resolveSibling("second.stl"), "PB 1\n :BE\n");
    Files.writeString(first, "OB 1\r\n :JU PB 1 ; \u00D8\r\n :BE\r\n", Charset.forName("IBM850"));
    try (var wizard = new WizardDriver(new ImportWizard())) {
      wizard.type("Program", "\"" + first + "\" \"" + second + "x\"");
      assertEquals("There is no file or folder " + second + "x", wizard.error());
      wizard.type("Program", "\"" + first + "\" \"" + second + "\"");
      assertTrue(wizard.choose("Text files are in", "850").finish("OK"));
      assertTrue(wizard.messages().contains("2 blocks"), wizard.messages());
    }
    assertTrue(workbench.awaitEditor("OB1.stl").readString().contains("\u00D8"));
  }

  @Test
  void anEditorThatCannotBeSavedStopsTheExport() throws Exception {
    IDocument document = TestWorkbench.document(workbench.edit(cycle));
    document.set(CYCLE.replace("4.0", "4.1"));
    workbench.write(project, "blocks/OB1.stl", "; changed from outside\n" + CYCLE);
    try (var wizard = new WizardDriver(new ExportWizard(), project)) {
      Display display = Display.getCurrent();
      Listener refuse =
          event -> {
            if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
              display.asyncExec(
                  () -> {
                    if (!shell.isDisposed()) {
                      shell.close();
                    }
                  });
            }
          };
      display.addFilter(SWT.Show, refuse);
      try {
        assertFalse(wizard.type("Program file", target).finish());
      } finally {
        workbench.page().closeAllEditors(false);
        display.removeFilter(SWT.Show, refuse);
      }
    }
    assertFalse(Files.exists(target));
  }

  @Test
  void anErrorStopsTheExport() throws Exception {
    workbench.write(project, "symbols.tsv", "");
    try (var wizard = new WizardDriver(new ExportWizard(), project)) {
      assertFalse(wizard.type("Program file", target).finish("OK"));
      assertTrue(wizard.messages().contains("OB1.stl:2"), wizard.messages());
    }
    assertFalse(Files.exists(target));
  }

  @Test
  void aFileIsReplacedOnlyWithLeaveAndThenRemembered() throws Exception {
    Files.writeString(target, "old");
    try (var wizard = new WizardDriver(new ExportWizard(), project)) {
      assertFalse(wizard.type("Program file", target).finish("Cancel"));
      assertEquals("old", Files.readString(target));
      assertTrue(wizard.finish("Replace", "OK"));
    }
    assertEquals(1, LoadedProgram.load(target, Overrides.NONE).compile().blocks().size());
    try (var wizard = new WizardDriver(new ExportWizard(), project)) {
      assertEquals(target.toString(), wizard.text("Program file"));
    }
  }

  @Test
  void aFileThatIsNoProgramMakesNoProject() throws Exception {
    Files.writeString(target, "a letter");
    try (var wizard = new WizardDriver(new ImportWizard(target))) {
      assertFalse(wizard.finish("OK"));
      assertTrue(wizard.messages().contains(target.toString()), wizard.messages());
    }
    assertEquals(List.of(project), S5Projects.all());
  }

  @Test
  void aZipShowsItsCommentsInTheChosenCodePage() throws Exception {
    Path zip = workbench.scratch().resolve("mill.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("mill/part.awl"));
      out.write("0000 :U E 1.0   Авария насоса\r\n0001 :BE\r\n".getBytes("IBM866"));
    }
    try (var wizard = new WizardDriver(new ImportWizard(zip))) {
      TestWorkbench.await("the question", () -> wizard.text("Comments read").contains("'Block'"));
      wizard.type("Block", "PB 7").choose("Text files are in", "852");
      TestWorkbench.await("other letters", () -> wizard.text("Comments read").startsWith("Çó"));
      wizard.choose("Text files are in", "866");
      TestWorkbench.await("Russian", () -> wizard.text("Comments read").equals("Авария насоса"));
      assertTrue(wizard.finish("OK"));
      assertTrue(wizard.messages().contains("Took code page 866"), wizard.messages());
    }
    assertTrue(workbench.awaitEditor("PB7.stl").readString().contains("; Авария насоса"));
  }

  @Test
  void aWorkbookIsWrittenAndImported() throws Exception {
    Path workbook = workbench.scratch().resolve("mill.xlsx");
    Files.write(
        workbook, XlsxFiles.write(ProjectFolder.open(S5Projects.folderOf(project)).symbolTable()));
    Path listing = Files.writeString(workbook.resolveSibling("mill.stl"), CYCLE);
    try (var wizard = new WizardDriver(new ImportWizard(listing))) {
      assertTrue(wizard.type("Symbol list", workbook).finish("OK"), wizard.messages());
      assertTrue(wizard.messages().contains("1 block and 1 symbol"), wizard.messages());
    }
    assertEquals("mill", workbench.awaitEditor("OB1.stl").getProject().getName());
  }

  @Test
  void anInterruptedImportIsMarkedAndCanBeFinished() throws Exception {
    Path root = S5Projects.folderOf(project);
    try (var out =
        new ZipOutputStream(Files.newOutputStream(root.resolve(UnfinishedImport.JOURNAL)))) {
      out.putNextEntry(new ZipEntry("new/blocks/PB2.stl"));
      out.write("PB 2\n:BE\n".getBytes(StandardCharsets.UTF_8));
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    assertThrows(ProjectException.class, () -> S5Projects.program(project));
    try (var wizard = new WizardDriver(new ImportWizard(Files.writeString(target, "")))) {
      wizard.type("In folder", root.getParent()).type("Project name", root.getFileName());
      assertFalse(wizard.finish("Finish the Import"));
    }
    assertEquals(2, S5Projects.program(project).blocks().size());
  }
}
