package org.s5workbench.ui.analysis.warnings;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.core.S5Projects;
import org.s5workbench.model.Project;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.model.SettingsText;
import org.s5workbench.ui.Editors;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.forms.AtomicFileChange;

/** Adds a warning to {@code warnings-off} in the project's settings. */
record TurnOff(IProject project, Warning warning)
    implements IMarkerResolution2, ICompletionProposal {
  @Override
  public String getLabel() {
    return "Turn off '" + warning.id() + "' in this project";
  }

  @Override
  public String getDescription() {
    return "Adds it to warnings-off in %s. The Warnings page of that file turns it on again."
        .formatted(SettingsFile.NAME);
  }

  @Override
  public Image getImage() {
    return S5Icon.PROJECT.image();
  }

  @Override
  public void run(IMarker marker) {
    apply(null);
  }

  @Override
  public void apply(IDocument listing) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IFile file = project.getFile(SettingsFile.NAME);
    try {
      var change = new AtomicFileChange(file);
      String text = change.getCurrentContent(null);
      var model = new SettingsText(S5Projects.sourceName(file), text);
      Project settings = model.root();
      if (settings.getWarningsOff().stream().noneMatch(warning.id()::equalsIgnoreCase)) {
        settings.getWarningsOff().add(warning.id());
        change.setEdit(AtomicFileChange.textEdit(model.edits()));
        change.initializeValidationData(null);
        var operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), getLabel());
        operation.run(null);
        if (!operation.changeExecuted()) {
          throw new ProjectException(
              operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        }
      }
      // Settings with unsaved changes stay unsaved, so the user must see them.
      if (Stream.of(window.getActivePage().getDirtyEditors())
          .anyMatch(editor -> file.equals(ResourceUtil.getFile(editor.getEditorInput())))) {
        Editors.open(window.getActivePage(), file, 0);
      }
    } catch (CoreException | ProjectException e) {
      MessageDialog.openError(window.getShell(), "Turn Off Warning", e.getMessage());
    }
  }

  @Override
  public String getDisplayString() {
    return getLabel();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return getDescription();
  }

  @Override
  public Point getSelection(IDocument listing) {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }
}
