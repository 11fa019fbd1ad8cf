package org.s5workbench.core.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Problem;

/** Checks the program after each change. The project's compiler redoes only what is affected. */
public final class S5Builder extends IncrementalProjectBuilder {
  static final String ID = "org.s5workbench.core.builder";

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, "Checking " + getProject().getName(), 10);
    try {
      Encodings.adopt(getProject(), getDelta(getProject()));
      new ProblemMarkers(getProject()).show(problems(progress.split(9)), progress.split(1));
    } catch (OperationCanceledException e) {
      forgetLastBuiltState();
      throw e;
    }
    return partners();
  }

  /** A change in another project of the rack has this one checked again. */
  private IProject[] partners() {
    try {
      List<Path> folders = S5Projects.loaded(getProject()).rack().partnerFolders();
      return S5Projects.all().stream()
          .filter(other -> folders.contains(S5Projects.folderOf(other)))
          .toArray(IProject[]::new);
    } catch (ProjectException shownAsMarker) {
      return new IProject[0];
    }
  }

  private List<Problem> problems(IProgressMonitor monitor) {
    try {
      return S5Projects.program(getProject(), monitor).problems();
    } catch (ProjectException e) {
      return List.of(e.problem());
    }
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    getProject().deleteMarkers(S5Projects.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE);
  }

  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return getProject();
  }
}
