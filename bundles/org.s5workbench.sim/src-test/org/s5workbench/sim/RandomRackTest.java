package org.s5workbench.sim;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Operation;

/** Random code and parameters in one to four CPUs, whose switches are worked at random. */
class RandomRackTest {
  private static final int OPERATIONS = 25;
  private static final int LAST_SYSTEM_OB = 39;

  @ParameterizedTest
  @EnumSource(CpuProfile.class)
  void whateverHappensEachStopIsExplained(CpuProfile first) {
    IntStream.range(0, Integer.getInteger("seeds", 20))
        .forEach(seed -> assertAll("seed " + seed, () -> operate(first, new Random(seed))));
  }

  private static void operate(CpuProfile first, Random random) throws SimulationException {
    Rack rack = rack(first, random);
    rack.setPatience(Duration.ofMillis(20));
    for (Cpu cpu : rack.cpus()) {
      load(cpu, random);
    }
    rack.restart(Restart.COLD);
    for (int i = 0; i < OPERATIONS; i++) {
      Duration before = rack.time();
      Cpu cpu = rack.cpu(random.nextInt(rack.cpus().size()));
      try {
        operate(rack, cpu, random);
      } catch (SimulationException refused) {
        assertFalse(refused.getMessage().isBlank());
      }
      assertTrue(rack.time().compareTo(before) >= 0);
      rack.cpus().forEach(RandomRackTest::inspect);
      // It throws if the rack holds an object that it cannot save.
      rack.snapshot();
    }
  }

  /** Partners that the first CPU cannot have are left out. */
  private static Rack rack(CpuProfile first, Random random) throws SimulationException {
    List<CpuProfile> partners =
        List.of(first, CpuProfile.CPU_928, CpuProfile.CPU_928B, CpuProfile.CPU_948);
    List<CpuProfile> cpus = new ArrayList<>(List.of(first));
    for (int i = random.nextInt(Rack.MAX_CPUS); i > 0; i--) {
      cpus.add(partners.get(random.nextInt(partners.size())));
    }
    try {
      return random.nextInt(4) == 0 ? Rack.joined(cpus) : Rack.of(cpus);
    } catch (SimulationException noSuchRack) {
      return Rack.of(first);
    }
  }

  private static void load(Cpu cpu, Random random) throws SimulationException {
    List<Operation> operations = RandomCode.operationsOf(cpu.profile());
    int longest = 1 << random.nextInt(5);
    for (BlockType type : BlockType.values()) {
      for (int number = 1; number <= (type == BlockType.OB ? LAST_SYSTEM_OB : 11); number++) {
        int[] words =
            type.isData() || random.nextInt(40) == 0
                ? random.ints(random.nextInt(1, 20), 0, 0x10000).toArray()
                : RandomCode.statements(random, operations, random.nextInt(longest + 1));
        if (random.nextInt(5) > 0 && (number > 2 || !type.isData())) {
          RandomCode.loadIfPossible(cpu, new BinaryBlock(new BlockId(type, number), words));
        }
      }
    }
    for (ParameterCodec codec : ParameterCodec.of(cpu.profile())) {
      if (random.nextInt(8) > 0) {
        cpu.load(new BinaryBlock(codec.block(), RandomCode.parameters(random, codec)));
      }
    }
  }

  private static void operate(Rack rack, Cpu cpu, Random random) throws SimulationException {
    Restart kind = Restart.values()[random.nextInt(Restart.values().length)];
    Duration soon = rack.time().plusNanos(random.nextInt(3_000_000));
    switch (random.nextInt(18)) {
      case 0, 1 -> rack.restart(kind);
      case 2 -> rack.restart(Restart.COLD);
      case 3 -> cpu.restart(kind);
      case 4 -> cpu.stop();
      case 5 -> {
        rack.powerOff();
        rack.setBattery(random.nextInt(4) > 0);
        rack.powerOn();
      }
      case 6 -> {
        rack.schedule(soon, new Event.Power(false));
        rack.schedule(soon.plusMillis(1), new Event.Power(true));
      }
      case 7 -> rack.schedule(soon, new Event.Stop(cpu.index()));
      case 8 -> rack.schedule(soon, new Event.Interrupt(cpu.index(), random.nextInt(2, 10)));
      case 9 ->
          cpu.io().unplug(Operand.of(random.nextBoolean() ? Area.IB : Area.QB, random.nextInt(12)));
      case 10 -> cpu.compress();
      case 11 -> {
        if (random.nextBoolean()) {
          cpu.overallReset();
        }
        load(cpu, random);
      }
      case 12 ->
          cpu.delete(
              new BlockId(
                  BlockType.values()[random.nextInt(BlockType.values().length)],
                  random.nextInt(12)));
      case 13, 14 -> rack.runCycles(2);
      default -> rack.runFor(Duration.ofMillis(random.nextInt(12)));
    }
  }

  private static void inspect(Cpu cpu) {
    assertEquals(cpu.mode() == Mode.STOP, cpu.stopReport().isPresent());
    cpu.stopReport().ifPresent(report -> assertFalse(report.cause().isBlank()));
    cpu.interruptStack();
    cpu.blockStack();
    cpu.indexedStatement();
    cpu.blocks().forEach(cpu::block);
  }
}
