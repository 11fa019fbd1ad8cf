package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint.Trigger;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.engine.WatchpointCheck;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

class WatchpointTest {
  private static final String PROGRAM =
      """
      FB 1
      NAME  :COPY
            :L  KB 0
            :T  FY 21
            :L  FW 20      ;written
            :L  KB 21      ;read
            :T  FW 2
            :DO FW 2
            :T  FY 0
            :BE            ;changed
      OB 1
            :JU FB 1       ;call
      NAME  :COPY
            :BE            ;last
      """;

  @TempDir Path folder;

  private static void watch(Session session, int cpu, String operand, Trigger trigger)
      throws NotationException {
    session.simulation.setWatchpoints(
        List.of(new WatchpointCheck(operand, cpu, session.variable(operand), trigger.kinds())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "F 21.0 | WRITE  | written | F 21.0 was written with 0 in FB 1, line 4",
        "FY 21  | READ   | read    | FY 21 was read as 0 in FB 1, line 5",
        "FW 20  | CHANGE | changed | FW 20 changed from 0 to 21 in FB 1, line 8",
        "FY 20  | ACCESS | read    | FY 20 was read as 0 in FB 1, line 5"
      })
  void haltsAfterTheAccess(String operand, Trigger trigger, String line, String note)
      throws Exception {
    try (var session = new Session(folder, PROGRAM)) {
      watch(session, 0, operand, trigger);
      assertEquals(line, session.start());
      assertEquals(note, session.halt.note());
      assertEquals(List.of(operand), session.halt.owners());
      assertEquals(Halt.Reason.BREAKPOINT, session.halt.reason());
    }
  }

  @Test
  void seesTheInputImageChangeButNotTheUsersOwnWrite() throws Exception {
    try (var session = new Session(folder, PROGRAM)) {
      session.startAt("read");
      watch(session, 0, "I 1.0", Trigger.CHANGE);
      session.set("I 1.0", "1");
      assertEquals("", session.run(HaltPoint.endOfCycle(0)));
      session.simulation.change(rack -> rack.io().setInput(Operand.of(Area.IB, 1), 0));
      assertEquals("call", session.resume());
      assertEquals("I 1.0 changed from 1 to 0 outside the program", session.halt.note());
      assertEquals("last", session.travel(new Destination.PreviousStatement(0)));
      assertEquals("", session.halt.note());
    }
  }

  @Test
  void oneCpuHaltsTheWholeRack() throws Exception {
    String listing = PROGRAM + "DB 1\n" + ReversibilityTest.lists();
    List<Program> programs =
        List.of(
            Session.compile(folder.resolve("a"), CpuProfile.CPU_928B, listing),
            Session.compile(folder.resolve("b"), CpuProfile.CPU_928, listing));
    try (var session = new Session(programs, true)) {
      watch(session, 1, "FY 21", Trigger.CHANGE);
      session.start();
      assertEquals(1, session.halt.cpu());
      assertEquals(2, session.halt.cpus().size());
      assertEquals(session.<Long>ask(Rack::moment), session.<Long>ask(Rack::moment));
    }
  }

  @Test
  void attachingFindsTheStopAndItsPast() throws Exception {
    Program program =
        Session.compile(folder, CpuProfile.CPU_948, "OB 1\n:L KB 1 ;load\n:T DW 1 ;stop\n:BE\n");
    try (var session = new Session(List.of(program), false)) {
      session.simulation.start();
      while (session.simulation.mode(0) != Mode.STOP) {
        session.ask(Rack::moment);
      }
      session.simulation.setDebugging(true);
      session.awaitHalt();
      assertEquals(Halt.Reason.STOP, session.halt.reason());
      assertEquals("stop", session.travel(new Destination.PreviousStatement(0)));
      assertEquals("load", session.travel(new Destination.PreviousStatement(0)));
    }
  }
}
