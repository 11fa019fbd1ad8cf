package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.debug.internal.change.Baseline;
import org.s5workbench.debug.internal.change.Transfer;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;

class TransferTest {
  private static final BlockId DATA = new BlockId(BlockType.DB, 10);
  private static final String COUNTING =
      "OB 1\n:JU FB 1\n:BE\nFB 1\nNAME: COUNT\n:C DB 10\n:L DW 1\n:L KF +1\n:+F\n:T DW 1\n:BE\nPB 1\n:BE\nDB 10\n0: KF = 5;\n1: KF = 0;\n";

  @TempDir Path folder;

  private Transfer transfer(Plant plant, String listing) throws Exception {
    return new Transfer(Transfer.blocksOf(plant.map().program()), Plant.compile(folder, listing));
  }

  @ParameterizedTest
  @EnumSource
  void logicBlocksLeaveTheDataAlone(CpuProfile profile) throws Exception {
    Plant plant = Plant.of(folder, profile, COUNTING);
    plant.rack().runCycles(3);
    Transfer transfer = transfer(plant, COUNTING.replace("+1", "+10").replace("PB 1\n:BE\n", ""));
    assertEquals(List.of(), transfer.conflicts(plant.cpu()));
    transfer.applyTo(plant.cpu(), Map.of());
    plant.rack().runCycles(1);
    assertArrayEquals(new int[] {5, 13}, plant.cpu().block(DATA).orElseThrow().body());
    assertEquals("transferred FB 1; deleted PB 1", transfer.describe(Map.of()));
  }

  @ParameterizedTest
  @CsvSource({"EDITED_WORDS, '[6, 3, 7]'", "OVERWRITE, '[6, 0, 7]'", "LEAVE, '[5, 3]'"})
  void changedValuesAreAConflict(Transfer.Choice choice, String words) throws Exception {
    Plant plant = Plant.of(folder, CpuProfile.CPU_948, COUNTING);
    Transfer transfer = transfer(plant, COUNTING.replace("= 5;", "= 6;") + "2: KF = 7;\n");
    assertEquals(List.of(), transfer.conflicts(plant.cpu()));
    plant.rack().runCycles(3);
    assertEquals(List.of(DATA), transfer.conflicts(plant.cpu()));
    transfer.applyTo(plant.cpu(), Map.of(DATA, choice));
    assertEquals(words, Arrays.toString(plant.cpu().block(DATA).orElseThrow().body()));
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0, '', '[]'",
    "5, 3, '', '[]'",
    "6, 3, transferred DB 10, '[]'",
    "6, 0, transferred DB 10, '[DB 10]'"
  })
  void copiedValuesCountOnlyOnceTheyAreSaved(int first, int second, String done, String asked)
      throws Exception {
    Plant plant = Plant.of(folder, CpuProfile.CPU_948, COUNTING);
    var baseline = new Baseline(plant.map().program());
    plant.rack().runCycles(3);
    baseline.copiedBack(plant.cpu().block(DATA).orElseThrow());
    baseline.follow(plant.map().program());
    String saved =
        COUNTING.replace("= 5;", "= " + first + ";").replace("= 0;", "= " + second + ";");
    Transfer transfer = baseline.transferTo(Plant.compile(folder, saved));
    assertEquals(done, transfer.describe(Map.of()));
    assertEquals(asked, transfer.conflicts(plant.cpu()).toString());
  }

  @Test
  void nothingIsTransferredIfOneBlockHasNoRoom() throws Exception {
    Plant plant = Plant.of(folder, CpuProfile.CPU_928B, COUNTING);
    String huge =
        IntStream.range(20, 40)
            .mapToObj("DB %d\n4000: KH = 0;\n"::formatted)
            .collect(Collectors.joining());
    Transfer transfer = transfer(plant, COUNTING.replace("+1", "+10") + huge);
    List<BlockId> before = plant.cpu().blocks();
    assertThrows(SimulationException.class, () -> transfer.applyTo(plant.cpu(), Map.of()));
    plant.rack().runCycles(1);
    assertEquals(before, plant.cpu().blocks());
    assertArrayEquals(new int[] {5, 1}, plant.cpu().block(DATA).orElseThrow().body());
  }
}
