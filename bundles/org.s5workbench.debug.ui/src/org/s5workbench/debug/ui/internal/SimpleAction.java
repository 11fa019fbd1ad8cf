package org.s5workbench.debug.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** An action that runs what it is given. */
public final class SimpleAction extends Action {
  private final Runnable work;

  public SimpleAction(String text, Runnable work) {
    this(text, AS_PUSH_BUTTON, work);
  }

  private SimpleAction(String text, int style, Runnable work) {
    super(text, style);
    this.work = work;
  }

  public static IAction checkBox(String text, boolean checked, Runnable work) {
    var action = new SimpleAction(text, AS_CHECK_BOX, work);
    action.setChecked(checked);
    return action;
  }

  @Override
  public void run() {
    work.run();
  }
}
