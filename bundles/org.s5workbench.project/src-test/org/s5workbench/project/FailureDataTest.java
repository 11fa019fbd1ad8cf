package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

class FailureDataTest extends ImportFixture {
  private static void assertProblem(Problem problem, Path file, int line, String id) {
    assertEquals(
        List.of(file.toString(), line, id), List.of(problem.file(), problem.line(), problem.id()));
  }

  @Test
  void aFaultySettingHasItsLineAndValue() throws Exception {
    Path file = write(SettingsFile.NAME, "format = 1\n\ncpu = 100%\nmnemonics = en\n");
    var failure = assertThrows(ProjectException.class, () -> ProjectFolder.open(folder));
    assertProblem(failure.problem(), file, 3, "invalid-setting");
    assertEquals(List.of("cpu", "100%", CpuProfile.codes()), failure.problem().arguments());
    assertEquals(file + ":3: " + failure.problem().message(), failure.getMessage());
  }

  @Test
  void anUnreadableListingIsAProblemAtItsLine() throws Exception {
    ProjectFolder.create(folder, CpuProfile.CPU_948, Mnemonics.ENGLISH);
    Path file = write("blocks/PB1.stl", "PB 1\n:BE ; \0 x\n");
    assertProblem(
        LoadedProgram.load(folder, Overrides.NONE).readProblems().get(0), file, 2, "not-text");
  }

  @Test
  void aFileThatAnImportLeavesOutKeepsItsId() throws Exception {
    write("in/PB1.stl", "PB 1\n:BE\n");
    Path file = write("in/PB2.awl", "\n###PG: nonsense\n");
    assertProblem(
        imported(file.getParent()).program().problems().get(0), file, 2, "faulty-export-header");
  }

  @Test
  void theOptionThatHelpsIsAnArgument() throws Exception {
    Path file = write("part.txt", "A I 1.0\n= Q 4.0\n");
    Problem problem = assertThrows(ProjectException.class, () -> imported(file)).problem();
    assertProblem(problem, file, 0, "no-block-named");
    assertEquals(List.of("--block"), problem.arguments());
  }
}
