package org.s5workbench.ui.forms.parameters;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.s5workbench.core.S5Projects;
import org.s5workbench.editing.parameters.ParameterDraft;
import org.s5workbench.editing.parameters.ProjectContext;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.BlockId;

/** Opens the DX 0 or DB 1 of the current project, and offers to create one that is missing. */
public final class OpenParametersHandler extends AbstractHandler implements IExecutableExtension {
  private BlockId block;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    block = BlockId.parse((String) data).orElseThrow();
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(
        project(context)
            .flatMap(ParameterFiles::cpu)
            .flatMap(cpu -> ParameterCodec.of(cpu, block))
            .isPresent());
  }

  /** The project of the selection, else that of the editor, else the only one. */
  private static Optional<IProject> project(Object context) {
    Object selected =
        HandlerUtil.getVariable(context, ISources.ACTIVE_CURRENT_SELECTION_NAME)
                instanceof IStructuredSelection selection
            ? selection.getFirstElement()
            : null;
    return Stream.of(selected, HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_INPUT_NAME))
        .map(ResourceUtil::getResource)
        .filter(Objects::nonNull)
        .map(IResource::getProject)
        .filter(Objects::nonNull)
        .findFirst()
        .or(
            () ->
                Optional.of(S5Projects.all())
                    .filter(all -> all.size() == 1)
                    .map(all -> all.get(0)));
  }

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IProject project = project(event.getApplicationContext()).orElseThrow();
    try {
      if (ParameterFiles.compile(project)) {
        open(project, window);
      }
    } catch (ProjectException | PartInitException e) {
      MessageDialog.openError(window.getShell(), "Cannot Open " + block, e.getMessage());
    }
    return null;
  }

  private void open(IProject project, IWorkbenchWindow window)
      throws ProjectException, PartInitException, ExecutionException {
    ProjectContext around = ParameterFiles.surroundings(project);
    Optional<IFile> found =
        around
            .program()
            .flatMap(program -> program.block(block))
            .flatMap(compiled -> S5Projects.fileOf(project, compiled.source().name()));
    IFile file = found.orElseGet(() -> ParameterFiles.freeFile(project, block));
    if (found.isEmpty()) {
      if (!wantsNewBlock(file, around, window.getShell())) {
        return;
      }
      ParameterCodec codec = ParameterCodec.of(around.cpu(), block).orElseThrow();
      ParameterFiles.create(file, ParameterDraft.newListing(codec, around), window.getShell());
    }
    int match = IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT;
    IEditorPart editor =
        window
            .getActivePage()
            .openEditor(new FileEditorInput(file), ParameterEditor.ID, true, match);
    if (editor instanceof ParameterEditor forms) {
      forms.setActivePage(block.toString());
    }
  }

  private boolean wantsNewBlock(IFile file, ProjectContext around, Shell shell) {
    boolean addressList =
        ParameterCodec.of(around.cpu(), block).orElseThrow().defaults() instanceof AddressListDb1;
    String question =
        "%s has no %s. Create it as %s?\n\n%s"
            .formatted(
                file.getProject().getName(),
                block,
                file.getProjectRelativePath(),
                addressList
                    ? "It will list the inputs and outputs of the rack or, if the project names no modules, those that the program uses."
                    : "All parameters will have their defaults.");
    return MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            "Create " + block,
            question,
            SWT.NONE,
            "&Create",
            "Cancel")
        == 0;
  }
}
