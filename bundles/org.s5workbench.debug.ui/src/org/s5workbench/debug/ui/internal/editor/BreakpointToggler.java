package org.s5workbench.debug.ui.internal.editor;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetExtension2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.debug.internal.breakpoints.BreakpointLines;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.ui.internal.StatusMessage;
import org.s5workbench.project.ProjectException;

/** Sets and removes line breakpoints. With Shift it disables one, with Ctrl it edits one. */
public final class BreakpointToggler implements IToggleBreakpointsTargetExtension2 {
  @Override
  public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    return EditorLine.of(part, selection).isPresent();
  }

  @Override
  public boolean canToggleBreakpoints(IWorkbenchPart part, ISelection selection) {
    return canToggleLineBreakpoints(part, selection);
  }

  @Override
  public boolean canToggleBreakpointsWithEvent(
      IWorkbenchPart part, ISelection selection, Event event) {
    return canToggleLineBreakpoints(part, selection);
  }

  @Override
  public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection)
      throws CoreException {
    toggleBreakpointsWithEvent(part, selection, null);
  }

  @Override
  public void toggleBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
    toggleBreakpointsWithEvent(part, selection, null);
  }

  @Override
  public void toggleBreakpointsWithEvent(IWorkbenchPart part, ISelection selection, Event event)
      throws CoreException {
    Optional<EditorLine> asked = EditorLine.of(part, selection);
    if (asked.isEmpty()) {
      return;
    }
    ITextEditor editor = (ITextEditor) part;
    int keys = event == null ? 0 : event.stateMask & SWT.MODIFIER_MASK;
    Optional<S5LineBreakpoint> existing = asked.get().breakpointIn(editor);
    if (existing.isEmpty()) {
      placeInBackground(editor, asked.get());
    } else if (keys == SWT.MOD1) {
      new BreakpointDialog(editor.getSite().getShell(), existing.get()).open();
    } else if (keys == SWT.MOD2) {
      existing.get().setEnabled(!existing.get().isEnabled());
    } else {
      existing.get().delete();
    }
  }

  private static void placeInBackground(ITextEditor editor, EditorLine asked) {
    String text = EditorLine.documentOf(editor).get();
    Display display = Display.getCurrent();
    Job.createSystem(
            "Setting a breakpoint",
            monitor -> {
              try {
                OptionalInt line = BreakpointLines.statementLine(asked.file(), text, asked.line());
                display.asyncExec(() -> SafeRunner.run(() -> place(editor, asked.file(), line)));
              } catch (ProjectException e) {
                display.asyncExec(() -> StatusMessage.complain(editor.getSite(), e.getMessage()));
              }
            })
        .schedule();
  }

  private static void place(ITextEditor editor, IFile file, OptionalInt line) throws CoreException {
    if (editor.getDocumentProvider() == null) {
      return;
    }
    if (line.isEmpty()) {
      StatusMessage.complain(editor.getSite(), "A breakpoint needs a statement of a logic block.");
    } else if (new EditorLine(file, line.getAsInt()).breakpointIn(editor).isPresent()) {
      StatusMessage.complain(
          editor.getSite(),
          "The statement in line %d has a breakpoint already.".formatted(line.getAsInt()));
    } else {
      S5LineBreakpoint.create(file, line.getAsInt());
    }
  }

  @Override
  public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {}

  @Override
  public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {}
}
