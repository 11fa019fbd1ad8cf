package org.s5workbench.ui.analysis.search;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.references.Hit;

/** Searches one project for the references to an operand, block or symbol. */
final class ReferenceQuery implements ISearchQuery {
  private final IProject project;
  private final String text;
  private final Limit limit;
  private final ReferenceResult result;

  ReferenceQuery(IProject project, String text, Limit limit) {
    this.project = project;
    this.text = text;
    this.limit = limit;
    result = new ReferenceResult(this, project);
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    try {
      Analysis analysis = Analyses.of(project, monitor);
      Address address = analysis.parse(text);
      List<Hit> hits = Hit.to(analysis, address).stream().filter(limit::admits).toList();
      result.show(
          "%s in %s: %s%s%s"
              .formatted(
                  Hit.title(analysis, address),
                  project.getName(),
                  Hit.tally(hits, limit.noun()),
                  Analyses.caveat(analysis.program()),
                  Analyses.unsavedFile(project)
                      .map(file -> " \u2013 without unsaved changes")
                      .orElse("")),
          hits);
    } catch (ProjectException | NotationException e) {
      result.show(e.getMessage(), List.of());
    }
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return "Searching for " + text;
  }

  @Override
  public boolean canRerun() {
    return true;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }
}
