package org.s5workbench.ui.analysis.refactoring;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** Asks for the new name, number or addresses. */
final class QuestionPage extends UserInputWizardPage {
  private static final int LIST_LINES = 10;
  private static final int WIDTH_IN_CHARACTERS = 60;

  private final Question question;
  private Text answer;

  QuestionPage(Question question) {
    super(question.title());
    this.question = question;
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(question.isList() ? 1 : 2).applyTo(page);
    new Label(page, SWT.NONE).setText(question.label());
    answer =
        new Text(page, SWT.BORDER | (question.isList() ? SWT.MULTI | SWT.V_SCROLL : SWT.SINGLE));
    GridDataFactory.fillDefaults()
        .grab(true, question.isList())
        .hint(
            convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS),
            question.isList() ? convertHeightInCharsToPixels(LIST_LINES) : SWT.DEFAULT)
        .applyTo(answer);
    answer.setText(question.proposal());
    answer.setSelection(question.isList() ? answer.getCharCount() : 0, answer.getCharCount());
    answer.addListener(SWT.Modify, event -> read());
    answer.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
    setPageComplete(false);
    setControl(page);
  }

  private void read() {
    try {
      ((ProgramRefactoring) getRefactoring()).setPlan(question.reader().read(answer.getText()));
      setPageComplete(new RefactoringStatus());
    } catch (NotationException e) {
      setPageComplete(
          RefactoringStatus.createFatalErrorStatus(ProblemsDialog.sentence(e.getMessage())));
    }
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      answer.setFocus();
    }
  }
}
