package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.engine.StepEnd;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.internal.status.BlockStatus;
import org.s5workbench.debug.internal.status.StatusSampler;
import org.s5workbench.sim.SimulationException;

class StatusTest {
  private static final String LISTING =
      """
      OB 1
            :JU FB 1 ;first
      NAME  :PICK
      IN    :I 1.0
      OUT   :Q 4.0
            :JU FB 1 ;second
      NAME  :PICK
      IN    :I 1.1
      OUT   :Q 4.1 ;actual
            :BE ;end
      FB 1
      NAME: PICK
      DECL: IN I BI
      DECL: OUT Q BI
            :AN =IN ;scan
            := =OUT ;assign
            :JC =SKIP
            :L KF +5 ;five
            :L KF +7 ;seven
      SKIP  :DO FW 0
            :L FY 0 ;indexed
            :BE
      """;

  @TempDir Path folder;

  private static StatusSampler sampler(Session session, String tag) throws SimulationException {
    ProgramMap map = session.map;
    return session.ask(
        rack -> {
          var sampler =
              new StatusSampler(rack, 0, map.of(session.places(tag).get(0).block()).orElseThrow());
          session.simulation.addProbe(sampler);
          return sampler;
        });
  }

  private static Optional<BlockStatus.After> at(Session session, StatusSampler sampler, String tag)
      throws SimulationException {
    return session
        .ask(rack -> sampler.status(true))
        .orElseThrow()
        .at(session.places(tag).get(0).offset());
  }

  @Test
  void showsTheChosenCallAndLeavesOutWhatWasJumpedOver() throws Exception {
    try (var session = new Session(folder, LISTING)) {
      session.startAt("first");
      StatusSampler sampler = sampler(session, "scan");
      session.set("I 1.1", "1");
      session.run(HaltPoint.endOfCycle(0));
      assertEquals(List.of(session.places("first"), session.places("second")), sampler.calls());
      assertTrue(at(session, sampler, "scan").orElseThrow().rlo());
      assertFalse(at(session, sampler, "scan").orElseThrow().status());
      assertEquals(Optional.empty(), at(session, sampler, "five"));
      assertTrue(at(session, sampler, "indexed").isPresent());

      sampler.choose(session.places("second"));
      session.run(HaltPoint.endOfCycle(0));
      assertFalse(at(session, sampler, "scan").orElseThrow().rlo());
      assertTrue(at(session, sampler, "scan").orElseThrow().status());
      assertEquals(7, at(session, sampler, "seven").orElseThrow().accu1());
      assertEquals(5, at(session, sampler, "seven").orElseThrow().accu2());
    }
  }

  @Test
  void joinsThePassInWhichTheCpuIsHalted() throws Exception {
    try (var session = new Session(folder, LISTING)) {
      session.startAt("assign");
      StatusSampler sampler = sampler(session, "scan");
      assertEquals(Optional.empty(), at(session, sampler, "assign"));
      session.step(StepEnd.Kind.OVER);
      assertTrue(at(session, sampler, "assign").orElseThrow().status());
      assertEquals(
          session.places("assign").get(0).offset(),
          session.ask(rack -> sampler.status(true)).orElseThrow().from());
    }
  }

  @Test
  void goesBackWithTheRack() throws Exception {
    try (var session = new Session(folder, LISTING)) {
      session.startAt("end");
      StatusSampler sampler = sampler(session, "scan");
      session.run(HaltPoint.endOfCycle(0));
      session.set("I 1.0", "1");
      session.run(HaltPoint.anyOf(0, session.places("seven")));
      assertEquals(5, at(session, sampler, "five").orElseThrow().accu1());

      assertEquals("five", session.travel(new Destination.PreviousStatement(0)));
      assertTrue(at(session, sampler, "scan").orElseThrow().status());
      assertEquals(Optional.empty(), at(session, sampler, "five"));

      session.travel(new Destination.PreviousCycle(0));
      assertFalse(at(session, sampler, "scan").orElseThrow().status());
    }
  }

  @Test
  void growsWithEachStepAndShowsActualOperands() throws Exception {
    try (var session = new Session(folder, LISTING)) {
      session.startAt("end");
      StatusSampler callee = sampler(session, "scan");
      StatusSampler caller = sampler(session, "end");
      session.run(HaltPoint.anyOf(0, session.places("assign")));
      assertTrue(at(session, callee, "scan").isPresent());
      assertEquals(Optional.empty(), at(session, callee, "assign"));
      session.run(HaltPoint.endOfCycle(0));
      int call = session.places("second").get(0).offset();
      Map<Integer, Integer> actuals =
          session.ask(rack -> caller.status(true)).orElseThrow().actuals();
      assertEquals(List.of(0, 1), List.of(actuals.get(call + 2), actuals.get(call + 3)));
    }
  }
}
