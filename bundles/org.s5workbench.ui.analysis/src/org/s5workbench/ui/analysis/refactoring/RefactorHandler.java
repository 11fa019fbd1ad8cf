package org.s5workbench.ui.analysis.refactoring;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.s5workbench.ui.analysis.Pointer;

/** Renames what the user points at; with {@code :rewire} after the class name, rewires it. */
public final class RefactorHandler extends AbstractHandler implements IExecutableExtension {
  private boolean rewires;

  @Override
  public void setInitializationData(IConfigurationElement config, String property, Object data) {
    rewires = "rewire".equals(data);
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    String title = rewires ? "Rewire" : "Rename";
    Pointer.ofCommand(event, title)
        .filter(pointer -> IDE.saveAllEditors(new IResource[] {pointer.project()}, true))
        .ifPresent(
            pointer ->
                pointer
                    .await(shell, title)
                    .ifPresent(found -> ask(shell, pointer.project(), found)));
    return null;
  }

  private void ask(Shell shell, IProject project, Pointer.Found found) {
    if (rewires) {
      run(shell, project, Question.toRewire(found.analysis(), found.addressText()));
    } else if (found.selection().isPresent()) {
      run(shell, project, Question.toRename(found.analysis(), found.selection().get()));
    } else {
      MessageDialog.openInformation(
          shell, "Rename", "Select a symbol, label, formal parameter, block or operand first.");
    }
  }

  private static void run(Shell shell, IProject project, Question question) {
    var wizard =
        new RefactoringWizard(
            new ProgramRefactoring(project),
            RefactoringWizard.DIALOG_BASED_USER_INTERFACE
                | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
          @Override
          protected void addUserInputPages() {
            addPage(new QuestionPage(question));
          }
        };
    wizard.setDefaultPageTitle(question.title());
    try {
      new RefactoringWizardOpenOperation(wizard).run(shell, question.title());
    } catch (InterruptedException cancelled) {
      // Nothing has been changed.
    }
  }
}
