package org.s5workbench.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.link.Dialogues.DB16;
import static org.s5workbench.link.Dialogues.PARAMETERS;
import static org.s5workbench.link.Dialogues.ask;
import static org.s5workbench.link.Dialogues.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;

/** The client alone, against literal bytes. */
class ProgrammerTest {
  private static final String ALL_LISTS = "01 00 ".repeat(7);
  private static final String S5_135U =
      Dialogues.parameters("EF 00 EF 80 EE 00 ED 00 EC 00 EA 00", ALL_LISTS, "01 B7");

  private static Programmer on(String script) {
    return new Programmer(new ScriptedLink(script, false));
  }

  private static Jobs jobs(String script) {
    return new Jobs(new ScriptedLink(script, false), Wire.PATIENCE);
  }

  private static Variable operand(Area area, int address) {
    return Variable.of(Operand.of(area, address));
  }

  /** Each variable is read twice. */
  private static void assertReads(
      String parameters, List<String> readings, int flags, int counter, int data) throws Exception {
    try (var programmer =
        on(parameters + readings.stream().map(one -> one + one).collect(Collectors.joining()))) {
      var variables = new RemoteVariables(programmer);
      assertEquals(flags, variables.read(operand(Area.FW, 4)));
      assertEquals(counter, variables.read(operand(Area.C, 3)));
      assertEquals(data, variables.read(Variable.of(DB16.id(), Operand.of(Area.DW, 1))));
      assertFalse(programmer.parameters().isSimulated());
    }
  }

  @Test
  void speaksEachJobByteForByte() throws Exception {
    try (var programmer =
        on(
            Dialogues.READ_DB16
                + Dialogues.READ_ABSENT
                + Dialogues.WRITE_DB16
                + Dialogues.READ_FLAGS
                + PARAMETERS
                + Dialogues.LIST_WITH_DB16.repeat(2))) {
      Jobs jobs = programmer.jobs();
      assertEquals(Optional.of(DB16), jobs.read(DB16.id()));
      assertEquals(Optional.empty(), jobs.read(new BlockId(BlockType.PB, 7)));
      jobs.write(DB16);
      assertArrayEquals(new byte[] {0x12, 0x34}, jobs.readMemory(0xEE10, 0xEE11));
      assertEquals(List.of(DB16.id()), programmer.directory(BlockType.DB, Optional.empty()));
    }
  }

  @Test
  void whatLayInThePortBeforeIsPassedOver() throws Exception {
    assertEquals(Optional.of(DB16), jobs("< 10 15 02" + Dialogues.READ_DB16).read(DB16.id()));
  }

  @Test
  void aRefusedListIsAskedForByItsOtherCode() throws Exception {
    String script =
        PARAMETERS
            + Dialogues.refused("1B", "10 10").repeat(3)
            + ask("1B", "30", "00 00 00 20 00").repeat(2);
    try (var programmer = on(script)) {
      assertEquals(
          List.of(new BlockId(BlockType.OB, 1)),
          programmer.directory(BlockType.OB, Optional.empty()));
    }
  }

  @Test
  void aLargeCpuTellsItsModeWhenAskedForItsBlockStack() throws Exception {
    String running = Dialogues.tell("1C", "").replace("16 10 03", "0D 02 10 03");
    String script =
        S5_135U
            + running.repeat(2)
            + ask("1C", "", "00").repeat(2)
            + Dialogues.refused("1C", "").repeat(3);
    try (var programmer = on(script)) {
      assertEquals(PlcMode.RUN, programmer.mode());
      assertEquals(PlcMode.STOP, programmer.mode());
      assertEquals(PlcMode.UNKNOWN, programmer.mode());
    }
  }

  @Test
  void readsASmallCpuByBytes() throws Exception {
    assertReads(
        PARAMETERS,
        List.of(
            read("EE 04 EE 05", "12 34"),
            read("ED 06 ED 07", "80 4D"),
            ask("1A", "01 10 10", "00 20 00" + Dialogues.DB16_HEADER)
                + read("20 02 20 03", "AB CD")),
        0x1234,
        77,
        0xABCD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12 34", "FF 12 FF 34"})
  void readsAnS5135uByWords(String flags) throws Exception {
    assertReads(
        S5_135U,
        List.of(
            read("EE 04 EE 05", flags),
            read("EC 03 EC 03", "80 4D"),
            ask("1A", "01 10 10", "00 20 00" + Dialogues.DB16_HEADER)
                + read("20 01 20 01", "AB CD")),
        0x1234,
        77,
        0xABCD);
  }

  @Test
  void readsAnS5155uByLongAddressesAndWholeBlocks() throws Exception {
    assertReads(
        Dialogues.parameters("FE 00 FE 80 FC 00 F8 00 FA 00 F0 00", ALL_LISTS, "01 28"),
        List.of(
            ask("04", "00 0E FC 04 00 0E FC 05", "00 ".repeat(9) + "12 34"),
            ask("04", "00 0E FA 03 00 0E FA 03", "00 ".repeat(9) + "80 4D"),
            ask("1A", "01 10 10", "00 00 01" + Dialogues.DB16_HEADER) + Dialogues.READ_DB16),
        0x1234,
        77,
        0xABCD);
  }

  @Test
  void anOperandThatCannotBeReadIsNoFailureOfTheLine() {
    var variables =
        new RemoteVariables(
            on(
                PARAMETERS
                    + ask("1A", "01 10 10", "14").repeat(2)
                    + Dialogues.refused("04", "EE 04 EE 04").repeat(2)));
    for (Variable variable :
        List.of(
            Variable.of(DB16.id(), Operand.of(Area.DW, 1)),
            operand(Area.FY, 4),
            operand(Area.T, 200),
            operand(Area.SY, 0))) {
      assertThrows(RemoteVariables.Unreadable.class, () -> variables.read(variable));
    }
    assertFalse(
        assertThrows(LinkException.class, () -> variables.read(operand(Area.FY, 4)))
            instanceof RemoteVariables.Unreadable);
  }

  @Test
  void aSerialLinkMayNameItsStopBits() throws Exception {
    assertEquals(new SerialName("COM3", 1), SerialName.parse("COM3"));
    assertEquals(new SerialName("COM3", 2), SerialName.parse(new SerialName("COM3", 2).toString()));
    assertThrows(LinkException.class, () -> SerialName.parse("COM3,stop-bits=3"));
  }

  @ParameterizedTest
  @CsvSource({
    "> 02,there is no answer",
    "> 02 < 10 15,refuses the job",
    "> 02 < 48 54,got byte 48",
    "> 02 < 10 06 > 06 < 02 > 10 06 < 16 10 77,got byte 77",
    "> 02 < 10 06 > 06 < 02 > 10 06 < 22 10 03,answers 22"
  })
  void aFaultyPeerEndsInAClearError(String script, String message) {
    var fault = assertThrows(LinkException.class, () -> jobs(script).read(DB16.id()));
    assertTrue(
        fault.getMessage().startsWith("script: ") && fault.getMessage().contains(message),
        fault.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "16 10 03, 55, 5000, may have 1024 bytes",
    "00 70 70, 55, 5000, may have 1024 bytes",
    "AB CD, 55, 5000, may have 1039 bytes",
    "AB CD, '', 1, has come damaged"
  })
  void aFrameOfTheWrongLengthIsNotReadToItsEnd(
      String part, String other, int times, String message) {
    String script = Dialogues.READ_DB16.replace(part, (other + " ").repeat(times));
    String fault =
        assertThrows(LinkException.class, () -> jobs(script).read(DB16.id())).getMessage();
    assertTrue(fault.contains(message), fault);
  }
}
