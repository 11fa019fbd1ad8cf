package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.cpu.CpuView;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.tests.Launches;
import org.s5workbench.ui.tests.TestWorkbench;

/** What the panels say stays true when the program or the CPU changes under them. */
class StaleTextTest extends DebuggerFixture {
  private static final String FAULTY =
      "OB 1\n:C DB 10\n:T DW 9\n:A I 1.0\n:BE\nDB 10\n0: KH = 0;\n";

  private IProject launch(String listing) throws Exception {
    IFile file = debugger.program(listing);
    workbench.edit(file);
    debugger.launch(file, ILaunchManager.DEBUG_MODE, Speed.REAL_TIME, false);
    return file.getProject();
  }

  private void perform(Function<UserActions, UserAction> action) {
    Cpus.perform(debugger.thread(), action.apply(debugger.thread().actions()));
  }

  private static String istack() {
    return Widgets.visible(StyledText.class)
        .map(StyledText::getText)
        .filter(it -> it.contains("Control bits"))
        .findFirst()
        .orElse("")
        .replace('\u00A0', ' ');
  }

  private static Optional<Link> line(String part) {
    return Widgets.visible(Link.class).filter(it -> it.getText().contains(part)).findFirst();
  }

  private static void follow(String link) {
    await(link, () -> line(link).isPresent());
    var event = new Event();
    event.text = link;
    line(link).orElseThrow().notifyListeners(SWT.Selection, event);
  }

  private static boolean statusLineHas(String start) {
    return Widgets.visible(CLabel.class)
        .anyMatch(it -> it.getText() != null && it.getText().startsWith(start));
  }

  @Test
  void aStopIsNotBlamedOnAStatementThatCameAfterIt() throws Exception {
    IProject project = launch(FAULTY);
    assertEquals(3, debugger.awaitLine());
    await("the ISTACK", () -> istack().startsWith("TRAF"));

    await("the marker", () -> debugger.markedLine() == 3);
    var editor = (ITextEditor) workbench.page().getActiveEditor();
    TestWorkbench.document(editor).replace(FAULTY.indexOf("T DW 9"), 1, "L KB 0 ;");
    workbench.page().saveEditor(editor, false);
    await("the note", () -> istack().startsWith("Changed since this stop: OB 1."));
    assertTrue(istack().matches("(?s).*in the former OB 1, line 3 +:T DW 9.*"), istack());
    await("the I/O view", () -> line("Changed since this stop").isPresent());
    assertEquals(Optional.empty(), line("line 3"));
    assertEquals(-1, debugger.thread().getTopStackFrame().getLineNumber());
    await("the marker to go", () -> debugger.markedLine() == 0);

    workbench.write(project, "blocks/OB1.stl", FAULTY);
    await(
        "the old program",
        () -> debugger.thread().map().program().text().sources().get(0).text().equals(FAULTY));
    perform(actions -> actions.restart(Restart.COLD));
    await("the same stop anew", () -> istack().startsWith("TRAF") && !istack().contains("former"));
  }

  @Test
  void aTransferredDb1AsksForAColdRestart() throws Exception {
    IProject project = launch("OB 1\n:BE\n");
    workbench.page().showView(CpuView.ID);
    workbench.write(
        project,
        "blocks/DB1.stl",
        "DB 1\n0: KS = 'MASK01';\n3: KH = DE00;\n4: KF = +2;\n5: KH = EEEE;\n");
    await(
        "the status line",
        () -> statusLineHas("Transferred DB 1. DB 1 takes effect only after a cold restart."));
    follow("Cold Restart");
    await("the request to go", () -> line("cold restart").isEmpty());
    assertEquals("as configured", Widgets.row("Parameters in force").orElseThrow().getText(1));
  }

  @Test
  void theStatusLineForgetsAtTheNextKeyAndAtTheEnd() throws Exception {
    IProject project = launch("OB 1\n:BE\n");
    workbench.page().activate(workbench.page().getActiveEditor());
    workbench.write(project, "blocks/OB1.stl", "OB 1\n:A I 1.0\n:BE\n");
    await("the message", () -> statusLineHas("Transferred OB 1"));
    workbench.page().getWorkbenchWindow().getShell().notifyListeners(SWT.KeyDown, new Event());
    assertFalse(statusLineHas("Transferred"));

    workbench.write(project, "blocks/OB1.stl", "OB 1\n:NONSENSE\n:BE\n");
    await("the refusal", () -> statusLineHas("Not transferred"));
    Launches.endAll();
    await("the refusal to go", () -> !statusLineHas("Not transferred"));
  }

  @Test
  void heldValuesAndNewSymbolsShowInThePanels() throws Exception {
    IProject project = launch("OB 1\n:A I 1.0\n:= Q 4.0\n:= Q 5.0\n:BE\n");
    workbench.page().showView(CpuView.ID);
    Table outputs = IoPanel.in(workbench.page()).view().outputTable();
    perform(actions -> actions.hold(Variable.of(Operand.of(Area.QB, 4)), 1));
    await("the row", () -> outputs.getItem(0).getText(3).startsWith("held"));
    assertEquals("", outputs.getItem(1).getText(3));
    assertTrue(line("Held: QB 4 = KH 0001").isPresent());
    await("the CPU view", () -> Widgets.row("QB 4").isPresent());
    follow("Release All");
    await(
        "the release",
        () -> outputs.getItem(0).getText(3).isEmpty() && Widgets.row("Held values").isEmpty());

    workbench.write(project, "symbols.tsv", "Q 5.0\tHorn\t\n");
    await("the symbol", () -> outputs.getItem(1).getText(2).equals("Horn"));
  }
}
