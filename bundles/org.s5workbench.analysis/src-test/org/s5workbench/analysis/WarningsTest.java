package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.step5.Problem;

class WarningsTest {
  private static List<Problem> warnings(Warning check, String listing, Set<Integer> foreignFlags) {
    return Analysis.of(Programs.compile(listing)).warnings(Set.of(check), foreignFlags);
  }

  private static void assertLines(String expected, Warning check, String listing) {
    assertEquals(
        expected,
        warnings(check, listing, Set.of()).stream()
            .map(found -> "" + found.line())
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          3 ! PB 1|:= Q 1.0|:= Q 1.0|:= Q 1.0|:BE
          6 ! OB 1|:= Q 1.0|:JC PB 1|:BE|PB 1|:= Q 1.0|:BE
          3 ! OB 1|:= Q 1.3|:T QW 0|:BE
          4 ! OB 1|:= Q 1.0|:JU FB 1|O :Q 1.0|:BE|FB 1|NAME: X|DECL: O Q BI|:= =O|:BE
          '' ! OB 1|:S Q 1.0|:R Q 1.0|:= Q 1.1|:BE
          '' ! OB 1|:= Q 1.0|:BE|OB 20|:= Q 1.0|:BE|PB 1|:= Q 1.0|:BE
          '' ! OB 1|:JC PB 1|:JC PB 2|:BE|PB 1|:= Q 1.0|:BE|PB 2|:= Q 1.0|:BE
          '' ! OB 1|:= Q 1.0|:JC PB 1|:BE|PB 1|:T QB 1|:BE
          '' ! FB 1|NAME: X|:JC =M|:= Q 1.0|:BEU|M := Q 1.0|:BE
          """)
  void outputAssignedTwice(String lines, String listing) {
    assertLines(lines, Warning.OUTPUT_ASSIGNED_TWICE, listing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          5 ! OB 1|:L KT 1.0|:SD T 1|:L KT 2.0|:SE T 1|:BE
          5 ! OB 1|:SD T 1|:BE|OB 13|:SD T 1|:BE
          5 ! OB 1|:JU FB 1|T :T 1|:JU FB 1|T :T 1|:BE|FB 1|NAME: X|DECL: T T|:SEC =T|:BE
          '' ! OB 1|:L KT 1.0|:SD T 1|:AN F 0.0|:SD T 1|:R T 1|:BE
          """)
  void timerStartedTwice(String lines, String listing) {
    assertLines(lines, Warning.TIMER_STARTED_TWICE, listing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          2 4 ! OB 1|:A F 1.0|:A F 1.0|:L SW 4|:= F 1.1|:BE
          '' ! OB 1|:A F 1.0|:L FW 4|:T FW 0|:= F 5.1|:BE
          '' ! OB 1|:A F 1.0|:JU PB 9|:BE
          '' ! PB 1|:A F 1.0|:BE
          '' ! OB 1|:A F 1.0|:JU FB 1|:BE|FB 1|NAME: X|:DO DW 0|:T FY 0|:BE
          """)
  void flagNeverWritten(String lines, String listing) {
    assertLines(lines, Warning.FLAG_NEVER_WRITTEN, listing);
  }

  @Test
  void oneStaleCallDoesNotHideAnUnwrittenFlag() {
    String calls =
        IntStream.range(0, 10).mapToObj("|:JU PB %d"::formatted).collect(Collectors.joining());
    String blocks =
        IntStream.range(1, 10).mapToObj("|PB %d|:BE"::formatted).collect(Collectors.joining());
    assertLines("2", Warning.FLAG_NEVER_WRITTEN, "OB 1|:A F 1.0" + calls + "|:BE" + blocks);
  }

  @Test
  void anInterprocessorFlagIsWrittenByAnotherCpu() {
    assertEquals(
        "[a.stl:3:2: warning: F 8.0 is read, but the program never writes it [flag-never-written]]",
        warnings(Warning.FLAG_NEVER_WRITTEN, "OB 1|:A F 7.7|:A F 8.0|:BE", Set.of(7)).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          4 ! OB 1|:C DB 5|:L DW 3|:L DD 3|:L DW 9|:BE
          8 ! OB 1|:C DB 5|:JU PB 1|:C DB 6|:JU PB 1|:BE|PB 1|:L DW 4|:BE
          '' ! OB 1|:C DB 5|:JU PB 1|:C DB 6|:JU PB 1|:BE|PB 1|:BEC|:L DW 4|:BE
          '' ! OB 1|:L DW 99|:C DB 7|:L DW 99|:BE
          '' ! FB 1|NAME: X|:C DB 5|:JU OB 180|:L DW 9|:BE
          """)
  void dataBeyondBlock(String lines, String listing) {
    assertLines(
        lines, Warning.DATA_BEYOND_BLOCK, listing + "|DB 5|3: KH = 0000;|DB 6|9: KH = 0000;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          5 ! :BEU|:***|:L KB 1|:T FY 1
          4 7 ! :JU =M|:L KB 1|M :T FY 1|:BEU|:T FY 2
          '' ! :BEU|:|:***
          '' ! :DO FW 2|:JU =M|M :BEU|:L KB 1
          '' ! :JUR +3|:BEU|:BEU|:L KB 1
          """)
  void unreachableCode(String lines, String body) {
    assertLines(lines, Warning.UNREACHABLE_CODE, "FB 1|NAME: X|" + body + "|:BE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          8 ! := F 241.0
          8 ! :T FW 240|:L FW 240
          '' ! :L FW 240|:T SW 0|:= F 241.0|:L SW 0|:T FW 240
          '' ! :L FW 240|:T FW 242|:T FW 10
          '' ! :JU FB 38|:T FW 240
          """)
  void sharedScratchFlags(String lines, String interrupt) {
    assertLines(
        lines,
        Warning.SHARED_SCRATCH_FLAGS,
        "OB 1|:T FW 240|:L FW 240|:T FW 10|:L FW 10|:BE|OB 13|" + interrupt + "|:BE");
  }

  @Test
  void aJumpBackJoinsTwoPlaces() {
    assertLines(
        "6",
        Warning.OUTPUT_ASSIGNED_TWICE,
        "FB 1|NAME: X|:JC =M|N := Q 1.0|:BEU|M := Q 1.0|:JU =N|:BE");
  }

  @Test
  void aWarningCarriesItsIdAndArguments() {
    Problem warning =
        Analysis.of(Programs.compile("OB 1|:A F 1.0|:BE"))
            .warnings(Set.of(Warning.FLAG_NEVER_WRITTEN), Set.of())
            .get(0);
    assertEquals(Optional.of(Warning.FLAG_NEVER_WRITTEN), Warning.ofId(warning.id()));
    assertEquals(List.of("F 1.0"), warning.arguments());
  }
}
