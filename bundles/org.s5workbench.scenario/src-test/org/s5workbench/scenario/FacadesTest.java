package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

@SuppressWarnings("deprecation")
class FacadesTest {
  private final Program program =
      new StlCompiler()
          .compile(
              new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437)
                  .plus(List.of(new Source("a.stl", "OB 1\n  :BE\n", Mnemonics.GERMAN))));

  @Test
  void theReleasedClassesStillReadAndWrite() throws NotationException {
    Notation notation = Notation.of(program, Mnemonics.GERMAN);
    Assignment assignment = notation.assignment("MW 10 = KH 00FF");
    assertEquals("MW 10", notation.format(assignment.variable()));
    assertEquals("255 (KH 00FF)", notation.format(assignment.value(), assignment.variable()));
    assertEquals("1.5 s", Durations.format(Durations.parse("1500ms")));
    assertEquals(
        Optional.of(new SourceMap.Location("a.stl", 2, ":BE")),
        new SourceMap(program).locate(new Place(new BlockId(BlockType.OB, 1), 0)));
  }
}
