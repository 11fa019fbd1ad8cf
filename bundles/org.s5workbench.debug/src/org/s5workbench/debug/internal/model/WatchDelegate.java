package org.s5workbench.debug.internal.model;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IExpression;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.NotationException;

/** Evaluates the expressions of the Expressions view. */
public final class WatchDelegate implements IWatchExpressionDelegate {
  private record Result(String getExpressionText, IValue getValue, String... getErrorMessages)
      implements IWatchExpressionResult {
    @Override
    public boolean hasErrors() {
      return getErrorMessages.length > 0;
    }

    @Override
    public DebugException getException() {
      return null;
    }
  }

  @Override
  public void evaluateExpression(
      String text, IDebugElement context, IWatchExpressionListener listener) {
    Job.createSystem(
            "Evaluating " + text,
            monitor -> {
              listener.watchEvaluationFinished(evaluate(text, context));
            })
        .schedule();
  }

  /** Evaluates all watch expressions again. The platform does that only at a halt. */
  static void evaluateAll() {
    for (IExpression expression :
        DebugPlugin.getDefault().getExpressionManager().getExpressions()) {
      if (expression instanceof IWatchExpression watch && watch.isEnabled()) {
        watch.evaluate();
      }
    }
  }

  /** Null while there is no frame to evaluate in. */
  private static IWatchExpressionResult evaluate(String text, IDebugElement context) {
    S5Frame frame = null;
    if (context instanceof S5Frame selected) {
      frame = selected;
    } else if (context instanceof S5Thread thread) {
      frame = thread.getTopStackFrame();
    }
    if (frame == null || !frame.isSuspended()) {
      return null;
    }
    try {
      return new Result(text, frame.evaluate(text));
    } catch (NotationException | SimulationException e) {
      return new Result(text, null, S5Debug.sentence(e.getMessage()));
    }
  }
}
