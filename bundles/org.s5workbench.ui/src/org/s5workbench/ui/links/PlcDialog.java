package org.s5workbench.ui.links;

import java.util.Optional;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.s5workbench.ui.S5Icon;

/** A dialog whose fields are checked after each change. */
public abstract class PlcDialog extends TitleAreaDialog {
  private final String title;
  private final String prompt;

  protected PlcDialog(Shell shell, String title, String prompt) {
    super(shell);
    this.title = title;
    this.prompt = prompt;
    setHelpAvailable(false);
  }

  /** The parent has one column. */
  protected abstract void createFields(Composite form);

  /** What keeps the user from going on. */
  protected abstract Optional<String> objection();

  @Override
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    setTitleImage(S5Icon.WIZARD.image());
    var area = (Composite) super.createDialogArea(parent);
    var form = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 10).spacing(8, 8).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    createFields(form);
    return area;
  }

  @Override
  public void create() {
    super.create();
    check();
  }

  protected final void check() {
    Optional<String> objection = objection();
    setMessage(objection.orElse(prompt));
    getButton(OK).setEnabled(objection.isEmpty());
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Point getInitialSize() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }
}
