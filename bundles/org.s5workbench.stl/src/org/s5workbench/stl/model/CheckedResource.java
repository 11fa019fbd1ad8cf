package org.s5workbench.stl.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.step5.Problem;

/** A resource that knows the problems of its objects. Validation asks here. */
public interface CheckedResource {
  /** Those of the object's own line; for a root, those that have no line with an object. */
  List<Problem> problemsOf(EObject object);

  /** Sorts the problems of the text that a model writes by their objects. */
  static Map<EObject, List<Problem>> byObject(TextModel<?> model, List<Problem> problems) {
    List<EObject> objects = problems.isEmpty() ? List.of() : model.objectsByLine();
    return problems.stream()
        .collect(
            Collectors.groupingBy(
                problem ->
                    problem.line() > 0 && problem.line() <= objects.size()
                        ? objects.get(problem.line() - 1)
                        : model.root()));
  }
}
