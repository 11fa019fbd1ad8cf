package org.s5workbench.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;

class RackTest {
  private static final String COUNT = "L FW 0;ADD BN +1;T FW 0;";

  @Test
  void aStopIsExplainedWithItsCallPath() throws Exception {
    var plc = new Plc(CpuProfile.CPU_948).withData("DB 10", 1, 2);
    plc.with("OB 1", "C DB 10;JU PB 7").with("PB 7", "L KF +1;L DW 2").start().cycle();
    assertEquals("TRAF", plc.stop().code());
    assertEquals("DW 2 lies beyond the end of DB 10, which has 2 words", plc.stop().cause());
    assertEquals(
        List.of(new Place(Plc.id("PB 7"), 2), new Place(Plc.id("OB 1"), 1)), plc.stop().callPath());
  }

  @Test
  void aStartUpThatNeverEndsEndsTheCall() throws Exception {
    var plc = new Plc(CpuProfile.CPU_948).with("OB 20", "#2D00");
    plc.rack.setPatience(Duration.ofMillis(50));
    RunResult result = plc.rack.restart(Restart.COLD);
    assertEquals(RunResult.Outcome.ENDLESS, result.outcome());
    assertEquals(
        "the start-up has not ended after 0.05 s of simulated time; it is in OB 20, word 0000",
        result.message());
  }

  @Test
  void aCycleThatRetriggersForEverEndsTheCall() throws Exception {
    Plc plc = Plc.running("JU OB 222;#2DFF");
    plc.rack.setPatience(Duration.ofSeconds(1));
    assertEquals(RunResult.Outcome.ENDLESS, plc.rack.runFor(Duration.ofHours(1)).outcome());
    assertEquals(Mode.RUN, plc.cpu.mode());
  }

  @Test
  void whatCannotBeSimulatedIsReportedOnceByName() throws Exception {
    var plc = new Plc(CpuProfile.CPU_948).with("OB 1", "JU FB 9;#2D01;" + COUNT);
    plc.cpu.load(new BinaryBlock(Plc.id("FB 9"), BlockType.FB.code(), 0x8C00_0000, new int[4]));
    plc.start().rack.runCycles(3);
    assertEquals(3, plc.get("FW 0"));
    assertEquals(1, plc.rack.notices().size());
    assertTrue(plc.rack.notices().get(0).message().startsWith("FB 9 holds no STEP 5 code"));
  }

  @Test
  void anAbortedRunGoesOnAtTheSameStatement() throws Exception {
    Plc plc = Plc.running(COUNT + COUNT);
    plc.rack.attach(
        position -> {
          if (position.offset() == 5) {
            plc.rack.abort();
          }
        });
    assertEquals(RunResult.Outcome.ABORTED, plc.rack.runCycles(1).outcome());
    assertEquals(1, plc.get("FW 0"));
    plc.rack.attach(null);
    assertEquals(2, plc.cycle().get("FW 0"));
    assertEquals(7, plc.cpu.statements());
  }

  @Test
  void aMonitorSeesFramesAcrossLevelsWithTheirActualParameters() throws Exception {
    var plc = new Plc(CpuProfile.CPU_948).withData("DB 10", 0);
    plc.with("OB 1", "C DB 10;JU FB 5;#2D02 1208").with("FB 5", "#2D02 0000;JU PB 99");
    plc.with("OB 19", "").start();
    List<String> seen = new ArrayList<>();
    plc.rack.attach(
        new Monitor() {
          @Override
          public boolean watches(Cpu cpu, BlockId block) {
            return block.number() == 19;
          }

          @Override
          public void beforeStatement(Position position) {
            for (Frame frame : position.cpu().blockStack()) {
              seen.add(frame.level() + " " + frame.place() + " " + frame.actualWords());
            }
          }

          @Override
          public void cycleEnded(Cpu cpu) {
            seen.add("end of cycle " + cpu.cycles());
          }
        });
    plc.cycle();
    assertEquals(
        List.of(
            "KB OB 19, word 0000 []",
            "CYCLE FB 5, word 0002 [4616]",
            "CYCLE OB 1, word 0001 []",
            "end of cycle 1"),
        seen);
  }

  @Test
  void aMonitorMayStopTheCpuAndAWarmRestartGoesOnThere() throws Exception {
    Plc plc = Plc.running(COUNT + COUNT);
    plc.rack.attach(
        position -> {
          if (position.offset() == 3) {
            plc.cpu.stop();
          }
        });
    assertEquals(1, plc.cycle().get("FW 0"));
    plc.rack.attach(null);
    plc.rack.restart(Restart.WARM);
    assertEquals(2, plc.cycle().get("FW 0"));
  }

  @Test
  void aBlockLoadedInStopRulesOutAWarmRestart() throws Exception {
    Plc plc = Plc.running(COUNT).cycle();
    plc.cpu.stop();
    plc.with("PB 1", "").rack.restart(Restart.WARM);
    assertEquals(Mode.STOP, plc.cpu.mode());
    assertTrue(plc.cpu.interruptStack().marked().containsAll(Set.of("UANL", "DB0UN")));
  }

  @Test
  void compressingKeepsEveryBlockAndClosesTheGaps() throws Exception {
    var plc = new Plc(CpuProfile.CPU_948).withData("DB 3", new int[100]).withData("DB 4", 7, 8);
    plc.with("OB 1", "C DB 4;L DW 1;T FW 0;L KY 1,4;JU OB 181;T FD 2").start();
    plc.cpu.delete(Plc.id("DB 3"));
    plc.cpu.compress();
    assertEquals(8, plc.cycle().get("FW 0"));
    assertEquals(0x10, plc.get("FD 2"));
  }

  @Test
  void anOverallResetLoadsTheMemoryCardAndOb255CopiesFromIt() throws Exception {
    var plc = new Plc(CpuProfile.CPU_948);
    var data = new BinaryBlock(Plc.id("DB 9"), 0x1234);
    plc.cpu.insertMemoryCard(List.of(Plc.block("OB 1", "L KY 0,9;JU OB 255;T FY 0"), data));
    plc.cpu.overallReset();
    assertTrue(plc.cpu.delete(data.id()));
    assertEquals(1, plc.start().cycle().get("FY 0"));
    assertEquals(Optional.of(data), plc.cpu.block(data.id()));
  }

  @Test
  void theStubOfAnIntegralBlockIsPassedOver() throws Exception {
    var plc = new Plc(CpuProfile.CPU_95U);
    plc.cpu.load(new BinaryBlock(Plc.id("FB 240"), BlockType.FB.code(), 0x8D00_0000, new int[3]));
    plc.with("OB 1", "JU FB 240;#2D04 1200 8004 1202").start().set("FW 0", 0x0123).cycle();
    assertEquals(123, plc.get("FW 2"));
    assertEquals(List.of(), plc.rack.notices());
  }

  @Test
  void wrongRequestsAreRefusedInWords() throws Exception {
    var plc = new Plc(CpuProfile.CPU_95U).withData("DB 5", 1);
    var beyond = Variable.of(Plc.id("DB 5"), Plc.operand("DD 0"));
    assertEquals(
        "DD 0 lies beyond the end of DB 5, which has 1 word",
        assertThrows(SimulationException.class, () -> plc.cpu.read(beyond)).getMessage());
    assertThrows(SimulationException.class, () -> plc.get("SY 0"));
    assertThrows(SimulationException.class, () -> plc.with("FX 1", ""));
    assertThrows(SimulationException.class, () -> plc.cpu.interrupt(13));
    assertThrows(SimulationException.class, () -> plc.rack.io().setInput(Plc.operand("QB 0"), 1));
    assertThrows(
        SimulationException.class, () -> plc.rack.schedule(Duration.ZERO, new Event.Stop(1)));
    assertThrows(SimulationException.class, () -> Rack.of(List.of()));
  }

  @Test
  void aCpuThatCannotShareARackIsNamed() {
    var refusal =
        assertThrows(
            SimulationException.class,
            () -> Rack.of(List.of(CpuProfile.CPU_948, CpuProfile.CPU_945)));
    assertEquals(
        "the CPU 945 (S5-115U) cannot share a rack with other CPUs; only the CPUs 928, 928B and 948 can",
        refusal.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"1, 1 word", "2, 2 words", "11, 11 words"})
  void aStopCountsTheWordsOfADataBlock(int words, String length) throws Exception {
    Plc plc =
        new Plc(CpuProfile.CPU_948)
            .withData("DB 10", new int[words])
            .with("OB 1", "C DB 10;L DW 20");
    assertEquals(
        "DW 20 lies beyond the end of DB 10, which has " + length,
        plc.start().cycle().stop().cause());
  }

  @Test
  void aStopSaysWhatIsWrongInAParameterBlock() throws Exception {
    Plc plc = new Plc(CpuProfile.CPU_948).withData("DX 0", 0x4D41, 0x534B, 0x5830).start();
    assertEquals(
        "DX 0 is faulty: the end identifier is missing (DW 2); KH EEEE must follow the last entry",
        plc.stop().cause());
  }
}
