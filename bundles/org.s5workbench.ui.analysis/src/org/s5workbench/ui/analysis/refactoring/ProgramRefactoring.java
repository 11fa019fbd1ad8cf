package org.s5workbench.ui.analysis.refactoring;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.scenario.RefactoringTexts;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.forms.AtomicFileChange;
import org.s5workbench.ui.forms.ProjectEdits;

/** Carries a plan out on the saved files of a project. */
final class ProgramRefactoring extends Refactoring {
  private final IProject project;
  private final Map<Path, String> newTexts = new LinkedHashMap<>();
  private final Map<IFile, IFile> moves = new LinkedHashMap<>();
  private Plan plan;
  private ProjectEdits edits;

  ProgramRefactoring(IProject project) {
    this.project = project;
  }

  void setPlan(Plan newPlan) {
    plan = newPlan;
  }

  @Override
  public String getName() {
    return plan == null ? "Refactoring" : plan.name();
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, "Proving the change on the machine code", 4);
    Optional<String> unsaved = Analyses.unsavedFile(project);
    if (unsaved.isPresent()) {
      return RefactoringStatus.createFatalErrorStatus(
          unsaved.get() + " has unsaved changes; save it first.");
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
    edits = new ProjectEdits(project);
    newTexts.clear();
    moves.clear();
    try {
      Program program = S5Projects.program(project, progress.split(1));
      ProjectFolder folder = ProjectFolder.open(S5Projects.folderOf(project));
      var result = plan.work().apply(new Refactorings(program, RefactoringTexts.of(folder)));
      progress.split(2);
      for (String name : result.files()) {
        Path path = Path.of(S5Projects.sourceName(file(name)));
        newTexts.put(path, result.apply(name, edits.read(path)));
      }
      planMoves(result.moves());
      RefactoringStatus status = edits.status(result.conflicts());
      if (!result.isRefused() && newTexts.isEmpty()) {
        status.addFatalError("Nothing would change: no file of the project names it.");
      }
      return status;
    } catch (ProjectException e) {
      return RefactoringStatus.createFatalErrorStatus(e.getMessage());
    }
  }

  /**
   * Where a file would take the name of another, that one takes its text instead. Open editors
   * cannot follow files that exchange their names.
   */
  private void planMoves(Map<String, String> newNames) throws ProjectException {
    Map<Path, String> texts = Map.copyOf(newTexts);
    for (String name : newNames.keySet()) {
      String holder = newNames.get(name);
      if (!newNames.containsKey(holder)) {
        String free = holder;
        holder = firstOfChain(name, newNames);
        if (file(free).exists()) {
          throw new ProjectException(free + ": this name is taken");
        }
        moves.put(file(holder), file(free));
      }
      newTexts.put(Path.of(holder), texts.get(Path.of(name)));
    }
  }

  private static String firstOfChain(String name, Map<String, String> newNames) {
    return newNames.keySet().stream()
        .filter(old -> newNames.get(old).equals(name))
        .findFirst()
        .map(old -> firstOfChain(old, newNames))
        .orElse(name);
  }

  private IFile file(String name) throws ProjectException {
    return S5Projects.fileOf(project, name)
        .orElseThrow(
            () ->
                new ProjectException(
                    name + ": the file would have to change, but lies outside the project"));
  }

  /** Only the texts; the caller renames these files afterwards. */
  CompositeChange textChanges(Map<IFile, IFile> renamed) {
    return edits.change(
        getName(),
        newTexts,
        file ->
            renamed.containsKey(file)
                ? new ChangeBeforeRename(file, renamed.get(file))
                : new AtomicFileChange(file));
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    CompositeChange all = textChanges(moves);
    moves.forEach(
        (from, to) -> all.add(new RenameResourceChange(from.getFullPath(), to.getName())));
    return all;
  }
}
