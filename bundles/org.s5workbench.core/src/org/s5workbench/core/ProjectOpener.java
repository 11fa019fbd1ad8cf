package org.s5workbench.core;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UserFiles;
import org.s5workbench.project.output.RealPaths;

/** Brings a project folder into the workspace, where it lies. */
final class ProjectOpener {
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Path folder;
  private IProject project;

  private ProjectOpener(Path folder) {
    this.folder = RealPaths.of(folder);
  }

  static IProject open(Path folder, IProgressMonitor monitor) throws CoreException {
    if (!ProjectFolder.isProject(folder)) {
      throw new CoreException(
          Status.error(folder + " is not an S5 project folder: it has no " + SettingsFile.NAME));
    }
    refuseNewerFormat(folder);
    var opener = new ProjectOpener(folder);
    opener.workspace.run((ICoreRunnable) opener::run, monitor);
    return opener.project;
  }

  /** Opening would write into the folder. Other faults are mended in the editors. */
  private static void refuseNewerFormat(Path folder) throws CoreException {
    try {
      if (SettingsFile.isNewer(UserFiles.readText(folder.resolve(SettingsFile.NAME)))) {
        ProjectFolder.open(folder);
      }
    } catch (ProjectException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }

  private void run(IProgressMonitor monitor) throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, "Opening " + folder.getFileName(), 5);
    project = known().orElse(null);
    if (project != null
        && !Files.exists(folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
      // The folder was replaced since it was last open.
      project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
      project = null;
    }
    if (project == null) {
      create(progress.split(1));
    }
    project.open(progress.split(1));
    project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
    if (!project.hasNature(S5Projects.NATURE)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(S5Projects.NATURE), Stream.of(description.getNatureIds()))
              .toArray(String[]::new));
      project.setDescription(description, progress.split(1));
    }
    if (!StandardCharsets.UTF_8.name().equals(project.getDefaultCharset(false))) {
      project.setDefaultCharset(StandardCharsets.UTF_8.name(), progress.split(1));
    }
  }

  private Optional<IProject> known() {
    return Stream.of(workspace.getRoot().getProjects())
        .filter(other -> other.getLocation() != null)
        .filter(other -> RealPaths.of(other.getLocation().toPath()).equals(folder))
        .findFirst();
  }

  private void create(IProgressMonitor monitor) throws CoreException {
    String name = folder.getFileName().toString();
    // Eclipse insists that a folder directly in the workspace is the project of that very name.
    boolean inWorkspace = home().equals(folder.getParent());
    project = workspace.getRoot().getProject(inWorkspace ? name : freeName(name));
    if (project.exists()) {
      project.open(null);
      IProjectDescription renamed = project.getDescription();
      renamed.setName(freeName(name));
      project.move(renamed, IResource.FORCE | IResource.SHALLOW, null);
    }
    IProjectDescription description = workspace.newProjectDescription(project.getName());
    description.setLocation(inWorkspace ? null : IPath.fromPath(folder));
    project.create(description, monitor);
  }

  private String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; isTaken(name); number++) {
      name = wanted + "-" + number;
    }
    return name;
  }

  private boolean isTaken(String name) {
    return Files.exists(home().resolve(name))
        || Stream.of(workspace.getRoot().getProjects())
            .anyMatch(other -> other.getName().equalsIgnoreCase(name));
  }

  private Path home() {
    return RealPaths.of(workspace.getRoot().getLocation().toPath());
  }
}
