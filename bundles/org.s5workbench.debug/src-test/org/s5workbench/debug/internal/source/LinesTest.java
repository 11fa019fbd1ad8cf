package org.s5workbench.debug.internal.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

class LinesTest {
  private static final Source SOURCE =
      new Source(
          "test.stl",
          """
          OB 1
          SEGMENT 1
                :
                :JU FB 1
          NAME  :X
          IN    :I 1.0
                :BE
          FB 1
          NAME: X
          DECL: IN I BI
                :DO FW 0
                :L  IB 0
                :BE
          DB 2
          0: KH = 0000;
          """,
          Mnemonics.ENGLISH);
  private static final ProgramMap MAP =
      new ProgramMap(
          new StlCompiler()
              .compile(
                  new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437).plus(List.of(SOURCE))));

  @ParameterizedTest
  @CsvSource({
    "1,4", "2,4", "3,4", "4,4", "5,4", "6,4", "7,7", "9,11", "10,11", "12,12", "14,0", "15,0",
    "99,0"
  })
  void movesABreakpointToAStatement(int asked, int set) {
    assertEquals(
        set, MAP.statementFor(SOURCE, asked).map(ProgramMap.StatementLine::line).orElse(0));
  }

  @Test
  void theStatementAfterDoBeginsAtTheDo() {
    Place process = MAP.statementFor(SOURCE, 11).orElseThrow().places().get(0);
    assertTrue(MAP.statementFor(SOURCE, 12).orElseThrow().places().contains(process));
  }

  @Test
  void followsLinesThroughEdits() {
    var lines = new LineMap("a\nb\nc\nd\ne\n", "new\na\nB\nc\ne\n");
    assertArrayEquals(
        new int[] {2, 3, 4, 5, 5}, IntStream.rangeClosed(1, 5).map(lines::toEdited).toArray());
    assertArrayEquals(
        new int[] {0, 1, 2, 3, 5},
        IntStream.rangeClosed(1, 5).map(line -> lines.toRunning(line).orElse(0)).toArray());
    assertFalse(new LineMap("a\nb\n", "a\r\nb\r\n").isEdited());
  }
}
