package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.stl.model.Subject;

class SelectionTest {
  private final Analysis analysis =
      Analysis.of(
          Programs.compile(
              Programs.source("symbols.tsv", "Q 4.0\tPump\t"),
              List.of(
                  Programs.source(
                      "a.stl",
                      "OB 1|SEGMENT 1|:C DB 7|:L DW 1|:JU FB 2|NAME :TWO|OUT :-Pump|:BE"
                          + "|FB 2|NAME: TWO|DECL: OUT Q BI|SEGMENT 1|:***|SEGMENT 2|:JC =END|END :A F 1.0|:= =OUT|:BE"
                          + "|DB 7|0: KH = 0000;|1: KH = 0001;"))));
  private final BlockId fb2 = new BlockId(BlockType.FB, 2);

  private Selection at(int line, int column) {
    return analysis.selectionAt("a.stl", line, column).orElse(null);
  }

  private static Selection absolute(String text) {
    return Selection.of(Programs.address(text), Optional.empty());
  }

  @Test
  void anOperandIsFoundFromAnywhereInItsStatement() {
    assertEquals(absolute("OB 1"), at(1, 1));
    assertEquals(absolute("FB 2"), at(5, 1));
    assertEquals(absolute("F 1.0"), at(16, 6));
    assertEquals(Selection.of(Programs.address("Q 4.0"), Optional.of("Pump")), at(7, 8));
  }

  @Test
  void aDataWordComesWithItsBlock() {
    assertEquals(absolute("DB 7 DW 1"), at(4, 5));
    assertEquals(absolute("DB 7 DW 1"), at(21, 5));
  }

  @Test
  void labelsAndParametersAreFoundWhereTheyAreDeclaredAndUsed() {
    for (int line : new int[] {7, 11, 17}) {
      assertEquals(Selection.of(new Subject.Formal(fb2, "OUT")), at(line, 2));
    }
    assertEquals(Selection.of(new Subject.Label(fb2, 2, "END")), at(15, 6));
    assertEquals(Selection.of(new Subject.Label(fb2, 2, "END")), at(16, 2));
  }

  @Test
  void otherLinesNameNothing() {
    assertNull(at(2, 1));
    assertNull(at(8, 2));
    assertNull(at(99, 1));
  }
}
