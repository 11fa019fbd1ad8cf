package org.s5workbench.core;

import org.eclipse.jface.text.source.Annotation;
import org.s5workbench.step5.Problem;

/** The mark of a problem in an editor's text. */
public final class ProblemAnnotation extends Annotation {
  private final Problem problem;

  public ProblemAnnotation(Problem problem) {
    super(
        "org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning"),
        false,
        problem.message());
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
