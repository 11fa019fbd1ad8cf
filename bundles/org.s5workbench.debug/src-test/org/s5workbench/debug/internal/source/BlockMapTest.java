package org.s5workbench.debug.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.status.StatusRows;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

class BlockMapTest {
  private static final BlockId OB1 = new BlockId(BlockType.OB, 1);
  private static final Source GERMAN =
      new Source(
          "a.stl",
          """
    OB 1
    NETZWERK 1 Zulauf
          :SPA FB 1
    NAME  :LEER
    NETZWERK 2 Ablauf ; a comment
          :
          :SPA FB 2
    NAME  :EINS
    ; a remark among the parameters
    EIN   :E 1.0
          :***
          :SPA FB 1
          :BE
    FB 1
    NAME: LEER
          :BE
    FB 2
    NAME: EINS
    DECL: EIN E BI
          :BE
    """,
          Mnemonics.GERMAN);

  private final ProgramMap map =
      new ProgramMap(
          new StlCompiler()
              .compile(
                  new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437).plus(List.of(GERMAN))));
  private final BlockMap block = map.of(OB1).orElseThrow();

  private int addressOf(int line) {
    return map.statementFor(GERMAN, line).orElseThrow().places().get(0).offset();
  }

  @Test
  void theStatusHasCaptionsAtGermanHeadings() {
    assertEquals(List.of(), map.program().problems());
    var sample = new StatusRows.Sample(block, Optional.empty(), List.of(), Duration.ZERO);
    var rows = new StatusRows(map, true, ConstantFormat.KH, List.of(sample)).rows();
    assertEquals(
        List.of(2, 5),
        rows.keySet().stream()
            .filter(line -> rows.get(line).kind() == StatusRows.Kind.CAPTION)
            .sorted()
            .toList());
  }

  @Test
  void aCallHasTheTitleOfItsOwnSegment() {
    assertEquals(
        List.of("Zulauf", "Ablauf", ""),
        Stream.of(3, 7, 12).map(line -> block.segmentTitleAt(addressOf(line))).toList());
  }

  @Test
  void aBreakpointGoesToItsCallOrElseToTheNextStatement() {
    assertEquals(
        List.of(3, 3, 3, 3, 7, 7, 7, 7, 7, 7, 12, 12, 13),
        IntStream.rangeClosed(1, 13)
            .mapToObj(line -> map.statementFor(GERMAN, line).orElseThrow().line())
            .toList());
  }
}
