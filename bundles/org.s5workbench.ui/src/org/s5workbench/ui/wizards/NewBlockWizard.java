package org.s5workbench.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.ide.undo.CreateFileOperation;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;
import org.s5workbench.ui.Editors;

/** Adds an empty block, in a way that can be undone. */
public final class NewBlockWizard extends S5Wizard {
  private NewBlockPage page;

  public NewBlockWizard() {
    super("New S5 Block");
  }

  @Override
  public void addPages() {
    page = new NewBlockPage(selectedProject());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.file();
    String listing = page.listing();
    var content = new ByteArrayInputStream(listing.getBytes(StandardCharsets.UTF_8));
    var create = new CreateFileOperation(file, null, content, "New Block");
    IAdaptable shell = WorkspaceUndoUtil.getUIInfoAdapter(getShell());
    IOperationHistory history = window().getWorkbench().getOperationSupport().getOperationHistory();
    run(
        "Creating the block",
        progress -> {
          try {
            return history.execute(create, progress, shell);
          } catch (ExecutionException e) {
            throw new ProjectException(
                    Message.of(
                        "block-not-created",
                        "%s",
                        Objects.requireNonNullElse(e.getCause(), e).getMessage()))
                .because(e);
          }
        });
    if (file.exists()) {
      Editors.reveal(window().getActivePage(), file, (int) listing.lines().count());
    }
    return file.exists();
  }
}
