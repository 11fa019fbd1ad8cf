package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.debug.internal.change.Transfer;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.internal.panel.Fact;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.CpuProfile;

/**
 * The CPU view tells the parameters in force from those of a block that the CPU has yet to read.
 */
class ParametersInForceTest {
  private static final String EMPTY = "OB 1\n:BE\n";

  @TempDir Path folder;
  private Plant plant;

  private void transfer(String block) throws Exception {
    new Transfer(Transfer.blocksOf(plant.map().program()), Plant.compile(folder, EMPTY + block))
        .applyTo(plant.cpu(), Map.of());
  }

  private CpuFacts facts() {
    return CpuFacts.read(plant.rack(), 0, plant.map());
  }

  private List<String> remarkable() {
    return facts().facts().get(1).parts().stream()
        .flatMap(group -> group.parts().stream())
        .filter(Fact::remarkable)
        .map(Fact::value)
        .toList();
  }

  private void assertWaitsForColdRestart(String block, String difference) {
    assertEquals("not as configured", facts().facts().get(1).value());
    assertTrue(remarkable().contains(difference), remarkable().toString());
    assertEquals(
        block + " takes effect only after a cold restart.", CpuFacts.advice(facts().pending()));
    plant.rack().restart(Restart.COLD);
    assertEquals(Mode.RUN, plant.cpu().mode());
    assertEquals("as configured", facts().facts().get(1).value());
    assertEquals(List.of(), facts().pending());
  }

  @ParameterizedTest
  @EnumSource(names = {"CPU_95U", "CPU_944", "CPU_945"})
  void aTextualDb1(CpuProfile cpu) throws Exception {
    plant = Plant.of(folder, cpu, EMPTY);
    assertEquals(List.of(), facts().pending());
    transfer("DB 1\n0: KS = 'DB1 SDP: WD 300 ; END ';\n");
    assertWaitsForColdRestart("DB 1", "500 ms (configured: 300 ms)");
  }

  @Test
  void aDx0ThatAWarmRestartDoesNotRead() throws Exception {
    plant = Plant.of(folder, CpuProfile.CPU_928B, EMPTY);
    transfer(
        "DX 0\n0: KS = 'MASKX0';\n3: KH = 0402;\n4: KH = 1000;\n5: KF = +300;\n6: KH = EEEE;\n");
    plant.rack().restart(Restart.WARM);
    assertWaitsForColdRestart("DX 0", "150 ms (configured: 300 ms)");
  }

  @ParameterizedTest
  @EnumSource(names = {"CPU_928", "CPU_928B", "CPU_948"})
  void addressListsWhereThereWereNone(CpuProfile cpu) throws Exception {
    plant = Plant.of(folder, cpu, EMPTY);
    assertEquals(List.of(), facts().pending());
    transfer("DB 1\n0: KS = 'MASK01';\n3: KH = DE00;\n4: KF = +2;\n5: KH = EEEE;\n");
    assertWaitsForColdRestart("DB 1", "no list (configured: 2)");
  }

  @Test
  void aFaultyBlockIsNotOfferedForARestart() throws Exception {
    plant = Plant.of(folder, CpuProfile.CPU_945, EMPTY);
    transfer("DB 1\n0: KS = 'DB1 SDP: WD 9999 ; END';\n");
    assertTrue(
        CpuFacts.advice(facts().pending())
            .startsWith("DB 1 is faulty, and the CPU will not start with it: "));
  }
}
