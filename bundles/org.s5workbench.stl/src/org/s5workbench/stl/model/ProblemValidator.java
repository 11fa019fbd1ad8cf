package org.s5workbench.stl.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.s5workbench.model.Project;
import org.s5workbench.model.S5Package;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.Problem;

/**
 * Gives EMF and Xtext the problems that the check finds. The data of a diagnostic are the object
 * and the {@link Problem}.
 */
public final class ProblemValidator implements EValidator {
  public static void register() {
    EValidator.Registry.INSTANCE.put(S5Package.eINSTANCE, new ProblemValidator());
  }

  @Override
  public boolean validate(
      EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    if (object instanceof Project project) {
      // EMF's walk does not resolve proxies, and would pass over the files that are not loaded yet.
      project.eContents().forEach(EObject::eResource);
    }
    List<Problem> problems =
        object.eResource() instanceof CheckedResource resource
                && !(resource instanceof ListingResource listing && listing.model() == null)
            ? resource.problemsOf(object)
            : problemsWithoutFile(object);
    if (diagnostics != null) {
      for (Problem problem : problems) {
        diagnostics.add(
            new BasicDiagnostic(
                problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                S5Package.eNS_URI,
                0,
                problem.message(),
                new Object[] {object, problem}));
      }
    }
    return problems.isEmpty();
  }

  /** Without a program around it, only a statement's operation can be judged. */
  private static List<Problem> problemsWithoutFile(EObject object) {
    String operation =
        object instanceof Statement statement && !Resolver.isRaw(statement)
            ? statement.getOperation()
            : null;
    boolean known =
        operation == null
            || operation.equals(Spelling.SEGMENT_END)
            || Stream.of(Mnemonics.values())
                .anyMatch(
                    mnemonics -> !OperationTable.withMnemonic(operation, mnemonics).isEmpty());
    return known
        ? List.of()
        : List.of(
            Problem.inFile(
                Problem.Severity.ERROR,
                "",
                Message.of("unknown-operation", "'%s' is not a STEP 5 operation", operation)));
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(object, diagnostics, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }
}
