package org.s5workbench.debug.internal.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** A launch that compiles what it needs itself, and tells the user if it is refused. */
public abstract class S5Launcher extends LaunchConfigurationDelegate {
  /** Saves what is to be launched, and refuses it if it cannot be. */
  protected abstract void check(ILaunchConfiguration configuration, IProgressMonitor monitor)
      throws CoreException;

  @Override
  public final boolean preLaunchCheck(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
      throws CoreException {
    try {
      check(configuration, monitor);
      return true;
    } catch (LaunchRefusal refusal) {
      tell(refusal);
      return false;
    }
  }

  /** A refusal is no defect, so it is shown in a dialog and not written to the error log. */
  static void tell(LaunchRefusal refusal) throws CoreException {
    if (!new LaunchUi.Refuse(refusal).ask()) {
      throw refusal;
    }
  }

  @Override
  public final boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
