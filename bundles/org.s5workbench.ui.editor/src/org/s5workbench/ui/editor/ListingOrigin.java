package org.s5workbench.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.s5workbench.core.S5Projects;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.stl.model.ListingModel;

/** Where an edited file comes from, and so which program it is checked in. */
final class ListingOrigin {
  private final IFile file;
  private final Path path;
  private final String name;
  private final StlCompiler loneCompiler = new StlCompiler();

  ListingOrigin(IEditorInput input) {
    file = ResourceUtil.getFile(input);
    path =
        input instanceof IURIEditorInput located
                && located.getURI() != null
                && "file".equals(located.getURI().getScheme())
            ? Path.of(located.getURI())
            : null;
    name = file == null ? input.getName() : S5Projects.sourceName(file);
  }

  /** What the problems of this listing call it. */
  String name() {
    return name;
  }

  Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  Optional<IProject> project() {
    return Optional.ofNullable(file).map(IFile::getProject).filter(S5Projects::isS5);
  }

  /** Compiles the program with this text in the place of the saved one. */
  Scope compile(String text, IProgressMonitor monitor) throws ProjectException {
    Optional<IProject> project = project();
    Optional<Path> root =
        project.map(S5Projects::folderOf).or(() -> path().flatMap(ProjectFolder::enclosing));
    Mnemonics mnemonics =
        root.isPresent() ? ProjectFolder.open(root.get()).mnemonics() : Mnemonics.ENGLISH;
    var source = new Source(name, Lines.withLineFeeds(text), mnemonics);
    if (project.isPresent()) {
      return new Scope(S5Projects.preview(project.get(), source, monitor), mnemonics);
    }
    ProgramText around =
        root.isPresent()
            ? LoadedProgram.load(root.get(), Overrides.NONE).text()
            : ListingModel.ALONE;
    return new Scope(loneCompiler.compile(around.plus(List.of(source))), mnemonics);
  }
}
