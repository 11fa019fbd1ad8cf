package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.debug.internal.connect.ConnectionSettings;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.panel.ActionLog;
import org.s5workbench.debug.internal.panel.Analog;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.internal.panel.Fact;
import org.s5workbench.debug.internal.panel.IstackText;
import org.s5workbench.debug.internal.panel.Recording;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.project.Overrides;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.scenario.ScenarioRunner;
import org.s5workbench.scenario.TestResult;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;

class PanelsTest {
  private static final String DELAY =
      "OB 1\n:A I 1.0\n:S F 0.0\n:A F 0.0\n:L KT 10.1\n:SD T 1\n:A T 1\n:= Q 4.0\n:A I 1.1\n:= Q 4.1\n:BE\n";

  @TempDir Path folder;

  private static Cell.Terminal input(int bit) {
    return new Cell.Terminal(new Operand(Area.I, 1, bit), true);
  }

  @ParameterizedTest
  @EnumSource
  void aRecordedSessionPasses(CpuProfile profile) throws Exception {
    Plant plant = Plant.of(folder, profile, DELAY);
    var actions = new UserActions(0, plant.map().notation());
    var actionLog = new ActionLog();
    for (UserAction action :
        List.of(
            actions.press(input(0)),
            actions.toggle(input(1)),
            actions.stop(),
            actions.restart(Restart.COLD),
            actions.press(input(0)))) {
      plant.rack().runFor(Duration.ofMillis(1234));
      actionLog.noting(0, action).applyTo(plant.rack());
    }
    plant.rack().runFor(Duration.ofMillis(100));
    Path file = folder.resolve("recorded.s5test");
    Recording.Result result =
        new Recording(plant.rack(), 0, plant.map(), actionLog).write(file, "recorded", () -> false);
    assertTrue(result.text().contains("  expect Q 4.0 = 1\n  set I 1.1 = 1\n"), result.text());
    assertTrue(result.text().contains("  expect mode = STOP\n  restart cold\n"), result.text());
    assertEquals(List.of(), result.differences());
    List<TestResult> results =
        new ScenarioRunner(Overrides.NONE, RunListener.NONE)
            .run(List.of(ScenarioFile.of(file, result.text())));
    assertEquals(List.of(), results.get(0).explanation());
  }

  @Test
  void aRecordingTellsWhereItDiffersFromTheSession() throws Exception {
    Plant plant = Plant.of(folder, CpuProfile.CPU_948, DELAY);
    var actionLog = new ActionLog();
    actionLog
        .noting(
            0, new UserActions(0, plant.map().notation()).hold(Variable.of(input(1).operand()), 1))
        .applyTo(plant.rack());
    plant.rack().runCycles(9);
    Recording.Result result =
        new Recording(plant.rack(), 0, plant.map(), actionLog)
            .write(folder.resolve("a.s5test"), "held", () -> false);
    assertEquals(List.of("Q 4.1"), result.differences());
    assertEquals(List.of("I 1.1 was held at 1"), result.omissions());
  }

  @Test
  void aRecordingHasTheProcessorsOfTheLaunch() throws Exception {
    Plant plant =
        Plant.of(
            folder,
            CpuProfile.CPU_945,
            "OB 1\n:JU FB 249\nNAME :SYNCHRON\nSSNR :KY 0,5\nBLGR :KY 0,0\nPAFE :FY 4\n:L FY 4\n:T QB 4\n:BE\n");
    plant.rack().runCycles(1);
    assertEquals(0x71, plant.rack().io().output(Operand.of(Area.QB, 4)));
    new ConnectionSettings(false, "", "", "", "5, 4").prepare(plant.cpu());
    plant.rack().runCycles(9);
    Recording.Result result =
        new Recording(plant.rack(), 0, plant.map(), new ActionLog())
            .write(folder.resolve("a.s5test"), "cp", () -> false);
    assertTrue(result.text().matches("(?s).*\ncp 4 5\ntest .*expect QB 4 = 0\n"), result.text());
    assertEquals(List.of(), result.differences());
  }

  @ParameterizedTest
  @EnumSource
  void theIstackNamesTheCauseAndLinksTheStatement(CpuProfile profile) throws Exception {
    Plant plant = Plant.of(folder, profile, "OB 1\n:JU PB 1\n:BE\nPB 1\n:L KB 1\n:JU PB 1\n:BE\n");
    assertFalse(IstackText.hasFailed(plant.rack(), plant.cpu()));
    plant.rack().runCycles(1);
    assertTrue(IstackText.hasFailed(plant.rack(), plant.cpu()));
    List<IstackText.Span> spans = IstackText.of(plant.cpu(), plant.map());
    assertTrue(
        spans
            .get(0)
            .text()
            .toLowerCase(Locale.ROOT)
            .contains(plant.cpu().stopReport().orElseThrow().cause().toLowerCase(Locale.ROOT)));
    assertEquals(
        "PB 1, line 6",
        spans.stream().filter(span -> span.place().isPresent()).findFirst().orElseThrow().text());
    long marks = spans.stream().filter(span -> span.style() == IstackText.Style.MARKED).count();
    assertTrue(marks >= plant.cpu().interruptStack().marked().size());
  }

  @ParameterizedTest
  @EnumSource
  void theCpuViewListsTheBlocks(CpuProfile profile) throws Exception {
    Plant plant = Plant.of(folder, profile, "OB 1\n:BE\n");
    Fact block = CpuFacts.read(plant.rack(), 0, plant.map()).facts().get(3).parts().get(0);
    assertEquals("OB 1", block.name());
    assertTrue(block.value().startsWith("6 words at "), block.value());
  }

  @ParameterizedTest
  @EnumSource
  void anOverallResetIsNoChangeByTheProgram(CpuProfile profile) throws Exception {
    Plant plant = Plant.of(folder, profile, DELAY);
    plant.rack().runCycles(2);
    plant.cpu().overallReset();
    assertEquals(
        "as configured", CpuFacts.read(plant.rack(), 0, plant.map()).facts().get(1).value());
  }

  @Test
  void analogWordsCountFromTheLeft() {
    assertEquals(0x4000, Analog.INPUT.word(2048));
    assertEquals("-50.0 %", Analog.INPUT.percent(0xE000));
    assertEquals("100.0 %", Analog.OUTPUT.percent(0x4000));
  }
}
