package org.s5workbench.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Variable;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.ui.LiveValues;
import org.s5workbench.ui.tests.TestWorkbench;

class HaltedTest extends DebuggerFixture {
  private static final String STEP = "org.eclipse.debug.ui.commands.Step";
  private static final String PROGRAM =
      """
      OB 1
      SEGMENT 1
            :C  DB 5
            :JU FB 1
      NAME  :COUNT
      WORD  :DW 0
            :A  I 1.0
            :=  Q 4.0
      SEGMENT 2
            :NOP 0
            :BE
      FB 1
      NAME: COUNT
      DECL: WORD I W
            :L  =WORD
            :I  1
            :T  =WORD
            :BE
      DB 5
      0: KF = +41;
      """;

  private IFile file;
  private S5Target target;

  @BeforeEach
  void haltAtTheFirstStatement() throws Exception {
    file = debugger.program(PROGRAM);
    workbench.write(file.getProject(), "symbols.tsv", "I 1.0\tStart\tGreen button\n");
    target = debugger.launch(file, ILaunchManager.DEBUG_MODE, Speed.REAL_TIME, true);
    assertEquals(3, debugger.awaitLine());
  }

  @Test
  void theStepCommandsMoveTheMarker() throws Exception {
    assertEquals(4, debugger.step(STEP + "Over"));
    assertEquals(15, debugger.step(STEP + "Into"));
    await("the marker", () -> debugger.markedLine() == 15);
    assertEquals(
        List.of("FB 1 COUNT, segment 1, line 15", "OB 1, segment 1, line 4 [CYCLE]"),
        Stream.of(debugger.thread().getStackFrames()).map(Debugger::label).toList());
    IStackFrame[] frames = debugger.thread().getStackFrames();
    assertEquals("L", frames[0].getAdapter(Statement.class).getOperation());
    assertEquals(1, frames[1].getAdapter(Statement.class).getActuals().size());
    assertEquals(7, debugger.step(STEP + "Return"));
    assertEquals(10, debugger.step("org.s5workbench.debug.ui.stepSegment"));
    debugger.step("org.s5workbench.debug.ui.stepCycle");
    assertEquals("Between two cycles", Debugger.label(debugger.awaitHalt()));
    assertEquals(3, debugger.step(STEP + "Over"));
    ITextEditor editor = workbench.edit(file);
    IDocument document = TestWorkbench.document(editor);
    Adapters.adapt(editor, IRunToLineTarget.class)
        .runToLine(
            editor,
            new TextSelection(document, document.getLineOffset(16), 0),
            debugger.awaitHalt());
    assertEquals(17, debugger.awaitLine());
    assertEquals(1, workbench.page().getEditorReferences().length);
  }

  @Test
  void valuesAreShownChangedAndReformatted() throws Exception {
    debugger.awaitHalt().runToLine(file, 16);
    assertEquals("KF +41", debugger.value("ACCU 1"));
    debugger.step(STEP + "Into");
    assertTrue(debugger.variable("ACCU 1").hasValueChanged());
    assertFalse(debugger.variable("RLO").hasValueChanged());
    debugger.variable("ACCU 1").setValue("KH 00FF");
    debugger.step(STEP + "Into");
    S5Variable parameter = debugger.variable("=WORD: DB 5 DW 0");
    assertEquals("KF +255", parameter.getValue().getValueString());
    assertTrue(debugger.variable("DB 5").hasValueChanged());
    target.showAs(parameter.row().reading().orElseThrow().cell(), ConstantFormat.KY);
    assertEquals("KY 0,255", parameter.getValue().getValueString());
    assertFalse(parameter.verifyValue("70000"));
    assertEquals(Optional.of("DB 5 DW 0"), parameter.expression());
  }

  @Test
  void watchExpressionsAndTheHoverTakeSymbols() throws Exception {
    debugger.variable("I 1.0 -Start").setValue("1");
    assertEquals("1", watch("-Start").getValue().getValueString());
    assertEquals("KF +41", watch("DB 5 DW 0").getValue().getValueString());
    assertArrayEquals(new String[] {"DB 6 is not loaded."}, watch("DB 6").getErrorMessages());
    IDocument document = TestWorkbench.document(workbench.edit(file));
    assertEquals(
        Optional.of("I 1.0 -Start = 1"), LiveValues.at(document, PROGRAM.indexOf("I 1.0")));
  }

  private IWatchExpression watch(String text) {
    IWatchExpression watch =
        DebugPlugin.getDefault().getExpressionManager().newWatchExpression(text);
    watch.setExpressionContext(debugger.awaitHalt());
    await("the value of " + text, () -> !watch.isPending());
    return watch;
  }
}
