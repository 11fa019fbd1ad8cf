package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.references.Call;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Access;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

class OverviewTest {
  private static BlockId id(String text) {
    return BlockId.parse(text).orElseThrow();
  }

  @Test
  void findsDepthRecursionAndUncalledBlocks() {
    CallStructure calls =
        Analysis.of(
                Programs.compile(
                    "OB 1|:JU PB 2|:JC FB 1|B :PB 1|:BE|FB 1|NAME: X|DECL: B B|:DO =B|:BE|PB 1|:JU PB 2|:BE|PB 2|:BE"
                        + "|OB 13|:JU PB 3|:BE|PB 3|:JC PB 4|:BE|PB 4|:JU PB 3|:BE|PB 5|:JU PB 6|:BE|PB 6|:BE"))
            .calls();
    assertEquals(List.of(id("OB 1"), id("OB 13")), calls.roots());
    assertEquals(OptionalInt.of(4), calls.depth(id("OB 1")));
    assertEquals(OptionalInt.empty(), calls.depth(id("OB 13")));
    assertEquals(List.of(id("PB 3"), id("PB 4")), calls.recursive());
    assertEquals(List.of(id("PB 5"), id("PB 6")), calls.uncalled());
    assertEquals(Optional.of(id("PB 1")), calls.callsFrom(id("FB 1")).get(0).callee());
    assertEquals(
        List.of(false, true), calls.callsFrom(id("OB 1")).stream().map(Call::conditional).toList());
  }

  @Test
  void mapsBitsAndWholeCells() {
    assertEquals(
        List.of(
            new Usage(Operand.of(Area.QB, 4), 0, 0, Set.of(8), Set.of(Access.WRITE)),
            new Usage(Operand.of(Area.FY, 1), 0, 0, Set.of(16), Set.of(Access.READ)),
            new Usage(Operand.of(Area.FY, 2), 0x01, 0x80, Set.of(16), Set.of(Access.READ)),
            new Usage(Operand.of(Area.T, 3), 0, 0, Set.of(16), Set.of(Access.START))),
        Analysis.of(
                Programs.compile("OB 1|:A F 2.0|:= F 2.7|:L FW 1|:T PY 4|:T PY 128|:SD T 3|:BE"))
            .usage());
  }

  @Test
  void sizesTheProgramAgainstTheMemory() {
    assertEquals(
        new MemoryUse(8, 15, 9, List.of(320 * 1024, 832 * 1024)),
        Analysis.of(Programs.compile("OB 1|:L KF +1|:BE|DB 5|9: KH = 0000;")).memory());
  }

  @Test
  void decodesOnlyTheBlocksThatWereAssembledAgain() {
    var compiler = new StlCompiler();
    ProgramText text =
        new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437)
            .plus(List.of(Programs.source("a", "PB 1|:BE"), Programs.source("b", "PB 2|:BE")));
    Program before = compiler.compile(text);
    Program after = compiler.compile(text.replacing(Programs.source("b", "PB 2|:BEU|:BE")));
    assertSame(
        BlockCode.of(before.block(id("PB 1")).orElseThrow()),
        BlockCode.of(after.block(id("PB 1")).orElseThrow()));
    assertEquals(2, BlockCode.of(after.block(id("PB 2")).orElseThrow()).steps().size());
  }

  @Test
  void aBlockThatTakesTheNumberOfAnIntegralOneMakesNoCalls() {
    Source listing =
        Programs.source("a.stl", "OB 1|:JU FB 240|B :PB 1|:BE|FB 240|NAME: X|DECL: B B|:DO =B|:BE");
    var text = new ProgramText(CpuProfile.CPU_945, CodePage.DOS_437).plus(List.of(listing));
    assertEquals(
        List.of(), Analysis.of(new StlCompiler().compile(text)).calls().callsFrom(id("FB 240")));
  }
}
