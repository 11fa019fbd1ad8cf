package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.notation.trace.Signals;
import org.s5workbench.notation.trace.Waveform;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

class PastTest {
  private static final Destination STATEMENT = new Destination.PreviousStatement(0);
  private static final Destination CYCLE = new Destination.PreviousCycle(0);
  private static final String PROGRAM =
      """
      OB 1
            :L  FW 10      ;first
            :L  KF +1
            :+F
            :T  FW 10      ;count
            :L  KF +5
            :!=F
            :S  F 1.0      ;set
            :A  I 0.0
            :R  F 1.0      ;reset
            :A  I 0.1
            :JC PB 1       ;call
            :BE            ;last
      PB 1
            :C  DB 5       ;open
            :T  DW 7       ;overrun
            :BE
      DB 5
      0: KH = 0000;
      """;

  @TempDir Path folder;

  private Session at(int cycle) throws Exception {
    var session = new Session(folder, PROGRAM);
    session.breakAt("last", new HaltRule("", "", cycle));
    session.start();
    session.simulation.setBreakpoints(List.of(), List.of());
    return session;
  }

  private static String lastWrite(Session session, String operand) throws Exception {
    return session.travel(new Destination.LastWrite(0, session.variable(operand)))
        + ": "
        + session.halt.note();
  }

  @Test
  void findsAWriteManySnapshotsAgoAndReturns() throws Exception {
    try (Session session = at(15_000)) {
      assertEquals("set: this changes FY 1 from 0 to 1", lastWrite(session, "FY 1"));
      assertEquals("KF +5", session.value("FW 10"));
      assertTrue(session.simulation.past().orElseThrow().toSeconds() > 1);
      assertEquals("count: this writes 0 to FY 10 again", lastWrite(session, "FY 10"));
      assertEquals("count: no write of F 1.0 is recorded", lastWrite(session, "F 1.0"));
      assertEquals("last", session.travel(new Destination.Present()));
      assertEquals("KF +15000", session.value("FW 10"));
      assertEquals(Optional.empty(), session.simulation.past());
    }
  }

  @Test
  void hitsAreCountedBackAndForth() throws Exception {
    try (Session session = at(1)) {
      session.breakAt("count", new HaltRule("I 0.0 = 0", "", 3));
      assertEquals("count", session.resume());
      assertEquals("KF +3", session.value("FW 10"));
      for (int i = 0; i < 3; i++) {
        session.travel(CYCLE);
      }
      session.resume();
      assertEquals("KF +3", session.value("FW 10"));

      // In this other future, the first two hits do not happen.
      for (int i = 0; i < 3; i++) {
        session.travel(CYCLE);
      }
      session.set("I 0.0", "1");
      session.run(HaltPoint.endOfCycle(0));
      session.run(HaltPoint.endOfCycle(0));
      session.set("I 0.0", "0");
      session.resume();
      assertEquals("KF +5", session.value("FW 10"));
    }
  }

  @Test
  void goesBackFromAStopToItsCauseAndRunsIntoItAgain() throws Exception {
    try (Session session = at(3)) {
      session.simulation.change(rack -> rack.io().setInput(Operand.of(Area.IB, 0), 2));
      assertEquals("overrun", session.resume());
      assertEquals("overrun", session.travel(STATEMENT));
      assertEquals(Mode.RUN, session.simulation.mode(0));
      assertEquals("open", session.travel(STATEMENT));
      assertEquals(
          ": I 0.1 changes from 0 to 1 next, outside the program", lastWrite(session, "I 0.1"));
      assertEquals("overrun", session.resume());
      assertEquals(Halt.Reason.STOP, session.halt.reason());
    }
  }

  @Test
  void aChangeInThePastDiscardsTheRecordedInputs() throws Exception {
    try (Session session = at(6)) {
      session.set("I 0.0", "1");
      session.run(HaltPoint.endOfCycle(0));
      session.run(HaltPoint.endOfCycle(0));
      assertEquals("0", session.value("F 1.0"));
      session.travel(CYCLE);
      session.travel(CYCLE);
      session.set("FW 10", "100");
      assertEquals(Optional.empty(), session.simulation.past());
      for (int i = 0; i < 3; i++) {
        session.run(HaltPoint.endOfCycle(0));
      }
      assertEquals(
          List.of("KF +103", "0"), List.of(session.value("FW 10"), session.value("I 0.0")));
    }
  }

  @Test
  void goesBackThroughARestartAndNotBeyondTheStart() throws Exception {
    try (Session session = at(1)) {
      session.breakAt("first", HaltRule.ALWAYS);
      session.simulation.operate(rack -> rack.restart(Restart.COLD));
      assertEquals("first", session.awaitHalt());
      assertEquals("last", session.travel(STATEMENT));
      assertEquals("last", session.travel(CYCLE));
      assertEquals("no earlier end of a cycle is recorded", session.halt.note());
      assertEquals("KF +1", session.value("FW 10"));
      assertEquals("first", session.resume());
      assertEquals("KF +0", session.value("FW 10"));
    }
  }

  @Test
  void theTraceKeepsItsFutureUntilSomethingIsChanged() throws Exception {
    try (Session session = at(1)) {
      var signals =
          new Signals(0, session.map.program(), session.map.notation())
              .of(List.of(session.variable("FW 10")));
      session.ask(
          rack -> {
            session.simulation.recorder().choose(signals);
            return null;
          });
      for (int i = 0; i < 4; i++) {
        session.run(HaltPoint.endOfCycle(0));
      }
      session.travel(CYCLE);
      session.travel(CYCLE);
      session.run(HaltPoint.endOfCycle(0));
      assertEquals(List.of(1, 2, 3, 4), traced(session));
      session.set("FW 10", "50");
      session.run(HaltPoint.endOfCycle(0));
      assertEquals(List.of(1, 2, 3, 50, 51), traced(session));
    }
  }

  private static List<Integer> traced(Session session) throws SimulationException {
    Waveform waveform =
        session.ask(rack -> session.simulation.recorder().trace()).waveforms().get(0);
    return IntStream.range(0, waveform.size()).mapToObj(waveform::value).toList();
  }
}
