package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.step5.CpuProfile.CPU_928B;
import static org.s5workbench.step5.CpuProfile.CPU_948;
import static org.s5workbench.step5.CpuProfile.CPU_95U;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.stl.Program;

/** What is refused, and that the simulated CPU survives each step of what is not. */
class DownloadCheckTest {
  private static final String CALLER = "OB 1|:JU FB 1|A :I 32.0|B :F 2.0|:JU PB 1|:BE|";
  private static final String CALLEE = "FB 1|NAME: F|DECL: A I BI|DECL: B Q BI|:A =A|:= =B|:BE|";
  private static final String READER = "PB 1|:C DB 5|:L DW 3|:T DW 3|:BE|";
  private static final String PLANT = CALLER + CALLEE + READER + "DB 5|3: KF = +1;";

  private static DownloadPlan plan(Bench bench, CpuProfile cpu, String listing) throws Exception {
    try (var programmer = bench.programmer()) {
      return Plants.planAll(programmer, Plants.program(cpu, listing));
    }
  }

  private static void assertHas(List<String> lines, String part) {
    assertTrue(lines.stream().anyMatch(line -> line.contains(part)), lines::toString);
  }

  private static void assertSurvives(Bench bench, DownloadPlan plan, String order)
      throws Exception {
    assertEquals(List.of(), plan.refusals());
    assertEquals(order, DownloadPlan.names(plan.steps().stream().map(BinaryBlock::id).toList()));
    for (BinaryBlock block : plan.steps()) {
      bench.cpu.load(block);
      bench.cycle();
      assertEquals(Mode.RUN, bench.cpu.mode(), block::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PB 7|:L KG 1.5|:L KG 2.5|:+G|:BE, PB 7 at new.stl:4: the S5-95U has no +G",
    "PB 7|:A T 200|:BE, out of range",
    "PB 7|:WORD 6003|:BE, the S5-95U has no :G",
    "DX 7|0: KF = +1;, has no DX",
    "FB 240|NAME: MINE|:A I 1.0|:BE, built into"
  })
  void whatTheCpuLacksIsRefusedInEitherMode(String listing, String reason) throws Exception {
    Bench bench = Plants.running(CPU_95U, PLANT);
    assertHas(plan(bench, CPU_948, listing).refusals(), reason);
    bench.cpu.stop();
    assertHas(plan(bench, CPU_948, listing).refusals(), reason);
  }

  @ParameterizedTest
  @CsvSource({
    "FB 1|NAME: F|DECL: A I BI|DECL: B Q BI|DECL: C Q BI|:= =C|:BE, the parameter C is missing",
    "FB 1|NAME: F|DECL: A I BI|:A =A|:BE, FB 1 takes A",
    "FB 1|NAME: F|DECL: B Q BI|DECL: A I BI|:A =A|:= =B|:BE, expected the parameter B",
    "FB 1|NAME: F|DECL: A T|DECL: B Q BI|:A =A|:= =B|:BE, A is declared T",
    "OB 1|:JU FB 1|A :I 32.0|:BE, the parameter B is missing",
    "OB 1|:JU FB 1|A :I 32.0|:BE|FB 1|NAME: F|DECL: A I BI|:A =A|:BE, no order was found",
    "DB 5|1: KF = +1;, DW 3 lies beyond DB 5",
    "PB 1|:C DB 5|:T DW 4|:BE, DW 4 lies beyond DB 5",
    "PB 1|:C DB 6|:T DW 0|:BE, 'it uses DB 6, which the PLC would lack'",
    "PB 1|:JU PB 2|:BE|PB 2|:JU PB 1|:BE, calls itself",
    "DB 1|0: KS = 'DB1 NONSENSE ';, The CPU stops"
  })
  void whatDoesNotFitTheProgramIsRefusedUnlessTheCpuIsInStop(String listing, String reason)
      throws Exception {
    Bench bench = Plants.running(CPU_95U, PLANT);
    assertHas(plan(bench, CPU_95U, listing).refusals(), reason);
    bench.cpu.stop();
    DownloadPlan inStop = plan(bench, CPU_95U, listing);
    assertEquals(List.of(), inStop.refusals());
    if (!reason.startsWith("no order")) {
      assertHas(inStop.warnings(), reason);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FB 1|NAME: NEW|DECL: IN I BI|DECL: OUT Q BI|:AN =IN|:= =OUT|:BE, FB 1",
    "PB 1|:C DB 5|:T DW 0|:BE|DB 5|1: KF = +1;, 'PB 1, DB 5'",
    "PB 1|:C DB 5|:T DW 9|:BE|DB 5|9: KF = +1;, 'DB 5, PB 1'",
    "OB 1|:JU PB 1|:BE|FB 1|NAME: F|DECL: X T|:A =X|:BE, 'OB 1, FB 1'",
    "OB 1|:JU PB 1|:BE|PB 1|:JU PB 2|:BE|PB 2|:C DB 9|:T DW 0|:BE|DB 9|0: KF = +0;, 'DB 9, PB 2, PB 1, OB 1'"
  })
  void anOrderIsFoundInWhichTheCpuRunsOn(String listing, String order) throws Exception {
    Bench bench = Plants.running(CPU_95U, PLANT);
    assertSurvives(bench, plan(bench, CPU_95U, listing), order);
  }

  @Test
  void aBlockThatOnlyThePlcHasCountsAndIsNamed() throws Exception {
    Bench bench = Plants.running(CPU_948, PLANT + "|OB 13|:C DB 5|:T DW 2|:BE");
    DownloadPlan plan = plan(bench, CPU_948, CALLER + CALLEE + "PB 1|:BE|DB 5|0: KF = +1;");
    assertHas(plan.refusals(), "OB 13 at PLC[OB 13]");
    assertHas(plan.changes(), "Only in the PLC, and left as they are: OB 13");
    assertHas(plan.warnings(), "lose their current values: DB 5");
    assertHas(plan.warnings(), "get shorter: DB 5");
  }

  @Test
  void aMissingCalleeIsRefusedOnlyWhereItStopsTheCpu() throws Exception {
    String listing = "PB 1|:JU PB 2|:BE";
    Bench small = Plants.running(CPU_95U, PLANT);
    DownloadPlan plan = plan(small, CPU_95U, listing);
    assertHas(plan.warnings(), "passes over the call");
    assertSurvives(small, plan, "PB 1");
    Bench large = new Bench(CPU_928B);
    large.cpu.load(Plants.blocks(Plants.program(CPU_928B, PLANT)));
    large.rack.restart(Restart.COLD);
    assertHas(plan(large, CPU_928B, listing).refusals(), "it uses PB 2");
  }

  @Test
  void aFaultThatTheCpuLivesWithIsNoReasonUntilItIsCalled() throws Exception {
    Bench bench = Plants.running(CPU_95U, PLANT);
    bench.cpu.load(Plants.blocks(Plants.program(CPU_948, "PB 8|:+G|:BE")));
    assertFalse(plan(bench, CPU_95U, READER).isRefused());
    assertHas(plan(bench, CPU_95U, "DB 5|1: KF = +1;").refusals(), "beyond DB 5");
    assertHas(plan(bench, CPU_95U, "PB 1|:JU PB 8|:BE").refusals(), "has no +G");
  }

  @ParameterizedTest
  @CsvSource({"CPU_95U, true", "CPU_95U, false", "CPU_928B, true"})
  void aProgramThatIsLargerThanTheMemoryIsRefused(CpuProfile cpu, boolean running)
      throws Exception {
    var bench = new Bench(cpu);
    if (!running) {
      bench.cpu.stop();
    }
    String huge =
        IntStream.rangeClosed(2, 63)
            .mapToObj(number -> "DB " + number + "|1999: KF = +1;")
            .collect(Collectors.joining("|"));
    assertHas(plan(bench, CPU_948, huge).refusals(), "the CPU's memory has at most");
  }

  @Test
  void aCpuThatDoesNotTellItsTypeNeedsTheUsersWord() throws Exception {
    Bench bench = Plants.running(CPU_928B, PLANT);
    NoisyLine.Noise asCpu922 = NoisyLine.changed(value -> value == 0xB7 ? 0x17 : value);
    Program program = Plants.program(CPU_928B, READER);
    try (var programmer = new Programmer(new NoisyLine(bench, NoisyLine.CLEAN, asCpu922))) {
      var check = new DownloadCheck(program, PlcState.read(programmer, id -> {}));
      assertHas(check.plan(List.of(Plants.id("PB1")), false).refusals(), "does not tell");
      assertFalse(check.plan(List.of(Plants.id("PB1")), true).isRefused());
    }
  }

  @Test
  void aNoisyLineIsRefusedUnlessTheCpuIsInStop() throws Exception {
    Bench bench = Plants.running(CPU_95U, PLANT);
    for (boolean running : new boolean[] {true, false}) {
      var line = new NoisyLine(bench, NoisyLine.CLEAN, NoisyLine.seeded(1, 500));
      try (var programmer = new Programmer(line)) {
        DownloadPlan plan = Plants.planAll(programmer, Plants.program(CPU_95U, READER));
        assertEquals(running, plan.refusals().toString().contains("The line is noisy"));
      }
      bench.cpu.stop();
    }
  }

  @Test
  void anAgreementEndsWhenTheCpuIsStartedMeanwhile() throws Exception {
    Bench bench = Plants.running(CPU_95U, PLANT);
    bench.cpu.stop();
    try (var programmer = bench.programmer()) {
      DownloadPlan plan = Plants.planAll(programmer, Plants.program(CPU_95U, "DB 5|1: KF = +1;"));
      assertEquals(plan.steps(), plan.renewed(programmer, id -> {}).steps());
      bench.rack.restart(Restart.COLD);
      assertThrows(LinkException.class, () -> plan.renewed(programmer, id -> {}));
    }
  }
}
