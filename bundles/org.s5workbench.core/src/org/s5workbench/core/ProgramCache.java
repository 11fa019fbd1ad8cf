package org.s5workbench.core;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** The last reading and compilation of one project. It lives as long as the project is open. */
final class ProgramCache {
  private static final QualifiedName KEY = new QualifiedName("org.s5workbench.core", "program");

  /** A file that is deleted and made again starts its count of modifications anew. */
  private record Stamp(long modifications, long time) {}

  private record Reading(
      Map<IPath, Stamp> stamps, Map<Path, Stamp> partners, LoadedProgram loaded) {}

  private final IProject project;
  private final StlCompiler compiler = new StlCompiler();
  private final AtomicBoolean requested = new AtomicBoolean();
  private volatile Reading reading;
  private volatile Program program;
  private LoadedProgram compiled;

  private ProgramCache(IProject project) {
    this.project = project;
  }

  static synchronized ProgramCache of(IProject project) throws ProjectException {
    try {
      // A renamed project takes its session properties along.
      if (project.getSessionProperty(KEY) instanceof ProgramCache cache
          && cache.project.equals(project)) {
        return cache;
      }
      var cache = new ProgramCache(project);
      project.setSessionProperty(KEY, cache);
      return cache;
    } catch (CoreException e) {
      throw notOpen(project, e);
    }
  }

  LoadedProgram loaded() throws ProjectException {
    Map<IPath, Stamp> stamps = stamps();
    Reading known = reading;
    if (known == null
        || !known.stamps().equals(stamps)
        || !known.partners().equals(partnerStamps(known.loaded()))) {
      LoadedProgram loaded = LoadedProgram.load(S5Projects.folderOf(project), Overrides.NONE);
      known = new Reading(stamps, partnerStamps(loaded), loaded);
      reading = known;
    }
    return known.loaded();
  }

  Program program(IProgressMonitor monitor, Consumer<Program> whenNew) throws ProjectException {
    Program fresh;
    synchronized (this) {
      LoadedProgram loaded = loaded();
      if (loaded == compiled) {
        return program;
      }
      SubMonitor progress = SubMonitor.convert(monitor, 2 * loaded.text().sources().size());
      fresh = loaded.compile(compiler, source -> progress.split(1));
      program = fresh;
      compiled = loaded;
    }
    whenNew.accept(fresh);
    return fresh;
  }

  Program preview(Source edited, IProgressMonitor monitor) throws ProjectException {
    LoadedProgram loaded = loaded();
    ProgramText text = loaded.text();
    boolean isPart =
        text.sources().stream().anyMatch(source -> source.name().equals(edited.name()));
    SubMonitor progress = SubMonitor.convert(monitor);
    return loaded
        .with(isPart ? text.replacing(edited) : text.plus(List.of(edited)))
        .compile(compiler, source -> progress.checkCanceled());
  }

  Optional<Program> last() {
    return Optional.ofNullable(program);
  }

  boolean firstRequest() {
    return program == null && !requested.getAndSet(true);
  }

  private Map<IPath, Stamp> stamps() throws ProjectException {
    Map<IPath, Stamp> stamps = new HashMap<>();
    try {
      project.accept(
          resource -> {
            if (resource instanceof IFile file && isPartOfProgram(file)) {
              stamps.put(
                  file.getLocation(),
                  new Stamp(file.getModificationStamp(), file.getLocalTimeStamp()));
            }
            return !resource.getName().startsWith(".") || resource == project;
          });
    } catch (CoreException e) {
      throw notOpen(project, e);
    }
    return stamps;
  }

  /** The other projects of the rack need not be in the workspace, so the disk is asked. */
  private static Map<Path, Stamp> partnerStamps(LoadedProgram loaded) {
    Map<Path, Stamp> stamps = new HashMap<>();
    for (Path folder : loaded.rack().partnerFolders()) {
      Stream.concat(
              Stream.of(SettingsFile.NAME, ProjectFolder.SYMBOLS).map(folder::resolve),
              listings(folder))
          .forEach(
              file ->
                  stamps.put(
                      file, new Stamp(file.toFile().length(), file.toFile().lastModified())));
    }
    return stamps;
  }

  private static Stream<Path> listings(Path folder) {
    try {
      return ProjectFolder.open(folder).listingFiles().stream();
    } catch (ProjectException reportedByTheCheck) {
      return Stream.empty();
    }
  }

  private static boolean isPartOfProgram(IFile file) {
    return ProjectFolder.isListing(file.getProjectRelativePath().toPath())
        || List.of(
                SettingsFile.NAME,
                ProjectFolder.SYMBOLS,
                ProjectFolder.EXTRAS,
                UnfinishedImport.JOURNAL)
            .contains(file.getName());
  }

  private static ProjectException notOpen(IProject project, CoreException cause) {
    return new ProjectException(
            Message.of("project-not-open", "%s: the project is not open", project.getName()))
        .because(cause);
  }
}
