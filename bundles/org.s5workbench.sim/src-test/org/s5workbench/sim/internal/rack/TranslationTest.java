package org.s5workbench.sim.internal.rack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Plc;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Words;

/** Holds translated code to statements that are executed one by one. */
class TranslationTest {
  private static final int SEEDS = 6;

  /** Goes on after every fault, so that a random program gets far. */
  private static List<Object> trace(Plc plc, int turns) {
    SystemProgram system = ((SimulatedCpu) plc.cpu).system;
    Machine m = system.machine;
    var random = new Random(1);
    List<Object> seen = new ArrayList<>();
    for (int turn = 0; turn < turns; turn++) {
      if (!m.stack.isBusy()) {
        m.start("", BlockType.OB, 1);
        m.ram.setWords(m.map.base(Area.F), random.ints(4).toArray());
        m.resetControls();
      }
      long end = m.now + 1 + random.nextInt(random.nextBoolean() ? 3_000_000 : 60_000);
      while (m.now < end && m.stack.isBusy()) {
        system.interpreter.run(end);
        FaultEvent event = m.takeFault();
        seen.add(event == null ? "" : event.cause());
        seen.add(registers(m));
      }
      seen.add(m.stack.describe());
      seen.add(m.blocks.read(Plc.id("DB 10")));
      for (Area area : List.of(Area.F, Area.I, Area.Q, Area.T, Area.C)) {
        seen.add(Words.toHex(m.ram.words(m.map.base(area), 16)));
      }
      if (random.nextInt(4) == 0) {
        m.timers.tick(16);
        m.suspend();
      }
    }
    seen.add(Arrays.hashCode(m.ram.bytes));
    return seen;
  }

  private static List<Object> registers(Machine m) {
    Level r = m.stack.level;
    return List.of(
        r.accu1,
        r.accu2,
        r.accu3,
        r.accu4,
        r.status,
        r.brackets,
        r.atBoundary,
        m.now,
        m.statements);
  }

  private static Plc random(CpuProfile profile, int seed) throws Exception {
    var program = new RandomProgram(profile, seed);
    var plc = new Plc(profile).withData("DB 10", new Random(seed).ints(13, 0, 0x10000).toArray());
    if (seed % 3 == 0) {
      plc.rack.io().unplug(Plc.operand("IB 1"));
    }
    plc.start();
    plc.cpu.load(new BinaryBlock(Plc.id("OB 1"), program.block(seed % 4 == 1 ? 600 : 40, "PB 1")));
    plc.cpu.load(new BinaryBlock(Plc.id("PB 1"), program.block(60, "FB 2")));
    // No region follows a call of the longer one, so its parameters stay formal.
    plc.cpu.load(new BinaryBlock(Plc.id("FB 2"), program.block(seed % 2 == 0 ? 25 : 150, null)));
    return plc;
  }

  private static Plc translated(Plc plc) {
    ((SimulatedCpu) plc.cpu).system.interpreter.hotAfter = 2;
    return plc;
  }

  private static Plc stepped(Plc plc) {
    plc.rack.attach(position -> {});
    plc.rack.runCycles(0);
    return plc;
  }

  @ParameterizedTest
  @EnumSource(value = CpuProfile.class, mode = EnumSource.Mode.EXCLUDE, names = "CPU_110S")
  void randomProgramsRunAlike(CpuProfile profile) throws Exception {
    for (int seed = 0; seed < Integer.getInteger("seeds", SEEDS); seed++) {
      List<Object> expected = trace(stepped(random(profile, seed)), 60);
      List<Object> actual = trace(translated(random(profile, seed)), 60);
      assertIterableEquals(expected, actual, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(CpuProfile.class)
  void aLongBlockRunsAlikeAcrossTicks(CpuProfile profile) throws Exception {
    String logic =
        "L FW 0;L KF +4321;+F;T FW 0;L FW 2;-F;T FW 2;A F 1.3;O F 2.2;= Q 0.1;".repeat(60);
    Plc expected = stepped(new Plc(profile).with("OB 1", logic).start());
    Plc actual = translated(new Plc(profile).with("OB 1", logic).start());
    expected.rack.runCycles(40);
    actual.rack.runCycles(40);
    assertEquals(40, actual.cpu.cycles());
    assertEquals(expected.rack.time(), actual.rack.time());
    assertEquals(expected.cpu.statements(), actual.cpu.statements());
    assertEquals(expected.get("FW 2"), actual.get("FW 2"));
  }

  @Test
  void aBlockThatOnlyASequelCallsCanBeReplaced() throws Exception {
    String counting = "L FW 0;L KB 1;+F;T FW 0;".repeat(150);
    var plc = new Plc(CpuProfile.CPU_948).with("PB 1", "L KB 1;T FW 2");
    translated(plc.with("OB 1", counting + "JU PB 1;" + counting).start()).rack.runCycles(20);
    plc.cpu.load(Plc.block("PB 1", "L KB 2;T FW 2"));
    assertEquals(2, plc.cycle().get("FW 2"));
    assertEquals(21 * 300, plc.get("FW 0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SP", "SE", "SD", "SS", "SF"})
  void timersRunAlike(String start) throws Exception {
    String logic =
        "L FW 0;L KB 9;+F;T FW 0;A F 0.1;L KT 2.0;%s T 1;L T 1;L FW 2;+F;T FW 2;A T 1;= Q 0.0";
    Plc expected = stepped(Plc.running(logic.formatted(start)));
    Plc actual = translated(Plc.running(logic.formatted(start)));
    for (int cycle = 0; cycle < 400; cycle++) {
      assertEquals(expected.cycle().get("Q 0.0"), actual.cycle().get("Q 0.0"));
    }
    assertNotEquals(0, expected.get("FW 2"));
    assertEquals(expected.get("FW 2"), actual.get("FW 2"));
  }

  @ParameterizedTest
  @CsvSource({"!=F, 010", "><F, 101", ">F, 001", ">=F, 011", "<F, 100", "<=F, 110"})
  void comparisonsLookAtTheSignedLowWords(String comparison, String lessEqualGreater)
      throws Exception {
    Plc plc = translated(Plc.running("L FD 0;L FD 4;" + comparison + ";= Q 0.0"));
    plc.rack.runCycles(5);
    int[][] pairs = {{0x0001_8000, 0x7FFF}, {0x1234_FFFF, 0xFFFF}, {0x7FFF, 0x0001_8000}};
    var results = new StringBuilder();
    for (int[] pair : pairs) {
      plc.set("FD 0", pair[0]);
      plc.set("FD 4", pair[1]);
      results.append(plc.cycle().get("Q 0.0"));
    }
    assertEquals(lessEqualGreater, results.toString());
  }

  @Test
  void aWriteToTheBlockDropsItsTranslation() throws Exception {
    Plc plc = translated(Plc.running("L KF +1;L KF +2;+F;T FW 0"));
    plc.rack.runCycles(5);
    Machine m = ((SimulatedCpu) plc.cpu).machine;
    m.memory.writeWord(m.blocks.code(BlockType.OB, 1).address(1), 40);
    assertEquals(42, plc.cycle().get("FW 0"));
  }

  @Test
  void anEndlessLoopEndsAtTheMonitoringTime() throws Exception {
    String loop = "L FW 0;L KB 1;+F;T FW 0;#2DFC";
    Plc expected = stepped(Plc.running(loop)).cycle();
    Plc actual = translated(Plc.running(loop)).cycle();
    assertEquals("ZYK", actual.stop().code());
    assertEquals(expected.stop(), actual.stop());
    assertEquals(expected.get("FW 0"), actual.get("FW 0"));
  }

  @Test
  void aBreakpointSplitsTranslatedCode() throws Exception {
    Plc plc = translated(Plc.running("L FW 0;I 1;T FW 0;L FW 0;T FW 2;L KB 0;T FW 4"));
    plc.rack.runCycles(5);
    List<Integer> seen = new ArrayList<>();
    plc.rack.attach(
        new Monitor() {
          @Override
          public Optional<Set<Integer>> watchedOffsets(Cpu cpu, BlockId block) {
            return Optional.of(Set.of(4));
          }

          @Override
          public void beforeStatement(Position position) {
            seen.add(position.offset());
            seen.add(position.cpu().registers().get(Register.ACCU1));
          }
        });
    plc.rack.runCycles(4);
    assertEquals(List.of(4, 6, 4, 7, 4, 8, 4, 9), seen);
  }
}
