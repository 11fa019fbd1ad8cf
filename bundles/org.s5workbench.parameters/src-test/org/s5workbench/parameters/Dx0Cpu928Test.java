package org.s5workbench.parameters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.s5workbench.parameters.Blocks.changes;
import static org.s5workbench.parameters.Blocks.dx0;
import static org.s5workbench.parameters.Blocks.hex;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.model.parameters.Dx0Cpu928;
import org.s5workbench.model.parameters.OperationBoundaries;
import org.s5workbench.step5.Message;

class Dx0Cpu928Test {
  private final ParameterCodec codec = dx0("928B");

  @Test
  void exampleAStartsWithoutWaiting() {
    int[] words = hex("X0 0201 2001 EEEE");
    assertEquals(List.of("Synchronised start: no"), changes(codec, words));
    assertArrayEquals(words, codec.encode(codec.decode(words).set()));
  }

  @Test
  void exampleBChangesThreeDefaults() {
    int[] words = hex("X0 0203 3001 BB00 0000 0402 1000 0FA0 EEEE");
    assertEquals(
        List.of(
            "Timers updated: 0",
            "Cycle monitoring time: 4000 ms",
            "Addressing error monitoring: no"),
        changes(codec, words));
    assertArrayEquals(words, codec.encode(codec.decode(words).set()));
  }

  @Test
  void theScreenFormExampleCanBeProduced() {
    var set = (Dx0Cpu928) codec.defaults();
    set.setSynchronizedStart(false);
    set.setCycleMonitoringTime(100);
    set.setMantissaBits(24);
    set.setStopOnCycleError(false);
    set.setOperationBoundaries(OperationBoundaries.ALL);
    assertArrayEquals(
        hex("X0 0202 2001 6001 0402 1000 0064 0601 1006 1001 1401 EEEE"), codec.encode(set));
  }

  @Test
  void theDefaultsWrittenOutChangeNothing() {
    assertEquals(
        List.of(),
        changes(
            codec,
            hex(
                "X0 0602 2000 122C 0207 BB00 0100 6000 4000 3000 2000 1000 0403 4000 1000 0096"
                    + " 1008 2001 1E01 1C00 1A00 1800 1400 1200 1000 EEEE")));
  }

  @ParameterizedTest
  @CsvSource({
    "100A, PROCESS",
    "1224, PROCESS",
    "1220, DELAY",
    "1008, CONTROLLER",
    "121C, CONTROLLER",
    "1216, OB10",
    "1210, OB13",
    "1206, OB18",
    "1204, ALL",
    "1006, ALL",
    "100C, NONE"
  })
  void oldAndNewWordsSelectTheInterruptPoints(String word, OperationBoundaries expected) {
    Dx0Cpu928 set = Blocks.faultless(codec, hex("X0 0601 " + word + " EEEE"), Dx0Cpu928.class);
    assertEquals(expected, set.getOperationBoundaries());
  }

  @Test
  void theLastMentionCountsAndIsTheOneEdited() {
    int[] words = hex("X0 0402 1000 0064 0402 1000 00C8 EEEE 1234");
    assertEquals(List.of("Cycle monitoring time: 200 ms"), changes(codec, words));
    assertArrayEquals(
        hex("X0 0402 1000 0064 0402 1000 012C EEEE 1234"),
        Blocks.edit(codec, words, Dx0Cpu928.class, set -> set.setCycleMonitoringTime(300)));
  }

  @Test
  void anEditKeepsUnknownFieldsAndParameters() {
    assertArrayEquals(
        hex("X0 0801 4444 0203 1001 6001 7777 EEEE"),
        Blocks.edit(
            codec,
            hex("X0 0801 4444 0202 1001 7777 EEEE"),
            Dx0Cpu928.class,
            set -> set.setMantissaBits(24)));
  }

  @ParameterizedTest
  @CsvSource({
    "928B, 4D41 534B 5831 EEEE, 2 DX0-FE 0431 5831",
    "928B, '', 0 DX0-FE 0431 0000",
    "928B, X0 0101 1001 EEEE, 3 DX0-FE 0431 0101",
    "928B, X0 0201 1001, 4 DX0-FE 0431 1001",
    "928B, X0 0205 1001, 3 DX0-FE 0431 0205",
    "928B, X0 0201 1002 EEEE, 4 DX0-FE 0432 1002",
    "928B, X0 0202 1001 EEEE, 5 DX0-FE 0432 EEEE",
    "928B, X0 0401 1000 0064 EEEE, 4 DX0-FE 0432 1000",
    "928, X0 0201 4001 EEEE, 4 DX0-FE 0432 4001",
    "928B, X0 0202 BB00 0101 EEEE, 5 DX0-FE 0434 0101",
    "928B, X0 0402 1000 0000 EEEE, 5 DX0-FE 0435 0000",
    "928B, X0 0402 1000 32C9 EEEE, 5 DX0-FE 0435 32C9",
    "928, X0 0402 1000 1771 EEEE, 5 DX0-FE 0435 1771"
  })
  void aFaultHasItsWordAndCode(String cpu, String words, String expected) {
    assertEquals(expected, Blocks.firstFault(dx0(cpu).decode(hex(words))));
  }

  @Test
  void aFaultSaysWhatIsWrongAllowedAndShown() {
    assertEquals(
        "Cycle monitoring time is 13001 ms; allowed: 1 to 13000 ms."
            + " The CPU stops with DX0-FE, error code 0435",
        codec.decode(hex("X0 0402 1000 32C9 EEEE")).faults().get(0).message());
  }

  @Test
  void aFaultHasAnIdAndArguments() {
    Message reason = codec.decode(hex("X0 0402 1000 32C9 EEEE")).faults().get(0).reason();
    assertEquals("parameter-value", reason.id());
    assertEquals(List.of("Cycle monitoring time", "13001 ms"), reason.arguments());
  }
}
