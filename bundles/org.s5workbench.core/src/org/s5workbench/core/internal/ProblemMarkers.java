package org.s5workbench.core.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.s5workbench.core.S5Projects;
import org.s5workbench.core.TextRange;
import org.s5workbench.step5.Problem;

/** Makes a project's markers match its problems, and leaves those alone that already do. */
final class ProblemMarkers {
  private final IProject project;
  private final Map<IFile, IDocument> documents = new HashMap<>();

  private record Mark(IResource resource, Map<String, Object> attributes) {}

  ProblemMarkers(IProject project) {
    this.project = project;
  }

  void show(List<Problem> problems, IProgressMonitor monitor) throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, problems.size());
    Set<Mark> missing = new LinkedHashSet<>();
    for (Problem problem : problems) {
      progress.split(1);
      missing.add(markOf(problem));
    }
    for (IMarker marker :
        project.findMarkers(S5Projects.PROBLEM_MARKER, false, IResource.DEPTH_INFINITE)) {
      if (!missing.remove(new Mark(marker.getResource(), new HashMap<>(marker.getAttributes())))) {
        marker.delete();
      }
    }
    for (Mark mark : missing) {
      mark.resource().createMarker(S5Projects.PROBLEM_MARKER, mark.attributes());
    }
  }

  private Mark markOf(Problem problem) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, problem.message());
    attributes.put(S5Projects.PROBLEM_ID, problem.id());
    attributes.put(
        IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    IFile file = S5Projects.fileOf(project, problem.file()).filter(IFile::exists).orElse(null);
    if (file == null) {
      attributes.put(IMarker.LOCATION, problem.file());
      return new Mark(project, attributes);
    }
    if (problem.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, problem.line());
      TextRange range =
          TextRange.of(problem, documents.computeIfAbsent(file, ProblemMarkers::read));
      if (range.length() > 0) {
        attributes.put(IMarker.CHAR_START, range.offset());
        attributes.put(IMarker.CHAR_END, range.end());
      }
    }
    return new Mark(file, attributes);
  }

  /** The text as an editor has it: with the file's own line ends, and no byte order mark. */
  private static IDocument read(IFile file) {
    try {
      return new Document(file.readString().replaceFirst("\\A\uFEFF", ""));
    } catch (CoreException unreadable) {
      return new Document();
    }
  }
}
