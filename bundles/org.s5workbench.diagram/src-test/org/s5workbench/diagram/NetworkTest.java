package org.s5workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      value = {
        "A I 0.0|O I 0.1|A I 0.2|= Q 0.0 -> and(or(I 0.0,I 0.1),I 0.2) = Q 0.0",
        "A I 0.0|O|A I 0.1|AN I 0.2|= Q 0.0|S F 0.0 -> or(I 0.0,and(I 0.1,I 0.2)) = Q 0.0 S F 0.0",
        "A I 0.0|= F 0.0|A F 0.0|A I 0.1|= Q 0.0 -> and(F 0.0#(I 0.0),I 0.1) = Q 0.0",
        "A I 0.0|= F 0.0||A F 0.0|BEC -> I 0.0 = F 0.0; F 0.0 BEC",
        "A I 0.0|S F 0.0|A I 0.1|R F 0.0 -> F 0.0[S,R](I 0.0,I 0.1)",
        "A I 0.0|S F 0.0|A F 0.0|R F 0.0 -> I 0.0 S F 0.0; F 0.0 R F 0.0",
        "A I 0.0|L KT 1.2|SD T 1|NOP 0|NOP 0|NOP 0|A T 1|= Q 0.0 -> T 1[SD](I 0.0) = Q 0.0",
        "A I 0.0|L KT 1.2|SD T 1|A I 0.1|R T 1|LC T 1|T FW 2|A T 1|= Q 0.0 -> T 1[SD,R,T](I 0.0,I 0.1) = Q 0.0",
        "A I 0.0|CU C 1|A I 0.1|L KC 5|S C 1 -> C 1[CU,S](I 0.0,I 0.1)",
        "L FW 2|SRW 5|L KF 1|+F|T FW 4|T FW 6 -> L FW 2 SRW 5 L KF +1 +F T FW 4 T FW 6",
        "L FW 2|L KF 1|+F|T FW 2|L KF 9|>F|= Q 0.0 -> >F = Q 0.0",
        "A I 0.0|JC =M1|C DB 5|M1 :JU PB 1 -> I 0.0 JC =M1; C DB 5; JU PB 1",
        "A I 0.0|M1 :A I 0.1|= Q 0.0|A I 0.2|= Q 0.1 -> UNFINISHED; I 0.2 = Q 0.1",
        "A I 0.0|JU =M1|BEU|M1 :A I 0.1|= Q 0.0 -> UNFINISHED; BEU; RLO_FLOWS_IN",
        "A I 0.0|JC PB 1|= Q 0.0 -> I 0.0 JC PB 1; RLO_FLOWS_IN",
        "A I 0.0|***|A I 0.1|= Q 0.0 -> UNFINISHED; RLO_FLOWS_IN",
        "A I 0.0|L FW 2|T FW 4|= Q 0.0 -> INTERRUPTED",
        "A I 0.0|L FW 2|L FW 4|>F|= Q 0.0 -> COMPARISON_OVERWRITES",
        "DO FW 2|A I 0.0|= Q 0.0 -> SUBSTITUTION",
        "A I 0.0|DO FW 2|= Q 0.0 -> SUBSTITUTION",
        "DO FW 2|JU =M1|M1 :A I 0.0|= Q 0.0 -> COMPUTED_JUMP",
        "A F 0.0|O(|A I 0.0|= F 0.0|A F 0.0|)|= Q 0.0 -> WRITTEN_BETWEEN",
        "A F 2.1|A(|L IW 0|T FW 2|L KF 1|>F|)|= Q 0.0 -> WRITTEN_BETWEEN",
        "A(|A I 0.0|= Q 0.1|A I 0.1|)|= Q 0.0 -> OUTPUT_IN_BRACKET",
        "L KT 1.2|A I 0.0|SD T 1 -> ACCUMULATOR_FLOWS_OUT",
        "A I 0.0|SD T 1 -> ACCUMULATOR_FLOWS_IN",
        "L FW 2|L FW 4|>F|= Q 0.0|JZ =M1|M1 :BEU -> ACCUMULATOR_FLOWS_OUT; BEU",
        "L FW 2|T FW 4|JU OB 220 -> ACCUMULATOR_FLOWS_OUT; JU OB 220",
        "L FW 2|A I 0.0|= Q 0.0 -> UNUSED_VALUE; I 0.0 = Q 0.0",
        "TAK -> NO_SYMBOL",
        "L FW 2|LIR 15|A I 0.0|= Q 0.0 -> COMPUTED_JUMP",
        "DO FW 2|JU =M1|M1 :***|A I 0.0|= Q 0.0 -> COMPUTED_JUMP; I 0.0 = Q 0.0",
        "A I 0.1|DO FW 2|JU =M1|M1 := Q 0.1|***|A I 0.0|= Q 0.0 -> COMPUTED_JUMP; RLO_FLOWS_IN",
        "A I 0.0|= Q 0.0|JU PB 1|WORD 7808 0000|WORD 7808 0000 -> I 0.0 = Q 0.0; JU PB 1; RAW_WORDS",
        "L FW 2|T FW 4|SLW 0|IAE -> L FW 2 T FW 4; ACCUMULATOR_FLOWS_IN",
        "A T 2|A(|A I 0.0|L KT 1.2|SD T 1|A T 1|)|= Q 0.0 -> and(T 2,T 1[SD](I 0.0)) = Q 0.0",
        "WORD 7808 0000|A I 0.0|= Q 0.0 -> RAW_WORDS",
      })
  void readsRungsAndSaysWhyTheRestIsStl(String statements, String expected) {
    Sample sample = Sample.ofStatements(statements);
    String parts =
        Network.of(sample.program(), sample.block()).stream()
            .flatMap(network -> network.parts().stream())
            .map(NetworkTest::describe)
            .collect(Collectors.joining("; "));
    assertEquals(expected, parts.replaceFirst("; BE$", ""));
  }

  @Test
  void aConnectorBehindAContactIsDrawnInCsfOnly() {
    Network network = Sample.ofStatements("A I 0.0|A(|A I 0.1|= F 0.0|A F 0.0|)|= Q 0.0").network();
    assertEquals("NO_LADDER_FORM", describe(network.parts(Representation.LAD).get(0)));
    assertEquals(
        "and(I 0.0,F 0.0#(I 0.1)) = Q 0.0", describe(network.parts(Representation.CSF).get(0)));
  }

  @Test
  void aBlockWithAnErrorIsNotDrawnWithoutThatLine() {
    Network network = Sample.of("PB 1\n:A I 0.0\n:A -Unknown\n:= Q 0.0\n:BE\n").network();
    assertEquals(List.of("ERRORS"), network.parts().stream().map(NetworkTest::describe).toList());
    assertEquals(":A -Unknown", network.statements().get(2).text());
  }

  @Test
  void formalOperandsKeepTheirNamesAndLines() {
    Network network =
        Sample.of(
                "FB 1\nNAME: X\nDECL: GO I BI\nDECL: TIME D KT\nDECL: TMR T\nSEGMENT 1 Delay\n"
                    + Sample.lines("A =GO ; start|LW =TIME|SFD =TMR|BE"))
            .network();
    BlockLine first = network.statements().get(0);
    assertEquals("=TMR[SFD](=GO)", describe(network.parts().get(0)));
    assertEquals(
        List.of("Delay", 7, 14, "start"),
        List.of(network.title(), first.line(), first.offset(), first.comment()));
  }

  @Test
  void aFormalCounterCountsWithoutTheAccumulator() {
    Network network =
        Sample.of(
                "FB 1\nNAME: X\nDECL: CNT C\n" + Sample.lines("L FW 2|T FW 4|A I 0.0|SSU =CNT|BE"))
            .network();
    assertEquals(
        List.of("L FW 2 T FW 4", "=CNT[SSU](I 0.0)", "BE"),
        network.parts().stream().map(NetworkTest::describe).toList());
  }

  private static String describe(Part part) {
    if (part instanceof Part.Rung rung) {
      Stream<String> outputs =
          rung.outputs().stream()
              .flatMap(output -> output.statements().stream())
              .map(s -> (s.mnemonic() + " " + s.operand()).strip());
      return Stream.concat(rung.logic().map(NetworkTest::describe).stream(), outputs)
          .collect(Collectors.joining(" "));
    }
    return ((Part.Stl) part).reason().name();
  }

  private static String describe(Logic logic) {
    String inputs =
        logic.inputs().stream().map(NetworkTest::describe).collect(Collectors.joining(","));
    if (logic instanceof Logic.Box box) {
      Stream<Output> pins =
          Stream.concat(box.pins().stream().map(Logic.Pin::coil), box.readings().stream());
      return box.head().operand()
          + pins.map(pin -> pin.statement().mnemonic()).collect(Collectors.joining(",", "[", "]("))
          + inputs
          + ")";
    } else if (logic instanceof Logic.Connector connector) {
      return connector.scan().operand() + "#(" + inputs + ")";
    } else if (logic instanceof Logic.Compare compare) {
      return compare.comparison().mnemonic();
    } else if (logic instanceof Logic.Contact contact) {
      return contact.scan().operand();
    }
    return logic instanceof Logic.Bracket
        ? inputs
        : (logic instanceof Logic.And ? "and(" : "or(") + inputs + ")";
  }
}
