package org.s5workbench.ui.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.FileStatusContext;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.RefactoringStatusContext;
import org.eclipse.ltk.core.refactoring.RefactoringStatusEntry;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.s5workbench.core.S5Projects;
import org.s5workbench.core.TextBuffers;
import org.s5workbench.model.text.Edit;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;
import org.s5workbench.step5.Problem;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** Turns new texts of a project's files into one change, and problems into its status. */
public final class ProjectEdits {
  private final IProject project;
  private final Map<Path, String> oldTexts = new HashMap<>();

  public ProjectEdits(IProject project) {
    this.project = project;
  }

  /** Reads through the file buffer, since the edits are applied to that text. */
  public String read(Path path) throws ProjectException {
    if (!oldTexts.containsKey(path)) {
      // A buffer would read bytes that are not valid as question marks.
      UserFiles.readText(path);
      ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
      IPath location = file(path).getFullPath();
      try {
        buffers.connect(location, LocationKind.IFILE, null);
        try {
          ITextFileBuffer buffer = buffers.getTextFileBuffer(location, LocationKind.IFILE);
          // No build may have told Eclipse the file's encoding yet.
          TextBuffers.align(buffer);
          oldTexts.put(path, buffer.getDocument().get());
        } finally {
          buffers.disconnect(location, LocationKind.IFILE, null);
        }
      } catch (CoreException e) {
        throw new ProjectException(path, "unreadable-file", "cannot be read: %s", e.getMessage())
            .because(e);
      }
    }
    return oldTexts.get(path);
  }

  /** An error forbids the change. Each entry shows its line. */
  public RefactoringStatus status(List<Problem> problems) {
    var status = new RefactoringStatus();
    for (Problem problem : problems) {

      status.addEntry(
          new RefactoringStatusEntry(
              problem.isError() ? RefactoringStatus.FATAL : RefactoringStatus.WARNING,
              ProblemsDialog.place(problem) + ": " + problem.message(),
              S5Projects.fileOf(project, problem.file())
                  .map(file -> context(file, problem))
                  .orElse(null)));
    }
    return status;
  }

  private RefactoringStatusContext context(IFile file, Problem problem) {
    try {
      return new FileStatusContext(
          file,
          new Document(read(Path.of(problem.file())))
              .getLineInformation(Math.max(0, problem.line() - 1)));
    } catch (BadLocationException | ProjectException noSuchLine) {
      return null;
    }
  }

  /**
   * @param newTexts of files that were {@link #read}
   */
  public CompositeChange change(String name, Map<Path, String> newTexts) {
    return change(name, newTexts, AtomicFileChange::new);
  }

  public CompositeChange change(
      String name, Map<Path, String> newTexts, Function<IFile, TextFileChange> maker) {
    var all = new WholeChange(name);
    newTexts.forEach(
        (path, text) -> {
          TextFileChange change = maker.apply(file(path));
          // With some files saved and others not, the program would be neither the old nor the new.
          change.setSaveMode(TextFileChange.FORCE_SAVE);
          change.setEdit(AtomicFileChange.textEdit(byLine(oldTexts.get(path), text)));
          all.add(change);
        });
    return all;
  }

  /** One edit for each changed line, so that markers on the others stay in place. */
  private static List<Edit> byLine(String from, String to) {
    String[] oldLines = from.split("\n", -1);
    String[] newLines = to.split("\n", -1);
    if (oldLines.length != newLines.length) {
      return List.of(Edit.between(0, from, to));
    }
    List<Edit> edits = new ArrayList<>();
    int offset = 0;
    for (int line = 0; line < oldLines.length; line++) {
      if (!oldLines[line].equals(newLines[line])) {
        edits.add(Edit.between(offset, oldLines[line], newLines[line]));
      }
      offset += oldLines[line].length() + 1;
    }
    return edits;
  }

  private IFile file(Path path) {
    return S5Projects.fileOf(project, path.toString()).orElseThrow();
  }

  /** The preview lets the user leave files out, which would change the program. */
  private static final class WholeChange extends CompositeChange {
    WholeChange(String name) {
      super(name);
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
      return Stream.of(getChildren()).allMatch(Change::isEnabled)
          ? super.isValid(monitor)
          : RefactoringStatus.createFatalErrorStatus(
              "No file may be left out: the program would no longer be the same.");
    }
  }
}
