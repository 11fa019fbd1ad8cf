package org.s5workbench.ui.forms;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.ui.FocusFrame;

/** A form that shows the document of a {@link SourceFormEditor}. It is refreshed only when seen. */
public abstract class DocumentPage extends FormPage {
  private boolean stale = true;
  private boolean headingSized;

  /** The title is that of the tab and, until the page sets another, of the form. */
  protected DocumentPage(SourceFormEditor editor, String id, String title) {
    super(editor, id, title);
  }

  /** Makes the controls, the first time that the page is shown. {@link #refresh} follows. */
  protected abstract void createBody(Composite body, FormToolkit toolkit);

  /** Shows what the document now says. */
  protected abstract void refresh();

  @Override
  public SourceFormEditor getEditor() {
    return (SourceFormEditor) super.getEditor();
  }

  @Override
  protected final void createFormContent(IManagedForm form) {
    form.getForm().setText(getTitle());
    form.getToolkit().decorateFormHeading(form.getForm().getForm());
    // The heading drops the messages that it gets before it has a size.
    form.getForm().getForm().getHead().addListener(SWT.Resize, event -> showMessagesOnce());
    createBody(form.getForm().getBody(), form.getToolkit());
    revealOnFocus(form.getForm().getBody());
    // The toolkit has painted over the theme, which a page that is turned to would not get again.
    form.getForm().reskin(SWT.ALL);
    refreshIfStale();
  }

  /**
   * Frames the control that has the keyboard, and scrolls to it. The toolkit sees to text fields.
   */
  private static void revealOnFocus(Control control) {
    if (control instanceof Button || control instanceof Combo) {
      control.addListener(SWT.FocusIn, event -> FormToolkit.ensureVisible(control));
      FocusFrame.around(control);
    } else if (control instanceof Table) {
      // Not on a click, which would then hit another row.
      control.addListener(SWT.KeyUp, event -> FormToolkit.ensureVisible(control));
    } else if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(DocumentPage::revealOnFocus);
    }
  }

  private void showMessagesOnce() {
    if (!headingSized && getManagedForm().getForm().getForm().getHead().getSize().y > 0) {
      headingSized = true;
      getManagedForm().getMessageManager().update();
    }
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active) {
      refreshIfStale();
    }
  }

  /** Has the page refreshed: now if it is in front, else when it comes there. */
  public final void markStale() {
    stale = true;
    if (isActive()) {
      refreshIfStale();
    }
  }

  private void refreshIfStale() {
    if (stale && getManagedForm() != null) {
      stale = false;
      refresh();
    }
  }
}
