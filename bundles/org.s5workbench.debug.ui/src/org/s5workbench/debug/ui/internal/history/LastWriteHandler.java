package org.s5workbench.debug.ui.internal.history;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.debug.internal.model.Stepper;

/** Goes back to the last write of the selected operand, or asks for one. */
public final class LastWriteHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Optional<OperandSelection> choice = OperandSelection.of(event);
    if (choice.isPresent() && DebugUITools.getDebugContext() instanceof Stepper selected) {
      Stepper cpu =
          selected.target().threads().stream()
              .filter(
                  thread -> thread.program().project().equals(Optional.of(choice.get().project())))
              .findFirst()
              .orElse(selected.thread());
      choice
          .get()
          .variable()
          .or(
              () ->
                  new OperandDialog(
                          HandlerUtil.getActiveShell(event), "Go Back to Last Write", choice.get())
                      .ask())
          .ifPresent(cpu::goBackToLastWrite);
    }
    return null;
  }
}
