package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParamsCommandTest {
  private static final String DX0 =
      """
      DX 0
      0: KS = 'MASKX0';
      3: KH = 0402;
      4: KH = 1000;
        5: KF = +%s;
      6: KH = EEEE;
      """;

  @TempDir Path folder;

  private List<String> s5(int status, String... args) {
    var out = new StringWriter();
    assertEquals(status, Main.run(new PrintWriter(out), new PrintWriter(new StringWriter()), args));
    return out.toString().replace(folder + File.separator, "").lines().toList();
  }

  private String listing(String text) throws IOException {
    return Files.writeString(folder.resolve("a.stl"), text).toString();
  }

  @Test
  void printsSettingsWithUnitsAndMarksDefaults() throws IOException {
    List<String> lines = s5(0, "params", listing(DX0.formatted(4000)), "--cpu", "928B");
    assertEquals("DX 0 of the CPU 928B (S5-135U)", lines.get(0));
    assertEquals(
        List.of(
            "  Cycle", "    Timers updated: 256 (default)", "    Cycle monitoring time: 4000 ms"),
        lines.subList(4, 7));
    assertTrue(
        lines.get(lines.size() - 1).endsWith("every digital module is in the process image"));
  }

  @Test
  void aFaultIsAWarningAtItsRow() throws IOException {
    String file = listing(DX0.formatted(13001));
    String warning =
        "a.stl:5:3: warning: DX 0 DW 5: Cycle monitoring time is 13001 ms; allowed: 1 to 13000 ms."
            + " The CPU stops with DX0-FE, error code 0435";
    assertEquals(List.of(warning), s5(0, "check", file, "--cpu", "928B"));
    List<String> lines = s5(0, "params", file, "--cpu", "928B");
    assertTrue(lines.get(0).endsWith("faulty, so the CPU does not start"));
    assertTrue(lines.contains(warning));
  }

  @Test
  void aRowWithAnErrorCausesNoFurtherWarnings() throws IOException {
    String file = listing(DX0.formatted("many"));
    assertEquals(1, s5(1, "check", file).size());
    assertTrue(s5(1, "params", file).get(0).endsWith("its listing has errors"));
  }

  @Test
  void theDataBlocksThatDb1NamesMustExist() throws IOException {
    String db1 = "DB 1\n0: KS = 'DB1 CLP: CLK';\n6: KS = ' DB2DW0 STW FW10 ; END';\n";
    assertEquals(
        List.of(
            "a.stl:3:1: warning: DB 1 DW 6: Clock data area lies in DB 2, which does not exist;"
                + " it must reach to DW 0. The CPU stops with SYSFE, error code 1006"),
        s5(0, "check", listing(db1), "--cpu", "945"));
    assertEquals(List.of(), s5(0, "check", listing(db1 + "DB 2\n0: KH = 0000;\n"), "--cpu", "945"));
  }

  @ParameterizedTest
  @CsvSource({"'DB 1\n', 1", "'DB 1\n0: KH = 4D41;\n3: KH = EEEE;\n', 3"})
  void aWordWithoutARowIsStillLocated(String text, int line) throws IOException {
    assertTrue(s5(0, "check", listing(text)).get(0).startsWith("a.stl:" + line + ":1: warning"));
  }

  @Test
  void aProgramFileGetsTheCpuWhoseParametersItHas() throws IOException {
    String file = folder.resolve("PRESS@ST.S5D").toString();
    s5(0, "build", listing(DX0.formatted(4000)), "--cpu", "928B", "-o", file);
    assertEquals("DX 0 of the CPU 928B (S5-135U)", s5(0, "params", file).get(0));
  }

  @Test
  void saysSoIfThereIsNothingToRead() throws IOException {
    String file = listing("OB 1\n:BE\n");
    assertTrue(s5(0, "params", file, "--cpu", "945").get(0).endsWith("so the defaults hold"));
    assertEquals(
        List.of("The S5-110S has no parameter blocks."), s5(0, "params", file, "--cpu", "110S"));
  }
}
