package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.s5workbench.analysis.comparison.BlockDifference;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

class ComparisonTest {
  private static String diff(String left, String right) {
    return diff(Programs.compile(left), Programs.compile(right));
  }

  private static String diff(Program left, Program right) {
    return Comparison.of(left, right).stream()
        .flatMap(block -> block.rows().stream())
        .filter(BlockDifference.Row::differs)
        .map(row -> text(row.left()) + " > " + text(row.right()))
        .collect(Collectors.joining("|"));
  }

  private static String text(Optional<BlockDifference.Line> line) {
    return line.map(BlockDifference.Line::text).orElse("");
  }

  @Test
  void layoutLanguageLabelsAndCommentsAreNoDifference() {
    var german =
        new Source("b", "FB 1\nNAME: X\n:u e1.0 ; why\n:SPB =ENDE\nENDE :BE\n", Mnemonics.GERMAN);
    assertEquals(
        List.of(),
        Comparison.of(
            Programs.compile(
                Programs.source("s", "I 1.0\tGo"),
                List.of(Programs.source("a", "FB 1|NAME: X|:A -Go|:JC =M|M :BE"))),
            Programs.compile(Programs.source("s", ""), List.of(german))));
  }

  @Test
  void anInsertedStatementLeavesTheJumpsOverItAlone() {
    String block = "FB 1|NAME: X|L :A I 1.0|:JC =M|:L KB 1|%s:JC =L|M :BE";
    assertEquals(" > :T FY 1", diff(block.formatted(""), block.formatted(":T FY 1|")));
  }

  @Test
  void aJumpToAnotherStatementDiffers() {
    assertEquals(
        ":JC =M > :JC =M",
        diff("FB 1|NAME: X|:JC =M|M :L KB 1|:BE", "FB 1|NAME: X|:JC =M|:L KB 1|M :BE"));
  }

  @Test
  void aNewParameterIsOneDifferenceInTheBlockAndOneInEachCall() {
    String both = "FB 1|NAME: X|%sDECL: B I BI|:A =B|:BE|OB 1|:JU FB 1|%sB :I 1.0|:BE";
    assertEquals(
        " > A :I 2.0| > DECL: A I BI",
        diff(both.formatted("", ""), both.formatted("DECL: A I BI|", "A :I 2.0|")));
  }

  @Test
  void aSymbolShowsItsAddress() {
    List<Source> listing = List.of(Programs.source("a", "OB 1|:A -Go|:BE"));
    assertEquals(
        ":A -Go  (I 1.0) > :A -Go  (I 2.0)",
        diff(
            Programs.compile(Programs.source("s", "I 1.0\tGo"), listing),
            Programs.compile(Programs.source("s", "I 2.0\tGo"), listing)));
  }

  @Test
  void dataWordsAreComparedByNumberWhateverTheirFormat() {
    assertEquals(
        "DW 1 = 0002  (1: KF = +2) > DW 1 = 0000| > DW 2 = 0003  (2: KH = 0003)",
        diff("DB 5|0: KF = +1;|1: KF = +2;", "DB 5|0: KH = 0001;|2: KH = 0003;"));
  }

  @Test
  void headersAreCompared() {
    assertEquals(
        "HEADER: 80 00 00 00 > HEADER: 80 00 00 07",
        diff("PB 1|:BE", "PB 1|HEADER: 80 00 00 07|:BE"));
  }

  @Test
  void aBlockMayBeOnOneSideOnly() {
    assertEquals(
        List.of(true, false),
        Comparison.of(Programs.compile("PB 1|:BE"), Programs.compile("PB 2|:BE")).stream()
            .map(block -> block.left().isPresent())
            .toList());
  }
}
