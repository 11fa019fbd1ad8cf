package org.s5workbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.analysis.code.OpenBlocks;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Target;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Problem;

class LargeProgramsTest {
  private static final BlockId CYCLE = new BlockId(BlockType.OB, 1);

  private static String repeated(int count, IntFunction<String> lines) {
    return IntStream.range(0, count).mapToObj(lines).collect(Collectors.joining());
  }

  private static Analysis chain(String lastStatement) {
    return Analysis.of(
        Programs.compile(
            "OB 1|:JU PB 0|:BE|"
                + repeated(255, i -> "PB %d|:JU PB %d|:JU PB %2$d|:BE|".formatted(i, i + 1))
                + "PB 255|:%s|:BE".formatted(lastStatement)));
  }

  @Test
  void callsMayBeNestedAsDeeplyAsThereAreBlocks() {
    Analysis analysis = chain("NOP 0");
    assertEquals(OptionalInt.of(257), analysis.calls().depth(CYCLE));
    assertEquals(256, CallTree.of(analysis).get(256).level());
    assertEquals(List.of(), analysis.calls().recursive());
    CallStructure circle = chain("JU PB 7").calls();
    assertEquals(OptionalInt.empty(), circle.depth(CYCLE));
    assertEquals(
        IntStream.range(7, 256).mapToObj(i -> new BlockId(BlockType.PB, i)).toList(),
        circle.recursive());
  }

  @ParameterizedTest
  @CsvSource({"90, false", "150, true"})
  void ofTooManyOpenersNoneIsForgotten(int count, boolean unknown) {
    String listing =
        "OB 1|:JU FB 1|:BE|FB 1|NAME: A|:C DB 2|"
            + repeated(count, i -> ":JC =M|:C DB %d|M :***|".formatted(i + 3))
            + ":L DW 1|:C DB 9|:L DW 2|:BE";
    List<OpenBlocks> open =
        Analysis.of(Programs.compile(listing)).references().stream()
            .filter(it -> it.operand().orElseThrow().area() == Area.DW)
            .map(it -> ((Target.Direct) it.target()).dataBlocks())
            .toList();
    assertEquals(count + 1, open.get(0).known().size());
    assertEquals(unknown, open.get(0).unknown());
    assertEquals("DB 9", open.get(1).toString());
  }

  @Test
  void anOpenedBlockIsKnownAmongAnyNumberOfDoubtfulOpeners() {
    String listing =
        "OB 1|:JU FB 1|B :DB 7|:BE|FB 1|NAME: A|DECL: B B|"
            + ":DO =B|".repeat(101)
            + ":L DW 1|:C DB 9|:L DW 2|:BE|"
            + ":WORD 0000|".repeat(101);
    assertEquals(
        List.of("DB 7/DB 9/DB ?", "DB 9"),
        Analysis.of(Programs.compile(listing)).references().stream()
            .filter(it -> it.operand().orElseThrow().area() == Area.DW)
            .map(it -> it.target().dataBlocks().toString())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"':= Q 1.0', 1", "':= Q 1.1', 0"})
  void allPlacesOfAnOutputAreCompared(String last, int warnings) {
    String listing =
        "FB 1|NAME: A|" + ":JC =M|:= Q 1.0|:BEU|M :***|".repeat(150) + ":= Q 1.0|" + last + "|:BE";
    assertEquals(
        Collections.nCopies(warnings, 604),
        Analysis.of(Programs.compile(listing))
            .warnings(Set.of(Warning.OUTPUT_ASSIGNED_TWICE), Set.of())
            .stream()
            .map(Problem::line)
            .toList());
  }
}
