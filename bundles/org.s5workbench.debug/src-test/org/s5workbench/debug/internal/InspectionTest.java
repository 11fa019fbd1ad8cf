package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.debug.internal.engine.StepEnd;
import org.s5workbench.debug.internal.inspect.Condition;
import org.s5workbench.debug.internal.inspect.Inspector;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.step5.NotationException;

class InspectionTest {
  private static final String PROGRAM =
      """
      DB 10
      0: KF = +3;
      1: KG = +1500000+01; ;float
      3: KT = 015.1;
      DB 11
      0: KH = 00FF;
      OB 1
            :C  DB 10
            :L  PW 128
            :T  PW 130
            :JU FB 1
      NAME  :MOTOR
      STRT  :-Start    ;actual
      TIME  :KT 15.1
      GAIN  :KG +2500000+01
      TMR   :T 3
      OUT   :PW 132
            :BE
      FB 1
      NAME: MOTOR
      DECL: STRT I BI
      DECL: TIME D KT
      DECL: GAIN D KG
      DECL: TMR  T
      DECL: OUT  Q W
      SEGMENT 1
            :A(
            :AN =STRT  ;formal
            :)
            :LW =TIME
            :SP =TMR
      SEGMENT 2
            :DO DW 0   ;do
            :L  IB 0   ;indexed
            :A  Q 4.0
            :C  DB 11
            :L  DW 0   ;other block
            :T  =OUT
            :BE
      """;

  @TempDir Path folder;

  private Session session;

  @BeforeEach
  void start() throws Exception {
    session =
        new Session(folder, PROGRAM, "I 1.0|Start|Push button", "Q 9.7|Unused|", "F 2.0|A>B|");
    session.startAt("formal");
  }

  @AfterEach
  void end() {
    session.close();
  }

  @Test
  void showsRegistersParametersAndTheOpenBlock() throws Exception {
    Map<String, String> shown = session.variables();
    assertEquals("1 open", shown.get("Brackets"));
    assertEquals("4 words", shown.get("DB 10"));
    assertEquals("0", shown.get("=STRT: I 1.0 -Start"));
    assertEquals("KT 015.1", shown.get("=TIME"));
    assertEquals("KG +2500000+01", shown.get("=GAIN"));
    assertEquals(
        List.of("DW 0 KF +3", "DD 1 KG +1500000+01", "DW 3 KT 015.1"),
        session.row("DB 10").children().stream()
            .map(row -> row.name() + " " + session.show(row))
            .toList());
  }

  @Test
  void showsTheOperandsOfTheSegmentAndTheEffectiveOne() throws Exception {
    assertEquals("do", session.step(StepEnd.Kind.SEGMENT));
    session.set("IB 3", "77");
    Map<String, String> shown = session.variables();
    assertEquals("KB 77", shown.get("IB 3 (effective)"));
    assertEquals("status 1, time left 15", shown.get("=TMR: T 3"));
    assertEquals("KF +3", shown.get("DB 10 DW 0"));
    assertEquals("KH 00FF", shown.get("DB 11 DW 0"));
    assertFalse(shown.containsKey("IB 0"));
  }

  @ParameterizedTest
  @CsvSource({
    "actual, I 1.0 -Start",
    "formal, =STRT: I 1.0 -Start",
    "other block, DB 11 DW 0",
    "float, DB 10 DD 1",
    "indexed, ''"
  })
  void findsWhatALineNames(String tag, String name) throws Exception {
    Optional<Row> row =
        session.ask(
            rack -> new Inspector(session.scope(rack)).onLine(session.source, session.line(tag)));
    assertEquals(name, row.map(Row::name).orElse(""));
  }

  @ParameterizedTest
  @CsvSource({
    "ACCU 1, KF -2, KF -2",
    "accu2, -2, DH FFFF FFFE",
    "RLO, 1, 1",
    "DW 3, KT 2.2, KT 002.2",
    "DB 11 DL 0, KH 7F, KB 127",
    "=strt, 1, 1"
  })
  void changesValues(String expression, String typed, String shown) throws Exception {
    session.set(expression, typed);
    assertEquals(shown, session.value(expression));
  }

  @ParameterizedTest
  @CsvSource({
    "FW 10 < 0, true",
    "FW 10 > 40000, true",
    "FW 10 = KH FFFF, true",
    "FY 10 > 100, true",
    "FY 10 = -1, true",
    "ACCU 1 < 0, true",
    "ACCU 1 = -1, true",
    "DD 1 > KG +1400000+01, true",
    "DD 1 < KG -1400000+01, false",
    "A>B, false",
    "-A>B = 0, true",
    "not Start and =TIME = KT 15.1, true",
    "T 3, false"
  })
  void comparesAsTheCpuWould(String text, boolean holds) throws Exception {
    session.set("FW 10", "-1");
    session.set("ACCU 1", "KF -1");
    Condition condition = Condition.parse(text, session.map.values());
    assertEquals(holds, session.ask(rack -> condition.holds(session.scope(rack))));
  }

  @ParameterizedTest
  @CsvSource({
    "FW 10 != 3, means equal",
    "FW 10 >, a value must follow",
    "I 1.0 = 2, does not fit",
    "I 1.0 and, each side",
    "-Nobody, not in the symbol table"
  })
  void refusesAFaultyCondition(String text, String part) {
    String message =
        assertThrows(NotationException.class, () -> Condition.parse(text, session.map.values()))
            .getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void listsInputsAndOutputsByTheirUse() {
    assertEquals("[I 1.0, PW 128]", session.map.io().inputs().toString());
    assertEquals("[Q 4.0, Q 9.7, PW 130, PW 132]", session.map.io().outputs().toString());
  }

  @Test
  void aDataWordBelongsToTheBlockThatIsOpenOnTheWayThere() throws Exception {
    String listing =
        """
        OB 1
        :C DB 5
        :JU FB 1
        NAME :PICK
        :BE
        FB 1
        NAME: PICK
        :L DW 0 ;inherited
        :JC =BOTH
        :C DB 6
        BOTH :L DW 0 ;either
        :BE
        DB 5
        0: KH = 0005;
        DB 6
        0: KH = 0006;
        """;
    try (var other = new Session(folder.resolve("other"), listing)) {
      other.startAt("inherited");
      BlockMap block = other.map.of(other.stack().get(0).place().block()).orElseThrow();
      assertEquals(
          Optional.of(other.variable("DB 5 DW 0")),
          block.variableOn(other.line("inherited"), Optional.empty()));
      assertEquals(Optional.empty(), block.variableOn(other.line("either"), Optional.empty()));
    }
  }
}
