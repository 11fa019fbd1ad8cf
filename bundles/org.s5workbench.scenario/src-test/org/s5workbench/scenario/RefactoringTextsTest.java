package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Source;

class RefactoringTextsTest {
  private static final String SCENARIO =
      """
      test "one"
        program
          PB 1
            :A %1$s
            :A I %3$s
            :BE
        end
        set %1$s = 1   # Start
        after 1s set I %3$s = 0
        expect DB %2$d DW 0 = 0
        expect bstack = OB 1, PB %4$d,PB %4$d
        on cpu 2
        set I 1.0 = 1
      test "German"
        mnemonics de
        expect E %3$s = 0
      """;

  @TempDir Path root;
  private Refactorings refactorings;
  private Source scenario;
  private Source table;

  @BeforeEach
  void writeProject() throws IOException, ProjectException {
    ProjectFolder folder = ProjectFolder.create(root, CpuProfile.CPU_948, Mnemonics.ENGLISH);
    Files.writeString(root.resolve(ProjectFolder.SYMBOLS), "I 1.0\tStart\n");
    Path file = Files.createDirectory(root.resolve(ProjectFolder.TESTS)).resolve("a.s5test");
    Files.writeString(file, text("-Start", 5, "1.0"));
    scenario = new Source(file.toString(), Files.readString(file), Mnemonics.ENGLISH);
    Path variables = Files.writeString(root.resolve("Watch.S5VAR"), table("Start", "I 1.0", 5));
    table = new Source(variables.toString(), Files.readString(variables), Mnemonics.ENGLISH);
    ProjectFolder.create(root.resolve("inner"), CpuProfile.CPU_948, Mnemonics.ENGLISH);
    Files.copy(variables, root.resolve("inner/other.s5var"));
    refactorings =
        new Refactorings(LoadedProgram.load(folder).compile(), RefactoringTexts.of(folder));
  }

  private static String text(String symbol, int dataBlock, String input) {
    return SCENARIO.formatted(symbol, dataBlock, input, dataBlock + 1).replace("\n", "\r\n");
  }

  private static String table(String symbol, String input, int dataBlock) {
    return "# I 1.0\r\n\r\n %s \t\t1\tStart\r\n%s\r\nDB %d DW 0\tKH\r\nnonsense"
        .formatted(symbol, input, dataBlock);
  }

  @Test
  void variableTablesFollowButNotThoseOfAnotherProject() {
    Change renamed = refactorings.renameSymbol("Start", "Go on");
    assertEquals(table("-'Go on'", "I 1.0", 5), renamed.apply(table.name(), table.text()));
    assertFalse(renamed.files().toString().contains("other.s5var"));
    Change rewired =
        refactorings.rewire(
            Map.of(
                Address.of(new Operand(Area.I, 1, 0)),
                Address.of(new Operand(Area.I, 12, 3)),
                Address.of(Operand.of(Area.DB, 5)),
                Address.of(Operand.of(Area.DB, 60))));
    assertEquals(table("Start", "I 12.3", 60), rewired.apply(table.name(), table.text()));
  }

  private String after(Change change) {
    return change.apply(scenario.name(), scenario.text());
  }

  @Test
  void scenariosFollowASymbol() {
    assertEquals(text("-Go", 5, "1.0"), after(refactorings.renameSymbol("Start", "Go")));
  }

  @Test
  void scenariosFollowOperandsAndBlocksOfTheirOwnCpu() {
    Map<Address, Address> moves =
        Map.of(
            Address.of(new Operand(Area.I, 1, 0)),
            Address.of(new Operand(Area.I, 12, 3)),
            Address.of(Operand.of(Area.DB, 5)),
            Address.of(Operand.of(Area.DB, 60)),
            Address.of(Operand.of(Area.PB, 6)),
            Address.of(Operand.of(Area.PB, 61)));
    assertEquals(text("-Start", 60, "12.3"), after(refactorings.rewire(moves)));
  }
}
