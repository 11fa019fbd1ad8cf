package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.panel.ActionLog;
import org.s5workbench.debug.internal.panel.Recording;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.project.Overrides;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.scenario.ScenarioRunner;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;

/** A saved session expects what the outputs did between the actions. */
class RecordingTest {
  private static final String STAR_DELTA =
      """
      OB 1
      :A I 1.0
      :S F 0.0
      :A F 0.0
      :L KT 30.1
      :SP T 1
      :A T 1
      := Q 4.0
      :AN T 1
      :A F 0.0
      := Q 4.1
      :BE
      """;
  private static final String BLINKER =
      ":AN F 1.0\n:L KT 5.1\n:SD T 2\n:A T 2\n:= F 1.0\n:A F 1.0\n:AN Q 4.2\n:O\n:AN F 1.0\n:A Q 4.2\n:= Q 4.2\n:BE\n";

  @TempDir Path folder;

  /** Switches I 1.0 on after a second, and saves after so many more. */
  private Recording.Result record(CpuProfile cpu, String listing, int seconds) throws Exception {
    Plant plant = Plant.of(folder, cpu, listing);
    var actionLog = new ActionLog();
    plant.rack().runFor(Duration.ofSeconds(1));
    UserAction start =
        new UserActions(0, plant.map().notation())
            .toggle(new Cell.Terminal(new Operand(Area.I, 1, 0), true));
    actionLog.noting(0, start).applyTo(plant.rack());
    plant.rack().runFor(Duration.ofSeconds(seconds).plusMillis(250));
    Recording.Result result =
        new Recording(plant.rack(), 0, plant.map(), actionLog)
            .write(folder.resolve("a.s5test"), "a", () -> false);
    assertTrue(passes(result, listing), result.text());
    return result;
  }

  private boolean passes(Recording.Result result, String listing) throws Exception {
    Plant.compile(folder, listing);
    return new ScenarioRunner(Overrides.NONE, RunListener.NONE)
        .run(List.of(ScenarioFile.of(folder.resolve("a.s5test"), result.text())))
        .get(0)
        .failures()
        .isEmpty();
  }

  private static long count(Recording.Result result, String line) {
    return result.text().lines().filter(it -> it.strip().equals(line)).count();
  }

  @ParameterizedTest
  @EnumSource
  void theStarContactorAndItsTimeAreExpected(CpuProfile cpu) throws Exception {
    Recording.Result result = record(cpu, STAR_DELTA, 5);
    assertEquals(List.of(), result.incomplete());
    assertEquals(List.of(), result.differences());
    assertFalse(passes(result, STAR_DELTA.replace(":= Q 4.0", ":= F 9.0")));
    assertFalse(passes(result, STAR_DELTA.replace("KT 30.1", "KT 28.1")));
    assertFalse(passes(result, STAR_DELTA.replace("KT 30.1", "KT 32.1")));
    assertTrue(
        passes(result, STAR_DELTA.replace(":BE", ":A F 9.0\n:= F 9.1\n".repeat(40) + ":BE")));
  }

  @ParameterizedTest
  @EnumSource
  void aPulseOfOneCycleIsExpected(CpuProfile cpu) throws Exception {
    String pulse =
        "OB 1\n:A I 1.0\n:L KT 7.1\n:SD T 1\n:A T 1\n:AN F 0.0\n:= Q 4.0\n:A T 1\n:= F 0.0\n:BE\n";
    Recording.Result result = record(cpu, pulse, 2);
    assertEquals(1, count(result, "expect Q 4.0 = 1"), result.text());
    assertEquals(List.of(), result.incomplete());
    assertFalse(passes(result, pulse.replace("Q 4.0", "F 9.0")));
  }

  @Test
  void eachFlashOfALampIsExpected() throws Exception {
    Recording.Result result = record(CpuProfile.CPU_95U, "OB 1\n" + BLINKER, 10);
    assertEquals(List.of(), result.incomplete());
    // Eleven flashes, each at its beginning and at its end.
    assertEquals(22, count(result, "expect Q 4.2 = 1"), 1, result.text());
  }

  @Test
  void endlessBlinkingIsCutShortAndHidesNoOtherOutput() throws Exception {
    String listing = STAR_DELTA.replace("KT 30.1", "KT 30.3").replace(":BE\n", BLINKER);
    Recording.Result result = record(CpuProfile.CPU_95U, listing, 400);
    assertEquals(List.of("Q 4.2"), result.incomplete());
    assertTrue(result.text().contains("# Q 4.2 changes too often"));
    assertTrue(result.text().lines().count() < 500);
    assertFalse(passes(result, listing.replace("KT 30.3", "KT 29.3")));
  }

  @Test
  void aStopIsExpectedAtItsTime() throws Exception {
    String listing =
        "OB 1\n:A I 1.0\n:L KT 10.1\n:SD T 1\n:A T 1\n:JC PB 1\n:BE\nPB 1\n:STP\n:BE\n";
    Recording.Result result = record(CpuProfile.CPU_95U, listing, 5);
    assertFalse(passes(result, listing.replace("KT 10.1", "KT 8.1")));
    assertFalse(passes(result, listing.replace("KT 10.1", "KT 12.1")));
  }

  @Test
  void theUnnamedBitsOfAByteCountToo() throws Exception {
    Recording.Result result =
        record(CpuProfile.CPU_95U, "OB 1\n:L IB 1\n:T QB 5\n:A I 1.1\n:= Q 5.7\n:BE\n", 1);
    assertTrue(result.text().contains("expect Q 5.0 = 1"), result.text());
  }
}
