package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Registers;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/** Seeded walks forwards, backwards and forwards again. */
class ReversibilityTest {
  private static final String PROGRAM =
      """
      OB 1
            :C  DB 5
            :A  I 0.0
            :AN T 1
            :L  KT 2.0
            :SD T 1
            :A  T 1
            :CU C 1
            :JU FB 1
      NAME  :MIX
            :A(
            :O  I 0.1
            :O  F 11.2
            :)
            :=  Q 4.0
            :BE
      FB 1
      NAME  :MIX
            :C  DB 5
            :L  DW 1
            :L  IB 0
            :+F
            :L  FW 10
            :+F
            :T  DW 1
            :L  C 1
            :+F
            :T  FW 10
            :BE
      DB 5
      0: KH = 0000;
      1: KH = 0001;
      """;
  private static final String TIMED = "OB 13\n:L FW 10\n:T FW 12\n:BE\n";
  private static final List<String> OPERANDS =
      List.of("FW 10", "FW 12", "IB 0", "QB 4", "T 1", "C 1", "DB 5 DW 1", "PY 4");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(CpuProfile.class)
  void onEachCpu(CpuProfile cpu) throws Exception {
    String listing = cpu == CpuProfile.CPU_110S ? PROGRAM : PROGRAM + TIMED;
    walk(List.of(Session.compile(folder, cpu, listing)), cpu.ordinal());
  }

  @Test
  void inARackWhoseCpusRaceForAnOutput() throws Exception {
    String racing = PROGRAM.replace(":T  FW 10", ":T  FW 10\n:T  PW 200") + "DB 1\n" + lists();
    walk(
        List.of(
            Session.compile(folder.resolve("a"), CpuProfile.CPU_928, racing),
            Session.compile(folder.resolve("b"), CpuProfile.CPU_928B, racing)),
        1);
  }

  /** The address lists of a DB 1 with IB 0 and QB 4. */
  static String lists() {
    String[] words = "4D41 534B 3031 DE00 0000 DA00 0004 EEEE".split(" ");
    return IntStream.range(0, words.length)
        .mapToObj(i -> i + ": KH = " + words[i] + ";\n")
        .collect(Collectors.joining());
  }

  private static void walk(List<Program> programs, long seed) throws Exception {
    var random = new Random(seed);
    try (var session = new Session(programs, true)) {
      session.simulation.suspend();
      session.start();
      // The changes fall into the middle of cycles.
      for (int leg = 0; leg < 4; leg++) {
        session.set("IB 0", Integer.toString(random.nextInt(256) | 1));
        session.run(afterStatements(random.nextInt(600)));
      }
      session.run(HaltPoint.endOfCycle(0));
      thereAndBack(session, random, HaltPoint.endOfCycle(0), new Destination.PreviousCycle(0));
      session.run(afterStatements(0));
      thereAndBack(session, random, null, new Destination.PreviousStatement(0));
    }
  }

  private static HaltPoint afterStatements(int count) {
    int[] left = {count};
    return position -> position.cpu().index() == 0 && left[0]-- <= 0;
  }

  private static void thereAndBack(
      Session session, Random random, HaltPoint cycle, Destination back) throws Exception {
    HaltPoint onwards = cycle == null ? afterStatements(0) : cycle;
    List<List<Object>> states = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      if (i > 0) {
        session.run(onwards);
      }
      if (random.nextInt(4) == 0) {
        session.set(random.nextBoolean() ? "IB 0" : "FW 10", Integer.toString(random.nextInt(256)));
      }
      states.add(session.ask(rack -> state(session, rack)));
    }
    assertEquals(Optional.empty(), session.ask(rack -> rack.cpu(0).stopReport()));
    for (int i = states.size() - 2; i >= 0; i--) {
      session.travel(back);
      assertEquals(states.get(i), session.ask(rack -> state(session, rack)), "back to " + i);
    }
    for (int i = 1; i < states.size(); i++) {
      session.run(onwards);
      assertEquals(states.get(i), session.ask(rack -> state(session, rack)), "on to " + i);
    }
  }

  private static List<Object> state(Session session, Rack rack) throws SimulationException {
    List<Object> state = new ArrayList<>(List.of(rack.moment(), rack.time()));
    for (Cpu cpu : rack.cpus()) {

      Registers registers = cpu.registers();
      state.addAll(
          List.of(
              cpu.mode(),
              cpu.cycles(),
              cpu.statements(),
              cpu.blockStack(),
              cpu.interruptStack(),
              registers.brackets()));
      registers.available().forEach(register -> state.add(registers.get(register)));
      try {
        for (String operand : OPERANDS) {
          state.add(cpu.read(session.variable(operand)));
        }
        state.add(rack.io().output(Operand.of(Area.PW, 200)));
      } catch (NotationException e) {
        throw new SimulationException(e.getMessage());
      }
    }
    return state;
  }
}
