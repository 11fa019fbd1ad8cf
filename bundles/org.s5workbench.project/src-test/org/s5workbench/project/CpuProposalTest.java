package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;

class CpuProposalTest {
  private final List<CpuProfile> tried = new ArrayList<>();

  private CpuProfile proposed(String listing) {
    List<Source> sources =
        List.of(new Source("a.stl", listing.replace('|', '\n'), Mnemonics.ENGLISH));
    return CpuProposal.choose(
            cpu -> {
              tried.add(cpu);
              return new ProgramText(cpu, CodePage.DOS_437).plus(sources);
            })
        .cpu();
  }

  @Test
  void warningsThatEveryCpuGivesEndTheSearch() {
    assertEquals(CpuProfile.CPU_948, proposed("OB 1|:A F 1.0|:= Q 4.0|:= Q 4.0|:JU PB 7|:BE"));
    assertEquals(List.of(CpuProfile.CPU_948), tried);
  }

  @Test
  void aBlockThatIsBuiltIntoAnotherCpuLeadsThere() {
    assertEquals(CpuProfile.CPU_928B, proposed("OB 1|:JU PB 7|:JU OB 110|:BE"));
  }
}
