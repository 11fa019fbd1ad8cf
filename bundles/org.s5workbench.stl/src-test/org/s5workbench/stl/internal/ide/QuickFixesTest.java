package org.s5workbench.stl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

class QuickFixesTest {
  private static List<Fix> fixes(String text) {
    Caret caret = Caret.in(text);
    return QuickFixes.at(caret.listing(), caret.scope(), caret.offset());
  }

  private static String fixed(String text) {
    return Edit.apply(text.replace("|", ""), ((Fix.Edits) fixes(text).get(0)).edits());
  }

  @Test
  void aMissingFunctionBlockIsDeclaredToFitItsCall() {
    assertEquals(
        List.of(
            new Fix.NewBlock(
                new BlockId(BlockType.FB, 3),
                "FB 3\nNAME: BELT\nDECL: GO   I BI\nDECL: RUN  Q W\nDECL: WAIT D KT\nSEGMENT 1\n      :BE\n")),
        fixes("PB 1\n:JU FB 3|\nNAME :BELT\nGO :-Start\nRUN :QW 4\nWAIT :KT 1.1\n:BE"));
  }

  @Test
  void aBlockThatNoUserMayWriteIsNotOffered() {
    assertEquals(List.of(), fixes("PB 1\n:JU OB 99|\n:BE"));
  }

  @Test
  void anUnknownSymbolIsCorrectedOrAdded() {
    assertEquals(
        List.of("Change to -Start", "Add Strat to the symbol table"),
        fixes("PB 1\n:A -Strat|\n:BE").stream().map(Fix::title).toList());
    assertEquals(List.of(new Fix.NewSymbol("Strat")), fixes("PB 1\n:SD -Strat|\n:BE"));
    assertEquals("PB 1\n:A -Start ; go\n:BE", fixed("PB 1\n:A -Strat| ; go\n:BE"));
    assertEquals(new Edit(7, 7, "\nI 0.1\tB\n"), new Fix.NewSymbol("B").row("I 0.0\tA", "I 0.1"));
  }

  @Test
  void aLabelIsCorrected() {
    assertEquals("FB 1\nNAME: X\n:JU =M001\nM001 :BE", fixed("FB 1\nNAME: X\n:JU =M01|\nM001 :BE"));
  }

  @Test
  void aFormalIsDeclaredWithATypeThatSuitsItsUse() {
    assertEquals(
        "FB 1\nNAME: X\nDECL: TMR  T\n:SD =TMR\n:BE", fixed("FB 1\nNAME: X\n:SD =TMR|\n:BE"));
  }

  @Test
  void aBlockGetsItsEnd() {
    assertEquals("PB 1\n:A I 1.0\n      :BE\n", fixed("PB 1\n:A I 1.0|\n"));
  }

  @Test
  void anUpdatedCallKeepsValuesAndComments() {
    assertEquals(
        "PB 1\n     :JU FB 10\nNAME :MOTOR\nSTRT :\n; slow\nTIME :KT 1.1 ; wait\n;OLD :F 1.0\n:BE",
        fixed("PB 1\n     :JU FB 10\nNAME :PUMP\nOLD :F 1.0|\n; slow\nTIME :KT 1.1 ; wait\n:BE"));
  }

  @Test
  void aMistypedStatementBelowACallIsNotDropped() {
    assertEquals(
        List.of(),
        fixes("PB 1\n:JU FB 10\nNAME :MOTOR\nSTRT :I 0.0\nTIME :KT 1.1\nM1 :AX I 1.0|\n:BE"));
  }

  @Test
  void allCallsAreUpdatedOnce() {
    String text = "PB 1\r\n:JU FB 10\r\n:JC -Drive\r\nTIME :KT 1.1\r\n:DO FW 2\r\n:JU FB 10\r\n:BE";
    var motor = new BlockId(BlockType.FB, 10);
    Caret caret = Caret.in(text);
    String updated = Edit.apply(text, CallUpdate.all(caret.listing(), caret.scope(), motor));
    assertEquals(
        "PB 1\r\n:JU FB 10\r\nNAME:MOTOR\r\nSTRT:\r\nTIME:\r\n:JC -Drive\r\nNAME:MOTOR\r\nSTRT:\r\nTIME :KT 1.1\r\n:DO FW 2\r\n:JU FB 10\r\n:BE",
        updated);
    assertEquals(List.of(), CallUpdate.all(new ScannedListing(updated), caret.scope(), motor));
    assertEquals(new Fix.AllCalls(motor, List.of("edited")), fixes("PB 1\n:JU FB 10|\n:BE").get(1));
  }
}
