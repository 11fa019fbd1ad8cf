package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.breakpoints.BreakpointLines;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.model.Statement;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.StopReport;
import org.s5workbench.ui.tests.TestWorkbench;

class BreakpointTest extends DebuggerFixture {
  private static final String PROGRAM =
      """
      OB 1
      SEGMENT 1
            :L  FW 10
            :L  KF +1
            :+F
            :T  FW 10
            :BE
      DB 5
      0: KH = 0000;
      """;

  @Test
  void standsOnlyOnStatementsAndFollowsEdits() throws Exception {
    IFile file = debugger.program(PROGRAM);
    ITextEditor editor = workbench.edit(file);
    assertEquals(OptionalInt.empty(), BreakpointLines.statementLine(file, PROGRAM, 9));
    Debugger.toggle(editor, 2);
    await("the breakpoint", () -> Debugger.breakpointLines(file).equals(List.of(3)));
    TestWorkbench.document(editor).replace(0, 0, "; a new first line\n");
    editor.doSave(null);
    await("the breakpoint to move", () -> Debugger.breakpointLines(file).equals(List.of(4)));
    Debugger.toggle(editor, 4);
    assertEquals(List.of(), Debugger.breakpointLines(file));
  }

  @Test
  void isStoredWithItsRule() throws Exception {
    IFile file = debugger.program(PROGRAM);
    var rule = new HaltRule("FW 10 > 5", "OB 1", 3);
    S5LineBreakpoint.create(file, 6).setRule(rule);
    file.getProject().close(null);
    await("the breakpoint to go", () -> S5LineBreakpoint.in(file).isEmpty());
    file.getProject().open(null);
    await("the breakpoint to come back", () -> !S5LineBreakpoint.in(file).isEmpty());
    assertEquals(rule, S5LineBreakpoint.in(file).get(0).rule());
    debugger.debug(file);
    assertEquals("KF +8", debugger.value("FW 10"));
  }

  @Test
  void isAddedDisabledSkippedAndRemovedWhileRunning() throws Exception {
    IFile file = debugger.program(PROGRAM);
    S5Target target = debugger.debug(file);
    debugger.awaitCycles();
    S5LineBreakpoint breakpoint = S5LineBreakpoint.create(file, 5);
    assertEquals(5, debugger.awaitLine());
    assertEquals("+F", breakpoint.getAdapter(Statement.class).getOperation());
    assertEquals("+F", debugger.awaitHalt().getAdapter(Statement.class).getOperation());
    assertArrayEquals(new IBreakpoint[] {breakpoint}, debugger.thread().getBreakpoints());
    breakpoint.setEnabled(false);
    target.resume();
    debugger.awaitCycles();
    breakpoint.setEnabled(true);
    debugger.awaitHalt();
    Debugger.breakpoints().setEnabled(false);
    target.resume();
    debugger.awaitCycles();
    Debugger.breakpoints().setEnabled(true);
    debugger.awaitHalt();
    breakpoint.delete();
    target.resume();
    debugger.awaitCycles();
  }

  @Test
  void staysWithItsStatementWhenTheRunningListingIsEdited() throws Exception {
    IFile file = debugger.program(PROGRAM);
    ITextEditor editor = workbench.edit(file);
    debugger.debug(file);
    TestWorkbench.document(editor).replace(PROGRAM.indexOf("      :L  FW"), 0, "      :NOP 0\n");
    S5LineBreakpoint fresh = S5LineBreakpoint.create(file, 3);
    assertEquals("OB1.stl, line 3 (not in the running program)", Debugger.label(fresh));
    S5LineBreakpoint.create(file, 6);
    assertEquals(
        "OB 1, segment 1, line 6 [CYCLE] (edited since the launch)",
        Debugger.label(debugger.awaitHalt()));
    assertEquals("KF +1", debugger.value("ACCU 1"));
  }

  @Test
  void aStopShowsItsCauseAndStatement() throws Exception {
    IFile file = debugger.program(PROGRAM.replace(":T  FW 10", ":C  DB 5\n      :T  DW 7"));
    S5Target target = debugger.debug(file);
    assertEquals(7, debugger.awaitLine());
    StopReport stop = debugger.thread().trouble().orElseThrow();
    assertTrue(Debugger.label(debugger.thread()).contains("STOP: " + stop.cause()));
    assertEquals(stop.cause(), debugger.value("Cause " + stop.code()));
    assertFalse(debugger.thread().canStepOver());
    S5LineBreakpoint.create(file, 3);
    target.perform(0, debugger.thread().actions().restart(Restart.COLD));
    assertEquals(3, debugger.awaitLine());
  }

  @Test
  void theErrorBreakpointHaltsOnAHandledError() throws Exception {
    IFile file =
        debugger.program(
            PROGRAM.replace(":T  FW 10", ":C  DB 5\n      :T  DW 7") + "OB 32\n      :BE\n");
    debugger.debug(file);
    debugger.awaitCycles();
    debugger.command("org.s5workbench.debug.ui.breakOnErrors");
    debugger.awaitHalt();
    assertArrayEquals(Debugger.breakpoints().getBreakpoints(), debugger.thread().getBreakpoints());
    assertEquals(7, debugger.thread().getStackFrames()[1].getLineNumber());
  }
}
