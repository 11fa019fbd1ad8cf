package org.s5workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.ListingText;

class EditsTest {
  private static final Insert CONTACT = new Insert.Contact("i1.0", false);

  private Sample sample;

  private Edits given(String statements) {
    return given(Sample.ofStatements(statements));
  }

  private Edits given(Sample given) {
    sample = given;
    return sample.edits();
  }

  private Spot at(Spot.Kind kind, String operand) {
    return sample.drawing(Representation.LAD).spots().stream()
        .filter(spot -> spot.kind() == kind && spot.statement().operand().equals(operand))
        .findFirst()
        .orElseThrow();
  }

  private Spot at(String operand) {
    return at(Spot.Kind.ELEMENT, operand);
  }

  private Edits then(String expected, ListingChange edits) {
    Edits next = given(sample.after(edits));
    assertEquals(expected, sample.statements());
    return next;
  }

  @Test
  void aNewContactIsOneNewLineAndANegationOneLetter() throws EditRefused {
    Edits edits = given("A   I 0.0   ; start|=   Q 0.0");
    ListingText text = ListingText.of(sample.block().source());
    assertEquals(
        new ListingChange(List.of(new Edit(text.start(7), text.start(7), "      :A   I 1.0\n")), 7),
        edits.insert(at(Spot.Kind.AFTER, "I 0.0"), CONTACT));
    assertEquals(
        new ListingChange(List.of(new Edit(text.start(6) + 8, text.start(6) + 9, "N")), 6),
        edits.negate(at("I 0.0")));
  }

  @Test
  void aBranchBringsItsBracketsAndTakesThemAway() throws EditRefused {
    Edits edits = given("M1 :A I 0.0 ; a|A I 0.1|A I 0.2|= Q 0.0");
    edits =
        then(
            "M1 :A(|A I 0.0 ; a|A I 0.1|O I 1.0|)|A I 0.2|= Q 0.0",
            edits.branch(at("I 0.1"), at("I 0.0"), CONTACT));
    then("M1 :A I 0.0 ; a|A I 0.1|A I 0.2|= Q 0.0", edits.delete(at("I 1.0")));
  }

  @Test
  void aTimerIsPaddedAsStep5NeedsIt() throws EditRefused {
    Edits edits = given("A I 0.0|A I 0.1|= Q 0.0");
    edits =
        then(
            "A(|A I 0.0|L KT 5.2|SD T 1|NOP 0|NOP 0|NOP 0|A T 1|)|A I 0.1|= Q 0.0",
            edits.insert(at("I 0.0"), new Insert.Box(Action.START_ON_DELAY, "T 1", "KT 5.2")));
    edits =
        then(
            "A(|A I 0.0|L KT 5.2|SD T 1|A I 1.0|R T 1|NOP 0|NOP 0|A T 1|)|A I 0.1|= Q 0.0",
            edits.addPin(at("T 1"), Action.RESET, CONTACT, ""));
    edits =
        then(
            "A(|A I 0.0|L KT 5.2|SD T 2|A I 1.0|R T 2|NOP 0|NOP 0|A T 2|)|A I 0.1|= Q 0.0",
            edits.changeOperand(at("T 1"), "T 2"));
    then("A I 0.0|A I 0.1|= Q 0.0", edits.delete(at("T 2")));
  }

  @Test
  void aCounterGetsItsPinsInOrder() throws EditRefused {
    Edits edits = given("A I 0.0|= Q 0.0");
    edits =
        then(
            "A I 0.0|CU C 1" + "|NOP 0".repeat(6) + "|A C 1|= Q 0.0",
            edits.insert(at("Q 0.0"), new Insert.Box(Action.COUNT_UP, "C 1", "")));
    edits =
        then(
            "A I 0.0|CU C 1|NOP 0|A I 1.0|L KC 5|S C 1|NOP 0|NOP 0|NOP 0|A C 1|= Q 0.0",
            edits.addPin(at("C 1"), Action.SET, CONTACT, "KC 5"));
    then(
        "A I 0.0|CU C 1|NOP 0|A I 1.0|L KC 5|S C 1|NOP 0|NOP 0|NOP 0|NOP 0",
        edits.delete(at("Q 0.0")));
  }

  @Test
  void aFlipFlopAndAComparatorGoIntoALine() throws EditRefused {
    Edits edits = given("A I 0.0|= Q 0.0");
    edits =
        then(
            "A I 0.0|A(|L FW 2|L KF +5|>F|)|= Q 0.0",
            edits.insert(at("I 0.0"), new Insert.Comparator(Action.GREATER_F, "FW 2", "KF +5")));
    then(
        "A I 0.0|A(|L FW 2|L KF +5|>F|)|S F 0.0|A I 0.1|R F 0.0|A F 0.0|= Q 0.0",
        edits.insert(at("Q 0.0"), new Insert.Box(Action.SET, "F 0.0", "I 0.1")));
  }

  @Test
  void aCoilGoesAboveTheJumpThatChangesTheRlo() throws EditRefused {
    Edits edits = given("A I 0.0|JC PB 1");
    then(
        "A I 0.0|S Q 0.0|JC PB 1", edits.addOutput(at("PB 1"), new NewOutput(Action.SET, "Q 0.0")));
  }

  @Test
  void aDeletedRungLeavesItsLabel() throws EditRefused {
    Edits edits = given("JU =M1|M1 :A I 0.0|= Q 0.0");
    then("JU =M1|M1 :NOP 0", edits.delete(at("Q 0.0")));
  }

  @Test
  void aCallComesAndGoesWithItsNameAndParameters() throws EditRefused {
    String listing = "FB 1\r\nNAME: MOTOR\r\nDECL: ON I BI\r\n:BE\r\nPB 1\r\n:BE";
    Edits edits = given(Sample.of(listing));
    edits =
        then(
            "A I 1.0|JC FB 1|ON :I 0.0",
            edits.addRung(
                at(Spot.Kind.NEW_RUNG, ""),
                Optional.of(CONTACT),
                new NewOutput(Action.CALL_IF, "FB 1", List.of("I 0.0"))));
    assertTrue(sample.block().source().text().contains(":JC  FB 1\r\nNAME  :MOTOR\r\n"));
    edits =
        then(
            "A I 1.0|JC FB 1|ON :F 2.0",
            edits.changeOperand(at(Spot.Kind.OPERAND, "I 0.0"), "F 2.0"));
    assertEquals(listing, sample.after(edits.delete(at("FB 1"))).block().source().text());
  }

  @Test
  void symbolsFormalOperandsAndGermanMnemonicsAreKept() throws EditRefused {
    var symbols =
        Symbols.of("symbols.tsv", SymbolTables.parse("E 0.0\tCmd Rot\t\n", Mnemonics.GERMAN));
    Edits edits =
        given(
            Sample.of(
                "FB 1\nNAME: X\nDECL: AUS A BI\n:U -Cmd Rot\n:R A 0.0\n:BE\n",
                Mnemonics.GERMAN,
                symbols));
    edits = then("UN -Cmd Rot|R A 0.0", edits.negate(at("E 0.0")));
    edits =
        then(
            "ON -Cmd Rot|O =AUS|R A 0.0",
            edits.branch(at("E 0.0"), at("E 0.0"), new Insert.Contact("=AUS", false)));
    then("ON -Cmd Rot|O =AUS|RB =AUS", edits.changeOperand(at("A 0.0"), "=AUS"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      value = {
        "A I 0.0|= Q 0.0 -> I 0.9 -> would have an error",
        "A I 0.0|= Q 0.0 -> -Nobody -> would have an error",
        "A I 0.0|= Q 0.0 -> ' ' -> operand is missing",
        "A I 0.0|= Q 0.0 -> I 0.1 ; x -> cannot hold a comment",
        "A I 0.0|= Q 0.0|L FW 2|T FW 4|= Q 0.1 -> I 0.1 -> use this rung's RLO",
      })
  void saysWhyAContactCannotBeInserted(String statements, String operand, String reason) {
    Edits edits = given(statements);
    String message =
        assertThrows(
                EditRefused.class,
                () -> edits.insert(at("I 0.0"), new Insert.Contact(operand, false)))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aBoxMustNotOverwriteAccumulatorsThatAreNeededBelow() {
    Edits edits = given("L FW 2|A I 0.0|= Q 0.0|T FW 4");
    assertThrows(
        EditRefused.class,
        () -> edits.insert(at("I 0.0"), new Insert.Box(Action.START_PULSE, "T 1", "KT 1.0")));
  }

  @Test
  void aTransferMustNotComeBetweenALoadAndItsUse() {
    Edits edits = given("L FW 2|A I 0.0|= Q 0.0|T FW 4");
    assertThrows(
        EditRefused.class,
        () ->
            edits.addRung(
                at(Spot.Kind.NEW_RUNG, "FW 4"),
                Optional.empty(),
                new NewOutput(Action.TRANSFER, "FW 8", List.of("FW 6"))));
  }

  @Test
  void aSpotOfAnOlderListingIsRefused() {
    given("A I 0.0|= Q 0.0");
    Spot old = at("I 0.0");
    Edits edits = given("A I 0.1|= Q 0.0");
    assertThrows(EditRefused.class, () -> edits.negate(old));
  }
}
