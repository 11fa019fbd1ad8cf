package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint.Trigger;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.TracedOperands;
import org.s5workbench.debug.internal.trace.TimeAxis;
import org.s5workbench.debug.ui.internal.trace.TraceView;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

class HistoryTest extends DebuggerFixture {
  private static final String COMMAND = "org.s5workbench.debug.ui.";
  private static final Variable COUNT = Variable.of(Operand.of(Area.FW, 10));
  private static final String PROGRAM =
      """
      OB 1
            :L  FW 10
            :L  KF +1
            :+F
            :T  FW 10
            :AN F 0.0
            :S  Q 4.0
            :R  Q 4.0
            :BE
      """;

  @Test
  void aStoredWatchpointHaltsAndTheCommandsGoBackAndForth() throws Exception {
    IFile file = debugger.program(PROGRAM);
    S5Watchpoint.set(file.getProject(), COUNT, Trigger.WRITE);
    file.getProject().close(null);
    await("the watchpoint to go", () -> S5Watchpoint.all().isEmpty());
    file.getProject().open(null);
    await("the watchpoint to come back", () -> !S5Watchpoint.all().isEmpty());
    assertEquals("FW 10, on write", Debugger.label(S5Watchpoint.all().get(0)));
    S5Target target = debugger.debug(file);
    assertEquals(6, debugger.awaitLine());
    assertEquals(6, debugger.step("org.eclipse.debug.ui.commands.Resume"));
    assertEquals("FW 10 changed from 1 to 2 in OB 1, line 5", debugger.value("Note"));
    assertEquals(5, debugger.step(COMMAND + "stepBack"));
    assertEquals("KF +1", debugger.value("FW 10"));
    assertTrue(Debugger.label(target).endsWith("in the past)"));
    assertEquals(-1, debugger.step(COMMAND + "stepBackCycle"));
    assertEquals(6, debugger.step(COMMAND + "present"));
    assertEquals("KF +2", debugger.value("FW 10"));
  }

  @Test
  void attachesToARunningSimulatorAndLeavesItRunning() throws Exception {
    IFile file = debugger.program(PROGRAM);
    S5LineBreakpoint.create(file, 4);
    S5Target target = debugger.launch(file, ILaunchManager.RUN_MODE, Speed.REAL_TIME, false);
    for (int round = 0; round < 2; round++) {
      debugger.awaitCycles();
      workbench
          .page()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand(COMMAND + "attach", null);
      assertEquals(4, debugger.awaitLine());
      target.threads().get(0).getTopStackFrame().disconnect();
    }
    debugger.awaitCycles();
    assertFalse(target.getLaunch().isTerminated());
  }

  @Test
  void theTraceViewMeasuresAPulseWithinTheCycle() throws Exception {
    IFile file = debugger.program(PROGRAM);
    TracedOperands.set(file.getProject(), List.of(Variable.of(new Operand(Area.Q, 4, 0))));
    S5LineBreakpoint.create(file, 9);
    debugger.debug(file);
    debugger.awaitHalt();
    var view = (TraceView) workbench.page().showView(TraceView.ID);
    await(
        "the pulse",
        () -> view.diagram().trace().waveforms().stream().anyMatch(it -> it.size() == 3));
    press(view, SWT.ARROW_RIGHT, SWT.NONE);
    press(view, SWT.ARROW_RIGHT, SWT.SHIFT);
    var pulse = view.diagram().trace().waveforms().get(0);
    assertTrue(
        view.diagram()
            .measurement()
            .endsWith("B − A = " + TimeAxis.format(pulse.time(2) - pulse.time(1))));
    TracedOperands.set(file.getProject(), List.of());
    await("the row to go", () -> view.diagram().trace().waveforms().isEmpty());
  }

  private static void press(TraceView view, int key, int modifiers) {
    var event = new Event();
    event.keyCode = key;
    event.stateMask = modifiers;
    view.canvas().notifyListeners(SWT.KeyDown, event);
  }
}
