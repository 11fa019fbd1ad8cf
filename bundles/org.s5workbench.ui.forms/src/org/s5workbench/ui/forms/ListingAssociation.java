package org.s5workbench.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.ide.ResourceUtil;
import org.s5workbench.core.S5Projects;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.UserFiles;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.stl.Listings;
import org.s5workbench.ui.forms.data.DataEditor;
import org.s5workbench.ui.forms.parameters.ParameterEditor;

/** Gives some listings a form editor by what they hold, whatever their files are called. */
public final class ListingAssociation implements IEditorAssociationOverride {
  private static Optional<String> editorIdFor(List<BlockId> blocks, CpuProfile cpu) {
    if (blocks.stream().anyMatch(block -> ParameterCodec.of(cpu, block).isPresent())) {
      return Optional.of(ParameterEditor.ID);
    }
    return blocks.size() == 1 && blocks.get(0).type().isData()
        ? Optional.of(DataEditor.ID)
        : Optional.empty();
  }

  private static Optional<IEditorDescriptor> formFor(IFile file) {
    if (file == null
        || file.getLocation() == null
        || !S5Projects.isS5(file.getProject())
        || !ProjectFolder.isListing(file.getProjectRelativePath().toPath())) {
      return Optional.empty();
    }
    try {
      List<Listings.Part> parts = Listings.split(UserFiles.readText(file.getLocation().toPath()));
      return editorIdFor(
              parts.stream().map(Listings.Part::block).toList(),
              ProjectFolder.open(S5Projects.folderOf(file.getProject())).cpu())
          .map(PlatformUI.getWorkbench().getEditorRegistry()::findEditor);
    } catch (ProjectException reportedByTheBuilder) {
      return Optional.empty();
    }
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
    return Stream.concat(formFor(ResourceUtil.getFile(input)).stream(), Stream.of(editors))
        .distinct()
        .toArray(IEditorDescriptor[]::new);
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor editor) {
    IFile file = ResourceUtil.getFile(input);
    return formFor(file).filter(form -> !hasChosenEditor(file)).orElse(editor);
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String fileName, IContentType type, IEditorDescriptor[] editors) {
    return editors;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String fileName, IContentType type, IEditorDescriptor editor) {
    return editor;
  }

  /** Whether the user has chosen an editor for the file by Open With. */
  private static boolean hasChosenEditor(IFile file) {
    try {
      return file.getPersistentProperty(IDE.EDITOR_KEY) != null;
    } catch (CoreException missing) {
      return false;
    }
  }
}
