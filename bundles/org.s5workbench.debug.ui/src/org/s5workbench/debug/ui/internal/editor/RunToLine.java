package org.s5workbench.debug.ui.internal.editor;

import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.s5workbench.debug.internal.model.Stepper;
import org.s5workbench.debug.ui.internal.StatusMessage;

/** Run to Line in the STL editor. */
public final class RunToLine implements IRunToLineTarget {
  @Override
  public boolean canRunToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    return target instanceof Stepper stepper
        && stepper.canStep()
        && EditorLine.of(part, selection)
            .filter(at -> stepper.thread().program().has(at.file()))
            .isPresent();
  }

  @Override
  public void runToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    if (target instanceof Stepper stepper
        && EditorLine.of(part, selection)
            .filter(at -> stepper.runToLine(at.file(), at.line()))
            .isEmpty()) {
      StatusMessage.complain(part.getSite(), "The running program has no statement in this line.");
    }
  }
}
