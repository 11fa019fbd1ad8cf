package org.s5workbench.ui.forms.grid;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Form;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.forms.DocumentPage;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.wizards.ProblemsDialog;

/**
 * A form for a file whose meaning depends on its project. It is refreshed when that is compiled,
 * and shows a fault that keeps it from reading the text as a link to the source.
 */
public abstract class ProjectPage extends DocumentPage {
  private final S5Projects.Listener listener = this::programChanged;
  private final Display display = Display.getCurrent();
  private int faultyLine;

  protected ProjectPage(SourceFormEditor editor, String id, String title) {
    super(editor, id, title);
    S5Projects.addListener(listener);
  }

  private void programChanged(IProject project, Program program) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (getPartControl() != null
                && !getPartControl().isDisposed()
                && project.equals(project())) {
              markStale();
            }
          });
    }
  }

  public final IProject project() {
    return getEditor().file().getProject();
  }

  protected final String text() {
    return getEditor().document().get();
  }

  /** The folder of the project that the file lies in. */
  protected final Path root() throws ProjectException {
    return Optional.ofNullable(getEditor().file().getLocation())
        .flatMap(location -> ProjectFolder.enclosing(location.toPath()))
        .orElseThrow(
            () -> new ProjectException(Message.of("no-project", "the file is in no S5 project")));
  }

  protected final Form form() {
    return getManagedForm().getForm().getForm();
  }

  /** Gives the form its icon, and its message the link. */
  protected final void createHeading(Image icon) {
    form().setImage(icon);
    form()
        .addMessageHyperlinkListener(
            IHyperlinkListener.linkActivatedAdapter(event -> showLine(faultyLine)));
  }

  /**
   * @param line from 1, or 0 if the fault has none in this file
   */
  protected final void showFault(int line, String message) {
    faultyLine = line;
    getManagedForm()
        .getMessageManager()
        .addMessage(
            this,
            line > 0 ? "Line " + line + ": " + message : ProblemsDialog.sentence(message),
            null,
            IMessageProvider.ERROR);
  }

  protected final void clearFault() {
    getManagedForm().getMessageManager().removeMessage(this);
  }

  /** Turns to the source page; lines count from 1. */
  protected final void showLine(int line) {
    getEditor().showLine(line);
  }

  @Override
  public void dispose() {
    S5Projects.removeListener(listener);
    super.dispose();
  }
}
