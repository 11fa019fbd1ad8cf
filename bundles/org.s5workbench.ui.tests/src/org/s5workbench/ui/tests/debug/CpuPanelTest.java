package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IMemoryBlockRetrieval;
import org.eclipse.debug.core.model.IMemoryBlockRetrievalExtension;
import org.eclipse.debug.core.model.MemoryByte;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.cpu.CpuView;
import org.s5workbench.sim.Mode;

class CpuPanelTest extends DebuggerFixture {
  @Test
  void theSwitchesWorkTheCpuAndOutputsAreForcedInStop() throws Exception {
    IFile file = debugger.program("OB 1\n:A I 1.0\n:= Q 4.0\n:BE\nOB 31\n:L KF +7\n:BE\n");
    S5Target target = debugger.launch(file, ILaunchManager.RUN_MODE, Speed.FLAT_OUT, false);
    workbench.page().showView(CpuView.ID);
    await(
        "the parameter",
        () ->
            Widgets.row("Cycle monitoring time")
                .filter(it -> it.getText(1).equals("70 ms (configured: 200 ms)"))
                .isPresent());
    Widgets.click("STOP");
    await("STOP", () -> debugger.thread().mode() == Mode.STOP);
    Cpus.perform(
        debugger.thread(),
        debugger
            .thread()
            .actions()
            .toggle(new Cell.Terminal(target.map().io().outputs().get(0), false)));
    IoPanel.in(workbench.page()).awaitOutput("Q 4.0", "1");
    await(
        "the switch",
        () ->
            Widgets.visible(Button.class)
                .anyMatch(it -> it.getText().equals("STOP") && it.getSelection()));
    Widgets.click("RUN");
    await("RUN", () -> debugger.thread().mode() == Mode.RUN);
    IoPanel.in(workbench.page()).awaitOutput("Q 4.0", "0");
    Widgets.click("Power Off");
    await("no power", () -> debugger.thread().mode() == Mode.STOP);
    Widgets.click("Power On");
    await("the automatic restart", () -> debugger.thread().mode() == Mode.RUN);
  }

  @Test
  void theIstackComesForwardAndLeadsToTheStatement() throws Exception {
    IFile file = debugger.program("OB 1\n:C DB 10\n:T DW 9\n:BE\nDB 10\n0: KH = 0;\n");
    debugger.launch(file, ILaunchManager.RUN_MODE, Speed.FLAT_OUT, false);
    Supplier<Optional<StyledText>> istack =
        () ->
            Widgets.visible(StyledText.class)
                .filter(it -> it.getText().startsWith("TRAF: "))
                .findFirst();
    await("the ISTACK", () -> istack.get().isPresent());
    StyledText text = istack.get().orElseThrow();
    text.setCaretOffset(text.getText().indexOf("OB 1, line 3"));
    var enter = new Event();
    enter.character = SWT.CR;
    text.notifyListeners(SWT.KeyDown, enter);
    var editor = (ITextEditor) workbench.page().getActiveEditor();
    assertEquals(2, ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());
  }

  @Test
  void memoryIsShownAndChangedByAbsoluteAddress() throws Exception {
    S5Target target =
        debugger.launch(
            debugger.program("OB 1\n:BE\nDB 10\n0: KH = 1234;\n"),
            ILaunchManager.DEBUG_MODE,
            Speed.FLAT_OUT,
            true);
    var memory =
        (IMemoryBlockRetrievalExtension)
            debugger.awaitHalt().getAdapter(IMemoryBlockRetrieval.class);
    var block = memory.getExtendedMemoryBlock("DB 10", null);
    assertEquals(
        block.getStartAddress(),
        memory.getExtendedMemoryBlock("DB 10 DW 0", null).getStartAddress());
    MemoryByte[] header = block.getBytesFromOffset(BigInteger.valueOf(-5), 1);
    assertEquals(List.of(0x70, 0x70), Stream.of(header).map(it -> (int) it.getValue()).toList());
    block.setValue(BigInteger.ZERO, new byte[] {0x56});
    assertEquals(0x5634, Widgets.read(target, "DB 10 DW 0"));
    assertFalse(
        memory
            .getExtendedMemoryBlock("8 0000", null)
            .getBytesFromOffset(BigInteger.ZERO, 1)[0]
            .isReadable());
    assertEquals(
        "DB 11 is not loaded.",
        assertThrows(DebugException.class, () -> memory.getExtendedMemoryBlock("DB 11", null))
            .getMessage());
  }
}
