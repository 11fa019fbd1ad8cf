package org.s5workbench.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;

class SourceMapTest {
  private static final BlockId PB1 = new BlockId(BlockType.PB, 1);

  private final SourceMap sources =
      new SourceMap(
          new StlCompiler()
              .compile(
                  new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437)
                      .with(Symbols.of("s", SymbolTables.parse("PB 1\tPump\n", Mnemonics.ENGLISH)))
                      .plus(
                          List.of(
                              new Source(
                                  "a.stl",
                                  "PB 1\n  :L  KF +1\n  :JU PB 1\n  :BE\n",
                                  Mnemonics.ENGLISH,
                                  10)))));

  @Test
  void findsTheLineOfAWord() {
    assertEquals(
        Optional.of(new SourceMap.Location("a.stl", 12, ":JU PB 1")),
        sources.locate(new Place(PB1, 2)));
    assertEquals("PB 2, word 0003", sources.describe(new Place(new BlockId(BlockType.PB, 2), 3)));
  }

  @Test
  void shortensTheCallPathOfARecursion() {
    List<String> lines =
        sources.explain(
            new StopReport(
                "STUEB", "too deep", "call less", Collections.nCopies(40, new Place(PB1, 2))));
    String place = "PB 1 (Pump) at a.stl:12 \":JU PB 1\"";
    assertEquals(List.of("stop: too deep (STUEB)", "in: " + place), lines.subList(0, 2));
    assertEquals(
        List.of("calls left out: 28", "called from: " + place, "advice: call less"),
        lines.subList(12, lines.size()));
  }
}
