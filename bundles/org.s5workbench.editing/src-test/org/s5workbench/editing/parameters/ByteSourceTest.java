package org.s5workbench.editing.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.step5.CpuProfile;

class ByteSourceTest {
  private static final String INPUTS = "Digital inputs";
  private static final String EMPTY_DB1 = "DB 1\n 0: KS = 'MASK01';\n 3: KH = EEEE;\n";

  @TempDir Path folder;

  private ProjectContext project(String name, String settings, String listing)
      throws ProjectException, IOException {
    Path root = Files.createDirectories(folder.resolve(name));
    Files.writeString(
        root.resolve(SettingsFile.NAME), "format = 1\ncpu = 928B\nmnemonics = en\n" + settings);
    Files.writeString(root.resolve("all.stl"), listing);
    LoadedProgram loaded = LoadedProgram.load(root, Overrides.NONE);
    return ProjectContext.of(
        ProjectFolder.open(root), loaded.rack(), Optional.of(loaded.compile()));
  }

  @Test
  void theProgramUsesEveryByteOfItsOperandsButNoPlaceholderOrConstant() throws Exception {
    ProjectContext around =
        project(
            "press",
            "",
            """
        FB 1
        NAME: USE
        DECL: IN  I W
        DECL: NUM D KH
              :DO  FW 0
              :L   IB 0
              :L   PY 50
              :T   QD 8
              :BE
        OB 1
              :A   I 3.1
              :=   Q 4.0
              :JU  FB 1
        NAME  :USE
        IN    :IW 20
        NUM   :KH 4A63
              :BE
        """);
    assertEquals(
        Optional.of(List.of(3, 20, 21)), ByteSource.PROGRAM.bytes(ByteList.INPUTS, around));
    assertEquals(
        Optional.of(List.of(4, 8, 9, 10, 11)), ByteSource.PROGRAM.bytes(ByteList.OUTPUTS, around));
    assertEquals(Optional.empty(), ByteSource.RACK.bytes(ByteList.INPUTS, around));
    ParameterDraft draft = Drafts.with(Drafts.of(around, EMPTY_DB1), INPUTS, "20");
    assertEquals(
        Optional.of("The program also uses IB 3, 21"),
        draft.warningAt(ByteList.INPUTS.attribute()));
  }

  @Test
  void whatStopsACpuOnlyInARackIsAFinding() throws Exception {
    project("belt", "rack = ../press, this\n", EMPTY_DB1);
    ProjectContext rack = project("press", "rack = this, ../belt\n", "");
    var around =
        new ProjectContext(
            CpuProfile.CPU_948, rack.mnemonics(), rack.codePage(), rack.rack(), Optional.empty());
    ParameterDraft draft = Drafts.of(around, "DX 0\n 0: KS = 'MASKX0';\n 3: KH = EEEE;\n");
    assertTrue(draft.findings().get(0).message().contains("FMODE"));
  }

  @Test
  void theRackGivesItsModulesLessTheOutputsOfThePartners() throws Exception {
    project(
        "belt",
        "rack = ../press, this\n",
        "DB 1\n0: KS = 'MASK01';\n3: KH = DA00;\n4: KF = 5;\n5: KH = CA00;\n6: KF = 70;\n7: KH = EEEE;\n");
    ProjectContext around =
        project("press", "rack = this, ../belt\nio = IB 0..1 QB 4..6 PY 127..130\n", "");
    assertEquals(Optional.of(List.of(0, 1, 127)), ByteSource.RACK.bytes(ByteList.INPUTS, around));
    assertEquals(Optional.of(List.of(4, 6, 127)), ByteSource.RACK.bytes(ByteList.OUTPUTS, around));
    assertEquals(Optional.of(List.of(70)), ByteSource.RACK.bytes(ByteList.FLAG_INPUTS, around));

    ParameterDraft draft = Drafts.with(Drafts.of(around, EMPTY_DB1), "Digital outputs", "5-7");
    assertEquals(
        List.of(
            "CPU 2 also lists QB 5 as output; each byte may have only one writer",
            "No module of the rack answers for QB 7"),
        Drafts.errorsAt(draft, "Digital outputs"));
  }
}
