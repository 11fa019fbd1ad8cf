package org.s5workbench.debug.ui.internal.history;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.debug.internal.model.Stepper;

/** Goes back to the last write of the selected operand, or asks for one. */
public final class LastWriteHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Optional<OperandSelection> choice = OperandSelection.of(event);
    if (choice.isPresent() && DebugUITools.getDebugContext() instanceof Stepper selected) {
      Optional<IProject> project = choice.map(OperandSelection::project);
      Stepper cpu =
          selected.target().threads().stream()
              .filter(thread -> thread.program().project().equals(project))
              .findFirst()
              .orElse(selected.thread());
      choice
          .get()
          .variableOrAsk(HandlerUtil.getActiveShell(event), "Go Back to Last Write")
          .ifPresent(cpu::goBackToLastWrite);
    }
    return null;
  }
}
