package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.Storage;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.ProgramModel;

class BlockCodeTest {
  private static final BlockId FB1 = new BlockId(BlockType.FB, 1);

  private final Program program =
      Programs.compile(
          "FB 1|NAME: A|:C DB 5|:JC =M|:JU FB 2|NAME :B|IN :I 1.0|K :KG +1000000+01|M :L DW 1"
              + "|SEGMENT 2|:DO FW 2|:A I 0.0|:|:BE"
              + "|FB 2|NAME: B|DECL: IN I BI|DECL: K D KG|:BE");
  private final CompiledBlock block = program.block(FB1).orElseThrow();
  private final BlockCode code = BlockCode.of(block);

  private static List<String> outline(BlockCode code) {
    return code.steps().stream()
        .map(
            step ->
                step.address()
                    + " "
                    + step.segment()
                    + " "
                    + step.instruction()
                    + " "
                    + step.indexed())
        .toList();
  }

  private static BlockCode decode(String statements) {
    return BlockCode.of(Programs.compile("FB 1|NAME: A|" + statements).block(FB1).orElseThrow());
  }

  @Test
  void aBlockWithoutListingGivesTheSameSteps() {
    BlockCode foreign = BlockCode.of(block.binary());
    assertEquals(outline(code), outline(foreign));
    List<Step.Actual> actuals = foreign.steps().get(2).actuals();
    assertEquals(List.of(1, 2, 3), actuals.stream().map(Step.Actual::position).toList());
    assertEquals("I 1.0", actuals.get(0).operand().orElseThrow().toString());
    assertEquals(
        code.steps().get(2).actuals().get(1).value(),
        actuals.get(1).value() << 16 | actuals.get(2).value());
    assertEquals("DB 5", foreign.dataBlocks().at(foreign.steps().get(3)).toString());
  }

  @Test
  void anyWordsCanBeDecoded() {
    var random = new Random(1);
    for (int run = 0; run < 2000; run++) {
      int[] words = random.ints(random.nextInt(12), 0, 0x10000).toArray();
      var id = new BlockId(run % 2 == 0 ? BlockType.PB : BlockType.FB, 1);
      List<Step> steps = BlockCode.of(new BinaryBlock(id, words)).steps();
      assertEquals(words.length, steps.stream().mapToInt(step -> step.line().length()).sum());
    }
    assertEquals(
        List.of(), BlockCode.of(new BinaryBlock(new BlockId(BlockType.DB, 1), 0x6500)).steps());
  }

  @Test
  void theWordsAndLinesOfACallBelongToItsStep() {
    Step call = code.steps().get(2);
    assertEquals(Optional.of(call), code.stepAt(call.address() + 4));
    assertEquals(Optional.of(call), code.stepOnLine(6));
    assertEquals(Optional.of(call), code.stepOnLine(8));
    assertEquals(Optional.empty(), code.stepAt(0));
    assertEquals(Optional.empty(), code.stepOnLine(10));
  }

  @Test
  void stepsLeadToTheirObjectsInTheModel() {
    ProgramModel model = ProgramModel.of(program);
    Step call = code.steps().get(2);
    var statement = (Statement) new Site(block, call).object(model);
    assertEquals("JU", statement.getOperation());
    assertEquals(
        statement.getActuals().get(1),
        new Site(block, call, call.actuals().get(1).line()).object(model));
  }

  @Test
  void segmentEndsBlankLinesAndPlaceholdersAreToldApart() {
    assertTrue(code.steps().get(4).endsSegment());
    assertEquals(Optional.empty(), code.steps().get(6).operand());
    assertTrue(code.steps().get(7).isBlankLine());
    assertEquals(2, code.steps().get(7).segment());
  }

  @Test
  void aJumpLeadsToItsLabel() {
    assertArrayEquals(new int[] {2, 3}, code.flow().successors(code.steps().get(1)));
    assertTrue(code.flow().isTarget(code.steps().get(3)));
    assertFalse(code.flow().isTarget(code.steps().get(2)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {":NOP 0|:MAS", ":NOP 0|:MBS", ":NOP 0|:LDI SA", ":NOP 0|:DI", ":DO FW 0|:JU =M"})
  void aComputedJumpMayLeadToEveryStep(String jump) {
    BlockCode computed = decode(jump + "|:BEU|M :BE");
    assertArrayEquals(new int[] {0, 1, 2, 3}, computed.flow().successors(computed.steps().get(1)));
  }

  @Test
  void behindDoAShiftOfNothingMayShift() {
    List<Step> steps = decode(":SLW 0|:DO FW 0|:SLW 0|:BE").steps();
    assertEquals(Set.of(), steps.get(0).footprint().writes());
    assertTrue(steps.get(2).footprint().writes(Storage.ACCU1));
    assertEquals(Set.of(), steps.get(2).footprint().overwrites());
  }

  @Test
  void aLoadNeedsAccu1OnlyIfAccu2IsNeededLater() {
    Footprint load = decode(":L KB 1|:BE").steps().get(0).footprint();
    assertEquals(Set.of(Storage.CC1), load.liveBefore(Set.of(Storage.ACCU1, Storage.CC1)));
    assertEquals(Set.of(Storage.ACCU1), load.liveBefore(Set.of(Storage.ACCU2)));
  }
}
