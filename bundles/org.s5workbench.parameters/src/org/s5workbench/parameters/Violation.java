package org.s5workbench.parameters;

import org.eclipse.emf.ecore.EAttribute;
import org.s5workbench.step5.Message;

/**
 * A wrong value or a forbidden combination in a parameter set.
 *
 * @param attribute the field at which to show it
 * @param allowed what would be right, as a clause
 */
public record Violation(EAttribute attribute, Message problem, String allowed) {
  public String message() {
    return problem.text() + "; " + allowed;
  }

  /** The same, as found in a block. */
  public ParameterFault at(int byteOffset, CpuError error) {
    return new ParameterFault(byteOffset, problem, allowed, error);
  }
}
