package org.s5workbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.s5workbench.ui.wizards.DocumentationWizard;

class DocumentationWizardTest {
  @RegisterExtension final TestWorkbench workbench = new TestWorkbench();

  @Test
  void writesThePageAndAsksBeforeReplacingIt() throws Exception {
    IProject project = workbench.openCopy(TestWorkbench.example("mixer"));
    Path page = workbench.scratch().resolve("plant.html");
    Files.writeString(page, "old");
    try (var wizard = new WizardDriver(new DocumentationWizard(), project)) {
      assertTrue(wizard.text("HTML file").endsWith("mixer.html"));
      assertFalse(wizard.type("HTML file", page.resolveSibling("PLANT@ST.S5D")).canFinish());
      wizard.type("HTML file", page).choose("Show blocks as", "Control");
      assertFalse(wizard.finish("Cancel"));
      assertEquals("old", Files.readString(page));
      assertTrue(wizard.finish("Replace", "OK"));
      assertTrue(wizard.messages().contains("kept as plant.html.1.bak"), wizard.messages());
    }
    assertTrue(Files.readString(page).contains("&gt;=1"));
  }
}
