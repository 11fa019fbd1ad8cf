package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.link.Dialogues.DB16;
import static org.s5workbench.link.Dialogues.ask;
import static org.s5workbench.link.Dialogues.frame;
import static org.s5workbench.link.Dialogues.read;
import static org.s5workbench.link.Dialogues.refused;
import static org.s5workbench.link.Dialogues.start;
import static org.s5workbench.link.Dialogues.tell;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.sim.Mode;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;

/** The server alone, against the bytes that libnodave and libas511 send and expect. */
class ServerTest {
  private static final String POLL = " > 02 < 10 06 > 80 10 03 < 10 06";

  @ParameterizedTest
  @CsvSource({
    "CPU_95U, 00 00 00 00 EF 00 EF 80 EE 00 EC 00 ED 00 EA 00, 02 00 02 00 02 00 02 00 02 00 00 00 00 00, 00 01 00 0A 00 00",
    "CPU_944, F0 00 F0 00 EF 00 EF 80 EE 00 EC 00 ED 00 EA 00, 02 00 02 00 02 00 02 00 02 00 00 00 00 00, 00 04 00 0A 00 00",
    "CPU_110S, 00 00 00 00 EF 00 EF 80 EE 00 E2 00 E4 00 E0 00, 02 00 00 00 02 00 02 00 02 00 00 00 00 00, 00 00 00 0A 00 00",
    "CPU_945, 00 00 00 00 EF 00 EF 80 EE 00 E2 00 E4 00 E0 00, 02 00 02 00 02 00 02 00 02 00 02 00 02 00, 00 04 00 0A 00 00",
    "CPU_928, F0 00 F0 00 EF 00 EF 80 EE 00 ED 00 EC 00 EA 00, 02 00 02 00 02 00 02 00 02 00 02 00 02 00, 01 37 00 05 02 00",
    "CPU_928B, F0 00 F0 00 EF 00 EF 80 EE 00 ED 00 EC 00 EA 00, 02 00 02 00 02 00 02 00 02 00 02 00 02 00, 01 B7 00 05 02 00",
    "CPU_948, F0 00 F0 00 FE 00 FE 80 FC 00 F8 00 FA 00 F0 00, 02 00 02 00 02 00 02 00 02 00 02 00 02 00, 01 28 00 05 02 00"
  })
  void theSystemParametersNameTheCpu(CpuProfile profile, String areas, String lists, String type)
      throws Exception {
    String table =
        "00 %s 00 00 ?? ?? 00 00 %s 00 00 %s 53 35 57 42 00 00".formatted(areas, lists, type);
    new Bench(profile).play(ask("18", "", table) + ask("18", "00 00", table));
  }

  /** The addresses are those of IB 3, QB 3, FW 16 and C 3, of which the last two also end. */
  @ParameterizedTest
  @CsvSource({
    "CPU_95U, EF 03, EF 83, EE 10 10, EE 11, ED 06, ED 07",
    "CPU_944, EF 03, EF 83, EE 10 10, EE 11, ED 06, ED 07",
    "CPU_110S, EF 03, EF 83, EE 10 10, EE 11, E4 06, E4 07",
    "CPU_945, EF 03, EF 83, EE 10 10, EE 11, E4 06, E4 07",
    "CPU_928, EF 03, EF 83, EE 10 10, EE 11, EC 03, EC 03",
    "CPU_928B, EF 03, EF 83, EE 10 10, EE 11, EC 03, EC 03",
    "CPU_948, FE 03, FE 83, FC 10 10, FC 11, FA 03, FA 03"
  })
  void operandsAreReadAndWritten(
      CpuProfile profile,
      String input,
      String output,
      String flags,
      String flagsEnd,
      String counter,
      String counterEnd)
      throws Exception {
    var bench = new Bench(profile);
    bench.set(Area.IB, 3, 0x10);
    bench.set(Area.QB, 2, 0x77);
    bench.set(Area.C, 3, 0x123);
    bench.play(
        read(input + " " + input, "10 10")
            + read(counter + " " + counterEnd, "01 23")
            + tell("03", output + " 5A")
            + tell("03", flags + " 10 10 04")
            + read(flags + " " + flagsEnd, "10 10 04"));
    assertEquals(List.of(0x775A, 0x1004), List.of(bench.get(Area.QW, 2), bench.get(Area.FW, 16)));
  }

  /** The addresses are those of DW 0 and DW 1, and one that lies past the block. */
  @ParameterizedTest
  @CsvSource({
    "CPU_95U, 01 0A, 01 0C, 01 0F",
    "CPU_944, 01 0A, 01 0C, 01 0F",
    "CPU_110S, 01 0A, 01 0C, 01 0F",
    "CPU_945, 01 0A, 01 0C, 01 0F",
    "CPU_928, 00 05, 00 06, 00 07",
    "CPU_928B, 00 05, 00 06, 00 07",
    "CPU_948, 01 05, 01 06, 01 07"
  })
  void aDataBlockIsFoundReadWrittenAndDeleted(
      CpuProfile profile, String first, String second, String past) throws Exception {
    var bench = new Bench(profile);
    bench.play(
        Dialogues.WRITE_DB16
            + Dialogues.READ_DB16
            + ask("1B", "01", "00 ?? ??" + " 00 00".repeat(15) + " " + first + " 00 00".repeat(239))
            + ask("1A", "01 10 10", "00 " + first + Dialogues.DB16_HEADER)
            + read(first + " " + past, "10 10 03 AB CD ?? ??")
            + tell("03", second + " 12 34"));
    assertArrayEquals(new int[] {0x1003, 0x1234}, bench.cpu.block(DB16.id()).orElseThrow().body());
    bench.play(tell("09", "01 10 10") + ask("09", "01 10 10", "14") + ask("1A", "01 10 10", "14"));
    assertEquals(Optional.empty(), bench.cpu.block(DB16.id()));
  }

  @Test
  void libas511EndsTheRequestToWriteABlockWithEtx() throws Exception {
    var bench = new Bench(CpuProfile.CPU_95U);
    bench.play(Dialogues.WRITE_DB16.replace("00 07 10 03", "00 07 10 04") + Dialogues.READ_DB16);
  }

  @Test
  void aDataBlockKeepsItsStandInWhenOthersCome() throws Exception {
    var bench = new Bench(CpuProfile.CPU_945);
    String info = ask("1A", "01 10 10", "00 01 0A" + Dialogues.DB16_HEADER);
    bench.play(Dialogues.WRITE_DB16 + info);
    bench.cpu.load(new BinaryBlock(new BlockId(BlockType.DB, 2), 0x5555));
    bench.play(
        ask("1A", "01 02", "00 01 18 70 70 41 02 80 00 00 00 00 06")
            + info
            + read("01 0C 01 0D", "AB CD")
            + read("01 16 01 19", "00 06 55 55"));
  }

  @ParameterizedTest
  @CsvSource({"CPU_948, 00 0E FC", "CPU_945, 00 02 04"})
  void longAddressesAreTheTrueOnes(CpuProfile profile, String flags) throws Exception {
    var bench = new Bench(profile);
    bench.play(
        tell("03", flags + " 04 12 34")
            + ask("04", flags + " 04 " + flags + " 05", "00 ".repeat(9) + "12 34"));
    assertEquals(0x1234, bench.get(Area.FW, 4));
  }

  /** libnodave writes fixed words; libas511 changes bits in what it has read. */
  @ParameterizedTest
  @CsvSource({
    "CPU_95U, EA 0C, 88 04, 68 00, C0, 00",
    "CPU_95U, EA 0C, 80 04, 60 00, C0, 00",
    "CPU_944, EA 0C, 88 04, 68 00, C8, 08",
    "CPU_945, E0 0C, 88 04, 68 00, C8, 08",
    "CPU_110S, E0 0C, 88 04, 68 00, C0, 00"
  })
  void systemDataStopsAndStartsACpuWithByteAddresses(
      CpuProfile profile, String address, String stop, String start, String stopped, String running)
      throws Exception {
    var bench = new Bench(profile);
    bench.play(tell("03", address + " " + stop) + read(address + " " + address, stopped));
    assertEquals(Mode.STOP, bench.cpu.mode());
    bench.play(tell("03", address + " " + start) + read(address + " " + address, running));
    assertEquals(Mode.RUN, bench.cpu.mode());
  }

  @ParameterizedTest
  @CsvSource({"CPU_928B, 01, 0", "CPU_928B, 02, 7", "CPU_948, 01, 0", "CPU_948, 02, 7"})
  void theModeFunctionStopsAndRestarts(CpuProfile profile, String restart, int flags)
      throws Exception {
    var bench = new Bench(profile);
    bench.set(Area.FY, 9, 7);
    bench.play(tell("1E", "00"));
    assertEquals(Mode.STOP, bench.cpu.mode());
    bench.play(ask("1E", restart, "00"));
    assertEquals(List.of(Mode.RUN, flags), List.of(bench.cpu.mode(), bench.get(Area.FY, 9)));
  }

  @Test
  void allBlocksAreDeletedOnlyInStop() throws Exception {
    var bench = new Bench(CpuProfile.CPU_95U);
    bench.cpu.load(DB16);
    bench.play(tell("11", "").replace("< 16 10 03", "< 0D 02 10 03") + Dialogues.READ_DB16);
    bench.cpu.stop();
    bench.play(tell("11", ""));
    assertEquals(Optional.empty(), bench.cpu.block(DB16.id()));
  }

  @Test
  void compressingFreesTheGap() throws Exception {
    var bench = new Bench(CpuProfile.CPU_95U);
    bench.cpu.load(List.of(new BinaryBlock(new BlockId(BlockType.DB, 2), 0), DB16));
    bench.play(
        tell("09", "01 02")
            + ask("19", "", "00 01 00 01 1A")
            + tell("07", "")
            + ask("19", "", "00 01 00 01 0E"));
  }

  /** The addresses are those of FY 16, C 3 and T 1. */
  @ParameterizedTest
  @CsvSource({
    "CPU_95U, EE 10, ED 06, EC 02",
    "CPU_95U, EE 10 10, ED 06, EC 02",
    "CPU_110S, EE 10, E4 06, E2 02",
    "CPU_928B, EE 10, EC 03, ED 01",
    "CPU_948, FC 10 10, FA 03, F8 01"
  })
  void variableStatusAnswersEachPoll(CpuProfile profile, String flag, String counter, String timer)
      throws Exception {
    var bench = new Bench(profile);
    bench.set(Area.FY, 16, 0x10);
    bench.set(Area.C, 3, 5);
    bench.set(Area.T, 1, 7);
    String items = "10 32 %s 10 33 %s 10 34 %s 10 32 %1$s".formatted(flag, counter, timer);
    String values = "00 00 00 00 00 00 10 10 00 00 00 00 80 05 00 00 00 00 80 07 00 00 00 10 10";
    bench.play(
        start("14")
            + "> 00 00 00 00 10 10 3F "
            + items
            + " 10 04 < 10 06"
            + frame("10 10")
            + (POLL + frame(values) + " -- ").repeat(2)
            + POLL.replace("80", "81")
            + Dialogues.END
            + POLL.replace("10 03 < 10 06", "10 03 < 10 15"));
    assertEquals(
        List.of("script: function 80 is refused: no variable status is running"), bench.faults);
  }

  @ParameterizedTest
  @CsvSource({
    "CPU_95U, 77, '', function 77 is refused: the function is not served",
    "CPU_95U, 10 10, '', function 10 is refused",
    "CPU_95U, 06, 01, too short",
    "CPU_95U, 09, 01 05 00 07, too long",
    "CPU_95U, 1E, 01 05, too long",
    "CPU_948, 03, '', too short",
    "CPU_95U, 06, 63 01, no block type 63",
    "CPU_95U, 04, F0 00 F0 01, nothing is at address F000",
    "CPU_945, 04, 50 00 50 01, nothing is at address 5000",
    "CPU_95U, 04, 00 02 00 01, a read takes",
    "CPU_928B, 03, EC 03 01, takes a whole word",
    "CPU_95U, 14, 00 00 00 00 10 10 3F 10 32 F0 00, nothing is at address F000"
  })
  void aJobThatCannotBeDoneIsRefusedAndTheNextIsServed(
      CpuProfile profile, String function, String arguments, String cause) throws Exception {
    var bench = new Bench(profile);
    bench.play(refused(function, arguments) + Dialogues.READ_ABSENT);
    assertEquals(1, bench.faults.size());
    assertTrue(bench.faults.get(0).contains(cause), bench.faults.get(0));
  }

  @Test
  void aWriteThatReachesTheBusChangesNothing() throws Exception {
    var bench = new Bench(CpuProfile.CPU_944);
    bench.play(refused("03", "EF FF 11 22"));
    assertEquals(0, bench.get(Area.QB, 127));
  }
}
