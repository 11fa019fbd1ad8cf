package org.s5workbench.ui.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.Selection;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Source;
import org.s5workbench.ui.Task;

/** What the user points at in a part. It is taken in the UI thread, and resolved off it. */
public record Pointer(IProject project, Task<Found> resolver) {
  /**
   * @param block the one in whose listing the pointer is
   */
  public record Found(Analysis analysis, Optional<Selection> selection, Optional<BlockId> block) {
    public Optional<Address> address() {
      return selection.flatMap(Selection::address);
    }

    /** The address as it is typed into a field, or nothing. */
    public String addressText() {
      return address().map(address -> address.format(analysis.mnemonics())).orElse("");
    }
  }

  /** Empty unless the part shows something of an S5 project, or there is only one. */
  public static Optional<Pointer> of(IWorkbenchPart part) {
    if (part instanceof ProgramView<?> view) {
      return view.project().map(project -> to(project, view.selectedAddress()));
    }
    Optional<IResource> resource = resourceOf(part);
    if (resource.isEmpty()) {
      return likelyProject(part.getSite().getPage()).map(project -> to(project, Optional.empty()));
    }
    IProject project = resource.get().getProject();
    Operand row = part.getAdapter(Operand.class);
    if (row != null) {
      return Optional.of(inProgram(project, analysis -> Optional.of(symbolic(analysis, row))));
    }
    // The caret of a source page means nothing while a form is in front of it.
    Object page = part instanceof MultiPageEditorPart pages ? pages.getSelectedPage() : part;
    ITextEditor editor = page instanceof ITextEditor text ? text : null;
    if (resource.get() instanceof IFile file) {
      return Optional.of(
          editor != null
                  && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret
              ? inText(file, editor, caret)
              : inProgram(
                  project,
                  analysis ->
                      onlyBlock(analysis, file)
                          .map(block -> absolute(Address.of(block.operand())))));
    }
    return Optional.of(to(project, Optional.empty()));
  }

  /** The file of an editor or the selection of a view, if it lies in an S5 project. */
  public static Optional<IResource> resourceOf(IWorkbenchPart part) {
    Object element = null;
    if (part instanceof IEditorPart editor) {
      element = ResourceUtil.getFile(editor.getEditorInput());
    } else if (part != null
        && part.getSite().getSelectionProvider() != null
        && part.getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection selection) {
      element = selection.getFirstElement();
    }
    return Optional.ofNullable(Adapters.adapt(element, IResource.class))
        .filter(
            resource -> resource.getProject() != null && S5Projects.isS5(resource.getProject()));
  }

  public static Optional<IProject> likelyProject(IWorkbenchPage page) {
    List<IProject> all = S5Projects.all();
    return resourceOf(page.getActivePart())
        .or(() -> resourceOf(page.getActiveEditor()))
        .map(IResource::getProject)
        .or(() -> all.stream().filter(project -> all.size() == 1).findFirst());
  }

  /** For the active part of a command. Empty if the user has cancelled, or has been told why. */
  public static Optional<Pointer> ofCommand(ExecutionEvent event, String title) {
    Optional<Pointer> pointer =
        Optional.ofNullable(HandlerUtil.getActivePart(event)).flatMap(Pointer::of);
    if (pointer.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event), title, "Select an S5 project first.");
    }
    return pointer;
  }

  public Optional<Found> await(Shell shell, String title) {
    return Analyses.await(shell, title, resolver);
  }

  private static Pointer to(IProject project, Optional<Address> address) {
    return inProgram(project, analysis -> address.map(Pointer::absolute));
  }

  private static Pointer inProgram(
      IProject project, Function<Analysis, Optional<Selection>> selection) {
    return new Pointer(
        project,
        monitor -> {
          Analysis analysis = Analyses.of(project, monitor);
          return new Found(analysis, selection.apply(analysis), Optional.empty());
        });
  }

  private static Pointer inText(IFile file, ITextEditor editor, ITextSelection caret) {
    IProject project = file.getProject();
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    String text = document.get();
    int line = caret.getStartLine() + 1;
    if (!ProjectFolder.isListing(file.getProjectRelativePath().toPath())) {
      String spelled =
          file.getName().equals(ProjectFolder.SYMBOLS)
              ? text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("").split("\t", -1)[0]
              : Objects.toString(caret.getText(), "");
      return inProgram(project, analysis -> parse(analysis, spelled));
    }
    int before = caret.getOffset() - 1;
    int column =
        caret.getOffset()
            - Math.max(text.lastIndexOf('\n', before), text.lastIndexOf('\r', before));
    String name = S5Projects.sourceName(file);
    boolean unsaved = editor.isDirty();
    return new Pointer(
        project,
        monitor -> {
          Analysis analysis = Analyses.of(project, monitor);
          if (unsaved) {
            analysis =
                Analysis.of(
                    S5Projects.preview(
                        project, new Source(name, text, analysis.mnemonics()), monitor));
          }
          return new Found(
              analysis,
              analysis.selectionAt(name, line, column),
              analysis.blockAt(name, line).map(CompiledBlock::id));
        });
  }

  private static Optional<Selection> parse(Analysis analysis, String text) {
    try {
      Address address = analysis.parse(text);
      return Optional.of(
          address.dataBlock().isPresent()
              ? absolute(address)
              : symbolic(analysis, address.operand()));
    } catch (NotationException noOperand) {
      return Optional.empty();
    }
  }

  private static Optional<BlockId> onlyBlock(Analysis analysis, IFile file) {
    String name = S5Projects.sourceName(file);
    List<CompiledBlock> blocks =
        analysis.program().blocks().stream()
            .filter(block -> block.source().name().equals(name))
            .toList();
    return blocks.size() == 1 ? Optional.of(blocks.get(0).id()) : Optional.empty();
  }

  private static Selection symbolic(Analysis analysis, Operand operand) {
    return Selection.of(Address.of(operand), analysis.program().symbols().nameOf(operand));
  }

  private static Selection absolute(Address address) {
    return Selection.of(address, Optional.empty());
  }
}
