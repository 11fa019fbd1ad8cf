package org.s5workbench.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

/** The S5 projects of the workspace and their programs. May be called from any thread. */
public final class S5Projects {
  public static final String NATURE = "org.s5workbench.core.nature";
  public static final String PROBLEM_MARKER = "org.s5workbench.core.problem";

  /** The attribute of such a marker that holds the id of its problem. */
  public static final String PROBLEM_ID = "id";

  /** Is called in the thread that compiled, which is seldom the UI thread. */
  public interface Listener {
    void programChanged(IProject project, Program program);
  }

  private static final List<Listener> LISTENERS = new CopyOnWriteArrayList<>();

  private S5Projects() {}

  /** Makes a workspace project of a project folder, in place, or finds the one that it is. */
  public static IProject open(Path folder, IProgressMonitor monitor) throws CoreException {
    return ProjectOpener.open(folder, monitor);
  }

  /** Whether the project is open and has the S5 nature. */
  public static boolean isS5(IProject project) {
    try {
      return project.isOpen() && project.hasNature(NATURE);
    } catch (CoreException closedMeanwhile) {
      return false;
    }
  }

  public static List<IProject> all() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(S5Projects::isS5)
        .toList();
  }

  /** The saved text of the program. It is read again only when a file has changed. */
  public static LoadedProgram loaded(IProject project) throws ProjectException {
    return ProgramCache.of(project).loaded();
  }

  /** The saved program. It compiles what has changed, so keep it off the UI thread. */
  public static Program program(IProject project) throws ProjectException {
    return program(project, null);
  }

  /** As {@link #program(IProject)}, with progress and cancel. */
  public static Program program(IProject project, IProgressMonitor monitor)
      throws ProjectException {
    return ProgramCache.of(project).program(monitor, program -> announce(project, program));
  }

  /** The program as it would be with this listing, such as that of an unsaved editor. */
  public static Program preview(IProject project, Source edited, IProgressMonitor monitor)
      throws ProjectException {
    return ProgramCache.of(project).preview(edited, monitor);
  }

  /**
   * The program as last compiled, without waiting. If there is none yet, it is compiled in the
   * background, and the listeners are told.
   */
  public static Optional<Program> lastProgram(IProject project) {
    try {
      ProgramCache cache = ProgramCache.of(project);
      if (cache.firstRequest()) {
        Job.createSystem(
                "Reading " + project.getName(),
                monitor -> {
                  compileQuietly(project, monitor);
                })
            .schedule();
      }
      return cache.last();
    } catch (ProjectException closed) {
      return Optional.empty();
    }
  }

  private static void compileQuietly(IProject project, IProgressMonitor monitor) {
    try {
      program(project, monitor);
    } catch (ProjectException e) {
      // The builder shows this as a marker.
    }
  }

  /** The file that the name of a {@link Source}, or the file of a {@link Problem}, stands for. */
  public static Optional<IFile> fileOf(IProject project, String sourceName) {
    IPath root = project.getLocation();
    IPath path = IPath.fromOSString(sourceName);
    return root != null && root.isPrefixOf(path) && !root.equals(path)
        ? Optional.of(project.getFile(path.makeRelativeTo(root)))
        : Optional.empty();
  }

  /** The name that this file has as a {@link Source}. */
  public static String sourceName(IFile file) {
    IPath root = file.getProject().getLocation();
    return (root == null ? file.getFullPath() : root.append(file.getProjectRelativePath()))
        .toOSString();
  }

  /** The folder of a project that exists. */
  public static Path folderOf(IProject project) {
    return project.getLocation().toPath();
  }

  public static void addListener(Listener listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Listener listener) {
    LISTENERS.remove(listener);
  }

  private static void announce(IProject project, Program program) {
    LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.programChanged(project, program)));
  }
}
