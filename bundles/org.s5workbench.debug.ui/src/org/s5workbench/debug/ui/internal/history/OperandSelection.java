package org.s5workbench.debug.ui.internal.history;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.breakpoints.RunningListings;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.debug.internal.model.S5Frame;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Value;
import org.s5workbench.debug.internal.model.Stepper;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.ui.internal.editor.EditorLine;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;

/** The project that a command is meant for, and the operand if one is selected. */
public record OperandSelection(IProject project, Optional<Variable> variable) {
  /**
   * From the editor's line, a variable, an expression, or else what is being debugged or edited.
   */
  public static Optional<OperandSelection> of(ExecutionEvent event) {
    IWorkbenchPart part = HandlerUtil.getActivePart(event);
    Optional<IFile> file = EditorLine.fileOf(part);
    if (file.isPresent()
        && ((ITextEditor) part).getSelectionProvider().getSelection()
            instanceof ITextSelection text) {
      return Optional.of(
          new OperandSelection(
              file.get().getProject(), onLine(file.get(), text.getStartLine() + 1)));
    }
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    Optional<Variable> variable = S5Value.of(selected).map(S5Value::row).flatMap(Row::variable);
    return project(HandlerUtil.getActiveEditor(event))
        .map(project -> new OperandSelection(project, variable));
  }

  /** The project of the selected CPU, of the latest simulator, of this editor, or the only one. */
  public static Optional<IProject> project(IEditorPart editor) {
    if (DebugUITools.getDebugContext() instanceof Stepper stepper && !stepper.isTerminated()) {
      return stepper.thread().program().project();
    }
    return S5Target.running().stream()
        .map(S5Target::project)
        .reduce((earlier, later) -> later)
        .or(() -> EditorLine.fileOf(editor).map(IFile::getProject))
        .or(
            () ->
                S5Projects.all().stream().findFirst().filter(only -> S5Projects.all().size() == 1));
  }

  /** A halted frame also knows formal operands, the open data block, and what DO makes. */
  private static Optional<Variable> onLine(IFile file, int line) {
    try {
      if (DebugUITools.getDebugContext() instanceof S5Frame frame
          && frame.isSuspended()
          && frame.thread().program().has(file)) {
        return frame.onLine(file, line).flatMap(Row::variable);
      }
    } catch (SimulationException ended) {
      return Optional.empty();
    }
    return S5Projects.lastProgram(file.getProject())
        .flatMap(program -> new RunningListings(new ProgramMap(program)).variableOn(file, line));
  }

  /** Empty if the user cancels the question. */
  public Optional<Variable> variableOrAsk(Shell shell, String title) {
    return variable.or(() -> new OperandDialog(shell, title, this).ask());
  }
}
