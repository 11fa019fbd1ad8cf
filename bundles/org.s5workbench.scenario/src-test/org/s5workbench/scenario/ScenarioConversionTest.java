package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.project.Conversion;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UserFiles;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

class ScenarioConversionTest {
  private static final String SETTINGS = "# mine\nformat = 1\ncpu = 948\nmnemonics = en\n";
  private static final String STUB = "PB 2\n:A I 1.0\n:BE\n";

  @TempDir Path root;

  private void write(String file, String text) throws ProjectException {
    UserFiles.write(root.resolve(file), text.getBytes(StandardCharsets.UTF_8));
  }

  private String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  private static String exactText(Path file) throws ProjectException {
    return new String(UserFiles.read(file), StandardCharsets.UTF_8);
  }

  private String apply(Conversion conversion) throws Exception {
    ScenarioConversion.addTo(conversion);
    for (var change : conversion.changes().entrySet()) {
      Files.writeString(change.getKey(), change.getValue());
    }
    return conversion.problems().stream()
        .map(Problem::toString)
        .collect(Collectors.joining("\n"))
        .replace(root + File.separator, "");
  }

  private String toGerman() throws Exception {
    return apply(Conversion.toMnemonics(root, Mnemonics.GERMAN, ScenarioConversionTest::exactText));
  }

  private String toWindows(boolean keepBytes) throws Exception {
    return apply(
        Conversion.toCodePage(
            root, CodePage.WINDOWS_1252, keepBytes, ScenarioConversionTest::exactText));
  }

  private void assertScenariosPass(int count) {
    List<TestResult> results =
        new ScenarioRunner(Overrides.NONE, RunListener.NONE)
            .run(ScenarioFile.readAll(List.of(root), Overrides.NONE));
    assertEquals(
        Collections.nCopies(count, List.of()),
        results.stream().map(TestResult::explanation).toList());
  }

  @BeforeEach
  void project() throws Exception {
    write(SettingsFile.NAME, SETTINGS);
    write("OB1.stl", "OB 1\n:A -M0.4\n:= Q 4.0\n:BE\n");
    write("symbols.tsv", "I 1.0\tM0.4\tKey\n");
  }

  @Test
  void variableTablesFollow() throws Exception {
    String table = "\uFEFF%s 4\t%s\t%s 12\tQW 4\r\n# I 1.0\r\n%s\r\nDB 2 DW 0\t%s\t'%sb'\r\nFW\r\n";
    write("a.s5var", table.formatted("QW", "KC", "KC", "M0.4", "KS", "ä"));
    assertEquals("", toGerman());
    assertEquals(table.formatted("AW", "KZ", "KZ", "-M0.4", "KC", "ä"), read("a.s5var"));
    assertEquals("", toWindows(true));
    assertEquals(table.formatted("AW", "KZ", "KZ", "-M0.4", "KC", "„"), read("a.s5var"));
  }

  @Test
  void everyFileFollowsAndTheScenariosStillPass() throws Exception {
    write(SettingsFile.NAME, SETTINGS + "io = IB 0..3 QB 4 OY 4\n");
    write("tests/stub.stl", STUB);
    String scenario =
        "io %s 0..3, %s 4\ntest \"I 1.0\"\nload stub.stl\nprogram\nPB 3\n:%s T 1\n:BE\nend\n"
            + "set %s = 1 # I 1.0\nset %s 2 = %s 'ab'\nafter 1ms set %s 1.1 = 1\nwait 9ms\nexpect %s 4.0 in 1..1\n"
            + "test \"own\"\nmnemonics en\nexpect Q 4.0 = 0\n";
    write(
        "tests/a.s5test",
        scenario.formatted("IB", "QB", "SD", "M0.4", "FW", "KS", "I", "Q").replace("\n", "\r\n"));
    assertScenariosPass(2);
    assertEquals("", toGerman());
    assertEquals(
        SETTINGS.replace("= en", "= de") + "io = EB 0..3 AB 4 QB 4\n", read(SettingsFile.NAME));
    assertEquals("OB 1\n:U -M0.4\n:= A 4.0\n:BE\n", read("OB1.stl"));
    assertEquals("E 1.0\tM0.4\tKey\n", read("symbols.tsv"));
    assertEquals("PB 2\n:U E 1.0\n:BE\n", read("tests/stub.stl"));
    assertEquals(
        scenario.formatted("EB", "AB", "SE", "-M0.4", "MW", "KC", "E", "A").replace("\n", "\r\n"),
        read("tests/a.s5test"));
    assertScenariosPass(2);
  }

  @Test
  void aScenarioThatCannotFollowKeepsItsMnemonics() throws Exception {
    String loading = "test \"t\"\nload stub.stl\nexpect Q 4.0 = 0\n";
    write("tests/stub.stl", STUB);
    write("tests/a.s5test", loading);
    write(
        "tests/b.s5test",
        "test \"t\"\nload stub.stl\nprogram\nPB 3\n:U E 1.0\n:BE\nend\nexpect rejected \"U E 1.0\"\n");
    String problems = toGerman();
    assertTrue(
        problems.contains("a.s5test: warning: the scenario stays English, since it loads stub.stl"),
        problems);
    assertEquals("mnemonics en\n" + loading, read("tests/a.s5test"));
    assertEquals(STUB, read("tests/stub.stl"));
    assertScenariosPass(2);
  }

  @Test
  void aFaultyLineMustNotTurnIntoCode() throws Exception {
    write("PB2.stl", "PB 2\n:SV T 1\n:BE\n");
    String problems = toGerman();
    assertTrue(
        problems.contains("PB2.stl:2:1: error: the machine code of PB 2 would change at: :SV T 1"),
        problems);
  }

  @Test
  void aNewCodePageKeepsTheBytesOrNamesEachChange() throws Exception {
    write("DB5.stl", "DB 5\n0: KS = 'ä!';\n1: KS = 'ok'; ö\n");
    write(
        "tests/a.s5test",
        "mnemonics de\ntest \"ä\"\nexpect DB 5 DW 0 = KC 'ä!'\nexpect DB 5 DW 0 = KH 8421\n");
    assertEquals(
        "DB5.stl:2:1: warning: the machine code of DB 5 would change at: 0: KS = 'ä!';\n"
            + "DB5.stl:1:1: warning: comments, titles or labels of DB 5 would get other bytes in the S5D file",
        toWindows(false));
    write(SettingsFile.NAME, SETTINGS);
    assertEquals("", toWindows(true));
    assertEquals("DB 5\n0: KS = '„!';\n1: KS = 'ok'; ”\n", read("DB5.stl"));
    assertScenariosPass(1);
  }

  @Test
  void aCharacterThatTheNewCodePageLacksIsAnError() throws Exception {
    write("DB5.stl", "DB 5\n0: KS = 'Ω!';\n");
    String problems = toWindows(false);
    assertTrue(problems.startsWith("DB5.stl:2:1: error: the line would become faulty"), problems);
  }
}
