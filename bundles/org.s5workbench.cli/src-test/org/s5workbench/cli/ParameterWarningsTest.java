package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code s5 check} concludes from DB 1, DX 0 and the rack. A bar stands for a line end. */
class ParameterWarningsTest {
  private static final String LISTS =
      "DB 1|0: KS = 'MASK01';|3: KH = DE00;|4: KF = +0;|5: KF = +1;|6: KH = DA00;|7: KF = +4;|8: KH = EEEE;|";

  @TempDir Path root;

  private List<String> check(String cpu, String listing) throws IOException {
    Files.writeString(
        root.resolve("s5project.ini"), "format = 1\nmnemonics = en\ncpu = " + cpu + "\n");
    Files.writeString(root.resolve("a.stl"), listing.replace('|', '\n'));
    Call call = Call.of("check", root);
    assertEquals(0, call.status(), call.toString());
    return call.out().lines().map(line -> line.replaceFirst(".*a\\.stl:", "")).toList();
  }

  private void assertAgreesWithTheSimulator(String cpu, String listing, boolean stops)
      throws IOException {
    List<String> warnings = check(cpu, listing);
    assertEquals(stops, warnings.toString().contains("(ADF)"), cpu + warnings);
    Call run = Call.of("run", root, "--cycles", 2);
    assertEquals(stops, run.out().contains("ADF"), cpu + run);
    assertEquals(stops ? 1 : 0, run.status(), cpu + run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          :A I 1.7|:= Q 4.0|:L IW 0|:T QB 4 ! false
          :A I 2.0|:= Q 4.0 ! true
          :A I 4.0|:= Q 4.0 ! true
          :A I 0.0|:= Q 0.0 ! true
          :L IW 1 ! true
          :L ID 0 ! true
          :T PY 5 ! true
          :L PY 5|:T PY 4|:T PW 128 ! false
          :BEU|:L IB 9 ! false
          :BE|PB 1|:L IB 9 ! false
          :JU PB 1|:BE|PB 1|:L IB 9 ! true
          :JU FB 2|IN :IB 9|:BE|FB 2|NAME :B|DECL :IN I BY|:L =IN ! true
          :JU FB 2|IN :IB 9|:BE|FB 2|NAME :B|DECL :IN I BY ! false
          :L IB 9|:BE|OB 25 ! false
          """)
  void aByteThatDb1LeavesOut(String code, boolean stops) throws IOException {
    for (String cpu : List.of("928", "928B", "948")) {
      assertAgreesWithTheSimulator(
          cpu, LISTS + "OB 1|:JU FB 1|:BE|FB 1|NAME :A|" + code + "|:BE", stops);
    }
  }

  @ParameterizedTest
  @CsvSource({
    ":IAE|:L IB 9|:JU PB 1|:RAE, false",
    ":IAE|:L IB 9|:RAE|:L IB 8, true",
    ":IAE|:RAE|:JU PB 1, true"
  })
  void whileTheErrorIsDisabled(String code, boolean stops) throws IOException {
    String blocks = "PB 1|:L IB 7|:BE|OB 1|:JU FB 1|:BE|FB 1|NAME :A|";
    assertAgreesWithTheSimulator("948", LISTS + blocks + code + "|:BE", stops);
  }

  @ParameterizedTest
  @CsvSource({"0201, 3001, false", "1001, 1C01, false", "1001, 1C00, true"})
  void dx0MayLetTheCpuGoOn(String group, String word, boolean stops) throws IOException {
    String dx0 =
        "DX 0|0: KS = 'MASKX0';|3: KH = %s;|4: KH = %s;|5: KH = EEEE;|".formatted(group, word);
    assertAgreesWithTheSimulator("928B", LISTS + dx0 + "OB 1|:L IB 9|:BE", stops);
  }

  @ParameterizedTest
  @CsvSource({"928B, true", "948, true", "945, false", "95U, false"})
  void withoutDb1TheModulesCount(String cpu, boolean stops) throws IOException {
    assertAgreesWithTheSimulator(cpu, "OB 1|:L IB 9|:BE", false);
    assertAgreesWithTheSimulator(cpu + "\nio = IB 0..3 QB 4", "OB 1|:L IB 9|:BE", stops);
    assertEquals("", Call.of("check", root.resolve("a.stl")).out());
  }

  @Test
  void eachByteIsNamedOnceAtItsFirstUse() throws IOException {
    assertEquals(
        List.of(
            "2:2: warning: IW 1 stops the CPU with an addressing error (ADF): DB 1 does not list IB 2 [outside-process-image]"),
        check("928B", "OB 1|:L IW 1|:A I 2.0|:BE|" + LISTS));
  }

  private List<String> withClock(String cpu, String parameters, String code) throws IOException {
    String db1 =
        "DB 1|0: KS = 'DB1 ';|2: KS = '%-24s';|14: KS = '; END ';|".formatted("CLP: " + parameters);
    return check(cpu, db1 + "OB 1|" + code + "|:BE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"945", "944", "95U"})
  void theSystemProgramWritesTheFlagsOfTheClock(String cpu) throws IOException {
    assertEquals(List.of(), withClock(cpu, "CLK FY20 STW FW10", ":L FW 20|:L FY 63|:A F 11.0"));
    assertEquals(3, withClock(cpu, "CLK FY20 STW FW10", ":L FY 19|:L FY 64|:A F 12.0").size());
  }

  @Test
  void theClockMayLieInSFlags() throws IOException {
    assertEquals(List.of(), withClock("945", "CLK SY300 STW SW10", ":L SW 300|:A S 11.0"));
    assertEquals(1, withClock("945", "CLK SY300 STW SW10", ":A F 11.0").size());
  }

  @ParameterizedTest
  @CsvSource({
    "CLK FY20, status word (STW)",
    "STW FW20, data area (CLK)",
    "OHE Y, data area (CLK) and no"
  })
  void aClockNeedsBothItsPlaces(String parameters, String lacking) throws IOException {
    for (String cpu : List.of("945", "944", "95U")) {
      List<String> warnings = withClock(cpu, parameters, ":L KB 0");
      assertEquals(1, warnings.size(), warnings.toString());
      assertTrue(
          warnings.get(0).startsWith("3:1: warning: DB 1: the clock has no " + lacking),
          warnings.get(0));
    }
  }
}
