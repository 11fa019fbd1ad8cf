package org.s5workbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.core.S5Projects;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.ui.wizards.NewBlockWizard;
import org.s5workbench.ui.wizards.NewProjectWizard;

class NewWizardsTest {
  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  @Test
  void aNewProjectHasTheChosenSettings() throws Exception {
    try (var wizard = new WizardDriver(new NewProjectWizard())) {
      assertFalse(wizard.canFinish());
      wizard.type("Project name", "press").type("In folder", workbench.scratch());
      assertTrue(wizard.choose("CPU", "S5-95U").choose("Mnemonics", "German").finish());
    }
    ProgramText text = S5Projects.loaded(workbench.awaitEditor("OB1.stl").getProject()).text();
    assertEquals(CpuProfile.CPU_95U, text.cpu());
    assertEquals(Mnemonics.GERMAN, text.sources().get(0).mnemonics());
  }

  @Test
  void aNewBlockGetsAFreeNumberThatTheCpuHas() throws Exception {
    IProject project = workbench.newProject("plant");
    workbench.write(project, "blocks/other.stl", "FB 1\nNAME: X\n :BE\n");
    try (var wizard = new WizardDriver(new NewBlockWizard(), project)) {
      assertEquals("2", wizard.choose("Type", "FB").text("Number"));
      wizard.type("Number", 40);
      assertEquals("40", wizard.choose("Type", "OB").text("Number"), "a typed number stays");
      assertFalse(wizard.canFinish());
      wizard.choose("Type", "FB");
      assertEquals("The project has FB 1 already.", wizard.type("Number", 1).error());
      assertTrue(wizard.type("Number", 2).type("Name", "CONVEYORS").error().contains("too long"));
      assertTrue(wizard.type("Name", "BELT").type("Title", "Run").finish());
    }
    IFile file = workbench.awaitEditor("FB2.stl");
    assertEquals("FB 2\nNAME: BELT\nSEGMENT 1 Run\n      :BE\n", file.readString());
  }
}
