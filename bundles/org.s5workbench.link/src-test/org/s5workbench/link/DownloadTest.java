package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.link.NoisyLine.CLEAN;
import static org.s5workbench.link.NoisyLine.DOUBLED;
import static org.s5workbench.link.NoisyLine.LOST;
import static org.s5workbench.link.NoisyLine.changed;
import static org.s5workbench.step5.CpuProfile.CPU_95U;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.link.DownloadResult.Outcome;
import org.s5workbench.link.NoisyLine.Noise;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.stl.Program;

/** Downloads into a served CPU, mostly over a bad line. */
class DownloadTest {
  private static final String BYSTANDER = "PB 21|:A I 1.1|:BE";
  private static final String OLD = "PB 20|:A I 1.0|:BE|" + BYSTANDER;
  private static final String NEW = "PB 20|:A I 2.0|:BE";
  private static final String COUNTER = "OB 1|:C DB 3|:L DW 1|:L KF +1|:+F|:T DW 1|:BE|";

  @TempDir Path folder;
  private int backups;

  private Path newBackup() {
    return folder.resolve(++backups + ".S5D");
  }

  private static List<BinaryBlock> blocks(String listing) {
    return Plants.blocks(Plants.program(CPU_95U, listing));
  }

  private static List<BinaryBlock> saved(Path file) throws ProjectException {
    return Plants.blocks(LoadedProgram.load(file, Overrides.NONE.withCpu(CPU_95U)).compile());
  }

  private static DownloadPlan plan(Bench bench, String listing) throws LinkException {
    try (var programmer = bench.programmer()) {
      return Plants.planAll(programmer, Plants.program(CPU_95U, listing));
    }
  }

  private DownloadResult run(Bench bench, DownloadPlan plan, Noise toCpu, Noise fromCpu)
      throws ProjectException {
    try (var programmer = new Programmer(new NoisyLine(bench, toCpu, fromCpu))) {
      return new Download(programmer, plan, Plants.NOTHING).run(newBackup(), id -> true);
    }
  }

  @Test
  void itSavesOnlyWhatItReplacesAndNeverIntoAFileThatExists() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    assertEquals(Optional.empty(), run(bench, plan(bench, "PB 3|:BE"), CLEAN, CLEAN).backup());
    DownloadPlan plan = plan(bench, NEW);
    Path file = run(bench, plan, CLEAN, CLEAN).backup().orElseThrow();
    assertEquals(blocks(OLD).subList(0, 1), saved(file));
    backups--;
    assertThrows(ProjectException.class, () -> run(bench, plan, CLEAN, CLEAN));
  }

  @Test
  void aRefusedPlanWritesNothing() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    DownloadPlan plan = plan(bench, "OB 1|:C DB 9|:T DW 0|:BE");
    assertThrows(ProjectException.class, () -> run(bench, plan, CLEAN, CLEAN));
    assertEquals(blocks(OLD), bench.blocks());
  }

  @Test
  void itIsRightThoughAnyOneByteThatItSendsIsLostDoubledOrChanged() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    DownloadPlan plan = plan(bench, NEW);
    List<BinaryBlock> old = blocks(OLD);
    List<BinaryBlock> wanted = blocks(NEW + "|" + BYSTANDER);
    var bytes = new AtomicInteger();
    run(bench, plan, changed(value -> bytes.incrementAndGet() > 0 ? value : 0), CLEAN);
    for (int at = 0; at < bytes.get(); at++) {
      for (Noise fault : List.of(LOST, DOUBLED, changed(value -> value ^ 1))) {
        bench.cpu.load(old);
        DownloadResult result = run(bench, plan, fault.at(at), CLEAN);
        assertEquals(Optional.empty(), result.failure(), "byte " + at);
        assertEquals(wanted, bench.blocks(), "byte " + at);
      }
    }
  }

  @Test
  void aLineThatDiesAtAnyByteLeavesTheBackupAndSaysWhatIsInDoubt() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    DownloadPlan plan = plan(bench, NEW);
    List<BinaryBlock> old = blocks(OLD);
    DownloadResult result;
    int last = 0;
    do {
      bench.cpu.load(old);
      var left = new AtomicInteger(last++);
      result =
          run(
              bench,
              plan,
              value -> (left.getAndDecrement() > 0 ? CLEAN : LOST).apply(value),
              CLEAN);
      assertTrue(result.failure().isPresent() && result.alarm().isPresent());
      assertTrue(Files.exists(result.backup().orElseThrow()));
    } while (result.blocks(Outcome.IN_DOUBT).size() == 1);
    assertEquals(blocks(NEW + "|" + BYSTANDER), bench.blocks());
  }

  @Test
  void aBlockThatLandsOnAnotherNumberIsFoundAndItsVictimSaved() throws Exception {
    // The first is noticed when it is read back. The second reads back well, since it was there.
    for (String listing : List.of(NEW, "PB 20|:A I 1.0|:BE")) {
      Bench bench = Plants.running(CPU_95U, OLD);
      var left = new AtomicInteger(2);
      Noise misled = changed(value -> value == 20 && left.getAndDecrement() > 0 ? 21 : value);
      DownloadResult result = run(bench, plan(bench, listing), misled, CLEAN);
      assertTrue(result.failure().orElseThrow().contains("not as they should be: PB 21"));
      assertEquals(Outcome.IN_DOUBT, result.outcomes().get(Plants.id("PB21")));
      assertEquals(blocks(BYSTANDER), saved(folder.resolve("harmed-" + backups + ".S5D")));
    }
  }

  @Test
  void noiseInADataBlockIsNotTakenForLiveData() throws Exception {
    Bench bench = Plants.running(CPU_95U, COUNTER + "DB 3|2: KH = 0000;");
    bench.cycleBeforeEachJob();
    DownloadPlan plan = plan(bench, "DB 3|2: KH = 00AB;");
    assertTrue(plan.warnings().toString().contains("is writing into DB 3 right now"));
    assertTrue(run(bench, plan, CLEAN, CLEAN).failure().orElseThrow().contains("in DW 1;"));
    var first = new AtomicBoolean(true);
    Noise once = changed(value -> value == 0xAB && first.getAndSet(false) ? 0xAA : value);
    try (var programmer = new Programmer(new NoisyLine(bench, once, CLEAN))) {
      DownloadResult result =
          new Download(programmer, plan, new Download.Permissions(true, false))
              .run(newBackup(), id -> true);
      assertEquals(Map.of(Plants.id("DB3"), "DW 1"), result.liveWords());
    }
    assertEquals(0xAB, bench.cpu.block(Plants.id("DB3")).orElseThrow().body()[2]);
  }

  @Test
  void aBlockThatIsGarbledEachTimeIsSaidToBeWrong() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    Noise always = changed(value -> value == 0xAB ? 0xAA : value);
    DownloadResult result = run(bench, plan(bench, "PB 20|:L KH 00AB|:BE"), always, CLEAN);
    assertTrue(result.failure().orElseThrow().contains("MAY HOLD WRONG WORDS"));
  }

  @Test
  void aCpuThatStopsIsTold() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    bench.cycleBeforeEachJob();
    DownloadResult result = run(bench, plan(bench, "OB 1|:STP|:BE"), CLEAN, CLEAN);
    assertTrue(result.hasStopped() && result.alarm().orElseThrow().contains("HAS STOPPED"));
  }

  @Test
  void itEndsIfSomeoneStartsTheCpuMeanwhile() throws Exception {
    Bench bench = Plants.running(CPU_95U, OLD);
    bench.cpu.stop();
    DownloadPlan plan = plan(bench, NEW);
    bench.rack.restart(Restart.COLD);
    assertTrue(
        run(bench, plan, CLEAN, CLEAN).failure().orElseThrow().contains("no longer in STOP"));
    assertEquals(blocks(OLD), bench.blocks());
  }

  @Test
  void aProgramGoesInAndComesBackOverANoisyLineUnchangedOrWithAFailure() throws Exception {
    String rungs =
        IntStream.range(0, 100)
            .mapToObj(n -> ":A I %d.%d|:= F %d.0|".formatted(n / 8, n % 8, n))
            .collect(Collectors.joining());
    Program program =
        Plants.program(
            CPU_95U,
            "OB 1|:JU PB 1|:JU FB 2|OUT :Q 4.0|:BE|PB 1|"
                + rungs
                + ":BE|FB 2|NAME: SAW|DECL: OUT Q BI|:C DB 16|:L DW 40|:= =OUT|:BE|DB 16|40: KH = 1003;");
    int seeds = Integer.getInteger("seeds", 60);
    int whole = 0;
    for (int seed = 0; seed < seeds; seed++) {
      var bench = new Bench(CPU_95U);
      bench.cpu.stop();
      int bytes = seed % 3 == 0 ? 60 : 600;
      var line =
          new NoisyLine(bench, NoisyLine.seeded(seed, bytes), NoisyLine.seeded(~seed, bytes));
      try (var programmer = new Programmer(line)) {
        DownloadResult result =
            new Download(programmer, Plants.planAll(programmer, program), Plants.NOTHING)
                .run(newBackup(), id -> true);
        if (result.failure().isEmpty()) {
          assertEquals(Plants.blocks(program), bench.blocks(), "seed " + seed);
          whole++;
        }
        assertEquals(bench.blocks(), Upload.of(programmer, id -> {}).blocks(), "seed " + seed);
      } catch (LinkException clear) {
        assertTrue(clear.getMessage().startsWith("line: "), clear.getMessage());
      }
    }
    assertFalse(whole < seeds / 3, "only " + whole + " downloads came through");
  }
}
