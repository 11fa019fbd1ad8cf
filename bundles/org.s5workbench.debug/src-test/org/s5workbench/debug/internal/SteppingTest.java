package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.engine.StepEnd;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;

class SteppingTest {
  private static final String PROGRAM =
      """
      OB 20
            :L  KF +1 ;startup
            :BE       ;startup end
      OB 1
      SEGMENT 1
            :A  I 1.0 ;first
            :
            :JU FB 1  ;call
      NAME  :COUNT
      WORD  :FW 10
            :=  F 1.0 ;after
      SEGMENT 2
            :A  I 1.1 ;second
            :=  F 1.1
            :BE       ;end
      FB 1
      NAME: COUNT
      DECL: WORD I W
            :L  =WORD ;inner
            :I  1     ;increment
            :T  =WORD
            :BE       ;inner end
      """;

  /** OB 10 interrupts every 100 ms, and FB 2 takes longer than that. */
  private static final String INTERRUPTED =
      """
      OB 1
            :JU FB 2  ;call
      NAME  :SLOW
            :JU PB 1  ;next call
            :BE       ;end
      PB 1
            :NOP 0    ;callee
            :BE
      FB 2
      NAME: SLOW
            :L  KF +20000
      LOOP  :T  FW 0
            :JU PB 1
            :JU OB 222
            :L  FW 0
            :L  KF +1
            :-F
            :JP =LOOP
            :BE
      OB 10
            :L  FW 20 ;interrupt
            :L  KF +1
            :+F
            :T  FW 20
            :BE
      """;

  @TempDir Path folder;

  @Test
  void stepIntoVisitsEachStatementAndGoesOnInTheNextCycle() throws Exception {
    try (var session = new Session(folder, PROGRAM)) {
      session.simulation.suspend();
      List<String> visited = new ArrayList<>(List.of(session.start()));
      for (int i = 0; i < 12; i++) {
        visited.add(session.step(StepEnd.Kind.INTO));
      }
      assertEquals(
          List.of(
              "startup",
              "startup end",
              "first",
              "call",
              "inner",
              "increment",
              ":T =WORD",
              "inner end",
              "after",
              "second",
              ":= F 1.1",
              "end",
              "first"),
          visited);
    }
  }

  @Test
  void stopAtStartUpWithoutStartUpBlockHaltsInTheCycle() throws Exception {
    try (var session = new Session(folder, INTERRUPTED)) {
      session.simulation.suspend();
      assertEquals("call", session.start());
    }
  }

  @Test
  void stepOverRunsTheCallAndStepReturnLeavesTheBlock() throws Exception {
    try (var session = new Session(folder, PROGRAM)) {
      session.startAt("call");
      assertEquals("after", session.step(StepEnd.Kind.OVER));
      assertEquals("KF +1", session.value("FW 10"));
      assertEquals("increment", session.run(HaltPoint.anyOf(0, session.places("increment"))));
      assertEquals("after", session.step(StepEnd.Kind.RETURN));
      assertEquals("first", session.step(StepEnd.Kind.RETURN));
      assertEquals("KF +2", session.value("FW 10"));
    }
  }

  @Test
  void stepBySegmentAndByCycle() throws Exception {
    try (var session = new Session(folder, PROGRAM)) {
      session.startAt("first");
      assertEquals("second", session.step(StepEnd.Kind.SEGMENT));
      assertEquals("first", session.step(StepEnd.Kind.SEGMENT));
      assertEquals("", session.run(HaltPoint.endOfCycle(0)));
      session.set("I 1.1", "1");
      assertEquals("", session.run(HaltPoint.endOfCycle(0)));
      assertEquals("1", session.value("F 1.1"));
      assertEquals(3, session.<Long>ask(rack -> rack.cpu(0).cycles()));
      assertEquals("first", session.step(StepEnd.Kind.OVER));
    }
  }

  @Test
  void aStepPassesOverInterrupts() throws Exception {
    try (var session = new Session(folder, INTERRUPTED)) {
      session.startAt("call");
      assertEquals("next call", session.step(StepEnd.Kind.OVER));
      assertNotEquals("KF +0", session.value("FW 20"));
      assertEquals("callee", session.step(StepEnd.Kind.INTO));
    }
  }

  @Test
  void aBreakpointInAnInterruptEndsTheStepAndShowsBothLevels() throws Exception {
    try (var session = new Session(folder, INTERRUPTED)) {
      session.startAt("call");
      session.breakAt("interrupt", HaltRule.ALWAYS);
      assertEquals("interrupt", session.step(StepEnd.Kind.OVER));
      assertEquals(2, session.stack().stream().map(Frame::level).distinct().count());
      session.step(StepEnd.Kind.RETURN);
      assertEquals("CYCLE", session.stack().get(0).level());
    }
  }

  @Test
  void aCycleThatNeverEndsCanBeSuspendedRestartedAndTerminated() throws Exception {
    String endless =
        """
        OB 1
              :JU FB 1 ;call
              :BE
        FB 1
        NAME: ENDLESS
        LOOP  :JU OB 222
              :JU =LOOP
              :BE
        """;
    try (var session = new Session(folder, endless)) {
      session.startAt("call");
      session.simulation.resume(Optional.empty());
      while (session.ask(Rack::time).toSeconds() < 1) {
        Thread.onSpinWait();
      }
      session.simulation.suspend();
      session.awaitHalt();
      assertEquals(Halt.Reason.REQUEST, session.halt.reason());
      session.breakAt("call", HaltRule.ALWAYS);
      session.simulation.operate(rack -> rack.restart(Restart.COLD));
      assertEquals("call", session.awaitHalt());
    }
  }
}
