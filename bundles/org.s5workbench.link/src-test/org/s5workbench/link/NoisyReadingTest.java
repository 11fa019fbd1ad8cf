package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.link.NoisyLine.CLEAN;
import static org.s5workbench.link.NoisyLine.DOUBLED;
import static org.s5workbench.link.NoisyLine.LOST;
import static org.s5workbench.link.NoisyLine.changed;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.link.NoisyLine.Noise;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;

/** What is read over a bad line is right, or is not given at all. */
class NoisyReadingTest {
  private static final String PLANT =
      "OB 1|:JU PB 16|:BE|PB 16|:L KH 1003|:T FW 2|:BE|DB 3|0: KH = 1110;|1: KH = 0007;";
  private static final String COUNTING =
      "OB 1|:C DB 3|:L DW 1|:L KF +1|:+F|:T DW 1|:T DW 2|:T FW 8|:BE|DB 3|0: KH = 1234;|3: KH = 5678;";

  private Bench bench;
  private List<BinaryBlock> plant;

  @BeforeEach
  void load() throws SimulationException {
    bench = Plants.running(CpuProfile.CPU_95U, PLANT);
    plant = bench.blocks();
  }

  private Upload upload(Noise toCpu, Noise fromCpu) throws LinkException {
    try (var programmer = new Programmer(new NoisyLine(bench, toCpu, fromCpu))) {
      return Upload.of(programmer, id -> {});
    }
  }

  private List<Integer> bytesOfAnUpload(boolean toCpu) throws LinkException {
    List<Integer> bytes = new ArrayList<>();
    Noise tap = value -> new int[] {bytes.add(value) ? value : 0};
    upload(toCpu ? tap : CLEAN, toCpu ? CLEAN : tap);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUploadIsRightThoughAnyOneByteIsLostDoubledOrChanged(boolean toCpu) throws Exception {
    List<Integer> bytes = bytesOfAnUpload(toCpu);
    for (int at = 0; at < bytes.size(); at++) {
      int bit = 1 << at % Byte.SIZE;
      List<Noise> faults = new ArrayList<>(List.of(changed(value -> value ^ bit)));
      // In a row of equal bytes, it is all the same which one is lost or doubled.
      if (at == 0 || !bytes.get(at).equals(bytes.get(at - 1))) {
        faults.addAll(List.of(LOST, DOUBLED));
      }
      for (Noise fault : faults) {
        Upload upload = upload(toCpu ? fault.at(at) : CLEAN, toCpu ? CLEAN : fault.at(at));
        assertEquals(plant, upload.blocks(), "byte " + at);
        assertEquals(List.of(), upload.doubts());
      }
    }
    assertEquals(plant, bench.blocks());
  }

  @Test
  void theSameBytesLostFromBothTablesOfSystemParametersAreNoticed() throws Exception {
    byte[] table;
    try (var programmer = bench.programmer()) {
      table = programmer.parameters().bytes();
    }
    for (int first = 0; first < 36; first++) {
      for (int count = 1; count <= 2; count++) {
        int from = first;
        int to = first + count;
        int[] rest =
            IntStream.range(0, table.length)
                .filter(i -> i < from || i >= to)
                .map(i -> table[i])
                .toArray();
        var damaged = new SystemParameters(As511.bytes(rest));
        var whole = new SystemParameters(table);
        assertTrue(
            !damaged.makesSense()
                || Stream.of(BlockType.values())
                    .allMatch(type -> damaged.has(type) == whole.has(type)),
            first + " to " + to);
      }
    }
  }

  /** A device server with flow control swallows 11, and others do the like. */
  @Test
  void aLineThatAlwaysLosesOrDoublesOneValueGivesNoWrongUpload() throws Exception {
    int failures = 0;
    for (int spoiled : Set.copyOf(bytesOfAnUpload(false))) {
      for (Noise fault : List.of(LOST, DOUBLED)) {
        try {
          Upload upload = upload(CLEAN, value -> (value == spoiled ? fault : CLEAN).apply(value));
          assertEquals(plant, upload.blocks(), "value " + spoiled);
        } catch (LinkException clear) {
          assertTrue(clear.getMessage().startsWith("line: "), clear.getMessage());
          failures++;
        }
      }
    }
    assertTrue(failures > 0);
  }

  @Test
  void aReadingThatTheCpuTakesForDeletingIsTold() throws Exception {
    List<Integer> bytes = bytesOfAnUpload(true);
    int function =
        IntStream.range(1, bytes.size())
            .filter(at -> bytes.get(at - 1) == As511.STX && bytes.get(at) == As511.READ_BLOCK)
            .findFirst()
            .orElseThrow();
    Noise deleting = changed(value -> As511.DELETE_BLOCK).at(function);
    String fault = assertThrows(LinkException.class, () -> upload(deleting, CLEAN)).getMessage();
    assertTrue(fault.contains("taken a job for another one"), fault);
  }

  @Test
  void aLineThatIsSilentFromAnyByteOnGivesNoUpload() throws Exception {
    int bytes = bytesOfAnUpload(true).size();
    // The upload is whole before the last acknowledgement.
    for (int last = 0; last < bytes - 2; last++) {
      var left = new AtomicInteger(last);
      Noise dying = value -> (left.getAndDecrement() > 0 ? CLEAN : LOST).apply(value);
      String fault = assertThrows(LinkException.class, () -> upload(dying, CLEAN)).getMessage();
      assertTrue(fault.startsWith("line: there is no answer"), fault);
    }
  }

  @Test
  void ofLiveDataTheChangingWordsAreNamedAndNoiseInTheOthersIsMended() throws Exception {
    bench = Plants.running(CpuProfile.CPU_95U, COUNTING);
    bench.cycleBeforeEachJob();
    for (int reading = 0; reading < 5; reading++) {
      Noise once = changed(value -> 0x57).at(reading);
      Upload upload = upload(CLEAN, value -> (value == 0x56 ? once : CLEAN).apply(value));
      int[] words = upload.block(Plants.id("DB3")).orElseThrow().body();
      assertEquals(List.of(0x1234, words[2], 0x5678), List.of(words[0], words[1], words[3]));
      assertEquals(
          List.of("DB 3 kept changing while it was read. These words are unsure: DW 1 to 2."),
          upload.doubts());
    }
  }

  @Test
  void aVariableIsSureOnlyIfTwoReadingsAgree() throws Exception {
    bench = Plants.running(CpuProfile.CPU_95U, COUNTING);
    bench.cycleBeforeEachJob();
    Noise once = changed(value -> 0x13).at(0);
    try (var programmer =
        new Programmer(
            new NoisyLine(bench, CLEAN, value -> (value == 0x34 ? once : CLEAN).apply(value)))) {
      var variables = new RemoteVariables(programmer);
      assertEquals(
          new RemoteVariables.Value(0x1234, true),
          variables.sample(Variable.of(Plants.id("DB3"), Operand.of(Area.DW, 0))));
      assertTrue(variables.sample(Variable.of(Operand.of(Area.FW, 8))).mark().contains("unsure"));
    }
  }

  @ParameterizedTest
  @EnumSource(CpuProfile.class)
  void eachCpuTellsItsTypeAndMode(CpuProfile cpu) throws Exception {
    bench = new Bench(cpu);
    try (var programmer = bench.programmer()) {
      assertEquals(cpu, programmer.parameters().cpu().orElseThrow());
      assertEquals(PlcMode.RUN, programmer.mode());
      bench.cpu.stop();
      assertEquals(PlcMode.STOP, programmer.mode());
    }
    assertEquals(List.of(), bench.faults);
  }
}
