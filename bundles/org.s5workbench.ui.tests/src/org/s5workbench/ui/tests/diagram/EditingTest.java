package org.s5workbench.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class EditingTest extends DiagramFixture {
  @Test
  void contactsAreInsertedNegatedAndDeleted() throws Exception {
    diagram.open(SERIES);
    diagram.click("I 1.0");
    diagram.edit("contact", "Scan for 1", "f7.1");
    assertEquals("F 7.1", diagram.selected());
    diagram.edit("negate", "");
    assertEquals("A I 1.0, AN F 7.1, A I 1.1, = Q 2.0, BE", diagram.code());
    diagram.edit("delete", "");
    assertEquals(SERIES, diagram.text());
  }

  @Test
  void aBranchIsOneStepOfTheUndoHistoryOfTheText() throws Exception {
    diagram.open(SERIES);
    diagram.click("I 1.0");
    diagram.command("openBranch");
    diagram.click("I 1.1");
    diagram.edit("closeBranch", "Scan for 0", "Q 2.0");
    assertEquals("A I 1.0, A I 1.1, ON Q 2.0, = Q 2.0, BE", diagram.code());
    diagram.click("I 1.0");
    String branched = diagram.text();
    diagram.edit("parallel", "Scan for 1", "I 1.2");
    diagram.command("showStl");
    diagram.command("org.eclipse.ui.edit.undo");
    assertEquals(branched, diagram.text());
    diagram.command("showCsf");
    diagram.command("org.eclipse.ui.edit.undo");
    assertEquals(SERIES, diagram.text());
  }

  @Test
  void aFlowchartTakesBoxesAndCoils() throws Exception {
    diagram.open(SERIES);
    diagram.command("showCsf");
    diagram.click("Q 2.0");
    diagram.edit("coil", "Set (", "F 1.0");
    assertEquals("A I 1.0, A I 1.1, = Q 2.0, S F 1.0, BE", diagram.code());
    diagram.click("Q 2.0");
    diagram.edit("box", "On-delay", "T 4", "KT 5.2");
    assertTrue(diagram.code().startsWith("A I 1.0, A I 1.1, L KT 5.2, SD T 4, "), diagram.code());
    assertTrue(diagram.code().endsWith("A T 4, = Q 2.0, S F 1.0, BE"), diagram.code());
  }

  @Test
  void anEmptyBlockGetsItsFirstRung() throws Exception {
    diagram.open("OB 1\n      :BE");
    diagram.edit("rung", "Assign", "I 0.0", "Q 0.0");
    assertEquals("A I 0.0, = Q 0.0, BE", diagram.code());
  }

  @Test
  void segmentsAreAddedAfterEachKindOfEnd() throws Exception {
    diagram.open(
        """
        OB 1
        SEGMENT 1
              :JU  PB 1
        SEGMENT 2 Two
              :JU  PB 2
              :***
        SEGMENT 3 Three
              :JU  PB 3
              :BE
        """);
    for (String call : List.of("PB 3", "PB 2", "PB 1")) {
      diagram.click(call);
      diagram.edit("segment", "", "After " + call);
      assertTrue(
          diagram
              .layer
              .canvas()
              .selected()
              .orElseThrow()
              .section()
              .heading()
              .endsWith("After " + call));
    }
    assertEquals("JU PB 1, ***, JU PB 2, ***, ***, JU PB 3, ***, BE", diagram.code());
    assertEquals(
        List.of("1", "2 After PB 1", "3 Two", "4 After PB 2", "5 Three", "6 After PB 3"),
        diagram
            .text()
            .lines()
            .filter(line -> line.startsWith("SEGMENT "))
            .map(line -> line.substring("SEGMENT ".length()))
            .toList());
    diagram.edit("rung", "Assign", "I 0.0", "Q 0.0");
    assertTrue(diagram.code().startsWith("JU PB 1, A I 0.0, = Q 0.0, ***"), diagram.code());
  }

  @Test
  void commentsAndLineEndsAreKept() throws Exception {
    String listing = SERIES.replace("I 1.0", "I 1.0    ; door").replace("\n", "\r\n");
    diagram.open(listing);
    diagram.click("I 1.0");
    diagram.edit("operand", "", "I 1.5");
    diagram.click("I 1.1");
    diagram.edit("contact", "Scan for 1", "I 1.2");
    diagram.click("I 1.1");
    diagram.edit("delete", "");
    assertEquals(listing.replace("I 1.0", "I 1.5").replace("I 1.1", "I 1.2"), diagram.text());
  }

  @Test
  void aRefusalStaysInTheDialog() throws Exception {
    diagram.open(SERIES);
    diagram.doubleClick("I 1.1");
    assertEquals("I 1.1", diagram.inDialog(Text.class).get(0).getText());
    diagram.answer("", "I 1.9");
    await(
        "the refusal",
        () ->
            diagram.inDialog(Label.class).stream()
                .anyMatch(label -> label.getText().contains("would have an error")));
    assertEquals(SERIES, diagram.text());
  }

  @Test
  void aRefusedEditKeepsWhatWasTypedAndCanBeCorrected() throws Exception {
    diagram.open(SERIES);
    diagram.click("Q 2.0");
    diagram.command("box");
    diagram.answer("Off-delay", "T 4", "KT 5.7");
    await(
        "the refusal",
        () ->
            diagram.inDialog(Label.class).stream()
                .anyMatch(label -> label.getText().contains("would have an error")));
    assertEquals(
        List.of("T 4", "KT 5.7"),
        diagram.inDialog(Text.class).stream().map(Text::getText).toList());
    assertEquals("Off-delay timer (SF)", diagram.inDialog(Combo.class).get(0).getText());
    assertEquals(SERIES, diagram.text());

    diagram.inDialog(Text.class).get(1).setText("KT 5.2");
    diagram.answer("Off-delay");
    await("the edit", () -> diagram.code().contains("L KT 5.2, SF T 4"));
  }

  @Test
  void commandsOfTheTextLeaveItAloneWhileItIsCovered() throws Exception {
    diagram.open(SERIES);
    diagram.click("I 1.1");
    diagram.command("org.s5workbench.ui.editor.toggleComment");
    diagram.command("org.eclipse.ui.edit.text.delete.line");
    assertEquals(SERIES, diagram.text());
  }
}
