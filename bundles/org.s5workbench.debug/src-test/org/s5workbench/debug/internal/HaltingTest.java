package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.sim.Panel;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.stl.Program;

class HaltingTest {
  private static final String PROGRAM =
      """
      OB 1
      SEGMENT 1
            :JU FB 1
      NAME  :COUNT
      WORD  :FW 10
      SEGMENT 2
            :JU PB 3
            :BE
      PB 3
            :JU FB 1
      NAME  :COUNT
      WORD  :FW 12
            :BE
      FB 1
      NAME: COUNT
      DECL: WORD I W
            :L  =WORD ;load
            :ADD KF +1
            :T  =WORD ;store
            :BE
      """;

  private static final String OVERRUN =
      """
      DB 5
      0: KH = 0000;
      OB 1
            :C  DB 5
            :T  DW 7  ;overrun
            :BE
      """;

  @TempDir Path folder;

  @Test
  void aStoppedRackHaltsOnTheCpuThatFailed() throws Exception {
    String lists = "DB 1\n" + ReversibilityTest.lists();
    List<Program> programs =
        List.of(
            Session.compile(folder.resolve("a"), CpuProfile.CPU_928, "OB 1\n:BE\n" + lists),
            Session.compile(
                folder.resolve("b"), CpuProfile.CPU_928B, "OB 1\n:T DW 1\n:BE\n" + lists));
    try (var session = new Session(programs, true)) {
      session.start();
      assertEquals(1, session.halt.cpu());
      assertEquals(
          List.of(Panel.Light.ON, Panel.Light.FLASHING),
          session.ask(
              rack -> rack.cpus().stream().map(cpu -> cpu.panel().leds().get("STOP")).toList()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 1, 0, 0",
    "'', '', 4, 2, 1",
    "FW 10 = 5, '', 1, 5, 4",
    "-Parts >= KF +3, '', 1, 3, 3",
    "=WORD > 6, '', 1, 7, 7",
    "ACCU 1 = 9, PB 3, 1, 9, 8",
    "'', OB 1 > Station, 2, 2, 1",
    "'', OB 1 segment 1, 3, 2, 2",
    "FW 10 = 99 or FW 10 > 2 and not I 0.0 and FW 12 <> 2, '', 1, 3, 3"
  })
  void haltsWhenConditionPathAndCountAreMet(
      String condition, String path, int hit, int first, int second) throws Exception {
    try (var session = new Session(folder, PROGRAM, "FW 12|Parts|", "PB 3|Station|")) {
      session.breakAt("store", new HaltRule(condition, path, hit));
      assertEquals("store", session.start());
      assertEquals(List.of("store"), session.halt.owners());
      assertEquals("KF +" + first, session.value("FW 10"));
      assertEquals("KF +" + second, session.value("FW 12"));
    }
  }

  @Test
  void aConditionThatCannotBeTestedHaltsAndSaysWhy() throws Exception {
    try (var session = new Session(folder, PROGRAM)) {
      session.breakAt("load", new HaltRule("DW 1 = 0", "", 1));
      session.start();
      assertEquals("the condition cannot be tested: no data block is open", session.halt.note());
    }
  }

  @Test
  void theLastStopHaltsAtTheFailedStatementWithoutABreakpoint() throws Exception {
    try (var session = new Session(folder, OVERRUN)) {
      assertEquals("overrun", session.start());
      assertEquals(Halt.Reason.STOP, session.halt.reason());
      StopReport report = session.halt.cpus().get(0).trouble().orElseThrow();
      assertEquals(report.cause(), session.variables().get("Cause " + report.code()));
    }
  }

  @Test
  void theErrorBreakpointHaltsOnAnErrorThatTheProgramHandles() throws Exception {
    try (var session = new Session(folder, OVERRUN + "OB 32\n      :BE ;handler\n")) {
      session.simulation.setBreakpoints(List.of(), List.of("errors"));
      assertEquals("handler", session.start());
      assertEquals(Halt.Reason.ERROR, session.halt.reason());
      Place failed = session.places("overrun").get(0);
      assertEquals(Optional.of(failed), session.halt.cpus().get(0).trouble().orElseThrow().place());
      assertEquals(failed, session.stack().get(1).place());
    }
  }

  @Test
  void timeStandsStillWhileHaltedAndRequestsFailAfterTheEnd() throws Exception {
    var session = new Session(folder, PROGRAM);
    try (session) {
      session.startAt("load");
      Duration before = session.ask(Rack::time);
      session.variables();
      assertEquals(before, session.ask(Rack::time));
    }
    assertThrows(SimulationException.class, () -> session.ask(Rack::time));
  }

  @Test
  void aDefectInPostedWorkIsToldAndTheSimulationGoesOn() throws Exception {
    try (var session = new Session(folder, "OB 1\n:BE ;end\n")) {
      session.startAt("end");
      var defect = new IllegalStateException();
      session
          .simulation
          .queue()
          .post(
              rack -> {
                throw defect;
              });
      assertEquals("end", session.run(HaltPoint.NEXT_STATEMENT));
      assertEquals(defect, session.defects.remove(0));
    }
  }
}
