package org.s5workbench.ui.forms;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/**
 * Form pages in front of a source page. The source page's document is the only state: forms change
 * it through {@link #edit} and read it again when it changes, so there is one undo history and one
 * way to save. Register a subclass with {@link SourceFormContributor} as its contributor.
 */
public abstract class SourceFormEditor extends FormEditor {
  protected static final String STL_EDITOR = "org.s5workbench.ui.editor.stl";
  protected static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  private final String sourceEditorId;
  private ITextEditor source;
  private SourceWatcher watcher;

  protected SourceFormEditor(String sourceEditorId) {
    this.sourceEditorId = sourceEditorId;
  }

  /** The pages in front of the source page. The document can be read by now. */
  protected abstract List<? extends DocumentPage> createFormPages();

  /**
   * Is called soon after the text or the file has changed, by a form too, once for a burst of
   * changes. An override reads the text first, and then calls this to refresh the pages.
   */
  protected void documentChanged() {
    formPages().forEach(DocumentPage::markStale);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput)) {
      throw new PartInitException(input.getName() + " is not a file of a project");
    }
    super.init(site, input);
    setPartName(input.getName());
  }

  @Override
  protected final void addPages() {
    try {
      source = createSource();
      setPageText(addPage(source, getEditorInput()), "Source");
      watcher = new SourceWatcher(this);
      addFormPages();
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  private ITextEditor createSource() throws CoreException {
    for (IConfigurationElement editor :
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.editors")) {
      if (sourceEditorId.equals(editor.getAttribute("id"))) {
        return (ITextEditor) editor.createExecutableExtension("class");
      }
    }
    throw new PartInitException("The editor " + sourceEditorId + " is not installed");
  }

  private void addFormPages() throws PartInitException {
    for (DocumentPage page : createFormPages()) {
      addPage(getPageCount() - 1, page);
    }
  }

  /** Makes the form pages anew, for when the file has become another kind of thing. */
  protected final void recreateFormPages() throws PartInitException {
    boolean onForm = getActiveEditor() != source;
    setActivePage(getPageCount() - 1);
    while (getPageCount() > 1) {
      removePage(0);
    }
    addFormPages();
    setActivePage(onForm ? 0 : getPageCount() - 1);
  }

  public final List<DocumentPage> formPages() {
    return Stream.of(pages.toArray())
        .filter(DocumentPage.class::isInstance)
        .map(DocumentPage.class::cast)
        .toList();
  }

  public final ITextEditor source() {
    return source;
  }

  public final IDocument document() {
    return source.getDocumentProvider().getDocument(source.getEditorInput());
  }

  public final IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  /** Changes the text as one step of the undo history. False if the file may not be changed. */
  public final boolean edit(TextEdit edit) {
    if (!((ITextEditorExtension2) source).validateEditorInputState()) {
      watcher.schedule();
      return false;
    }
    IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document());
    history.beginCompoundChange();
    try {
      edit.apply(document(), TextEdit.NONE);
      return true;
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("the edit is for another text", e);
    } finally {
      history.endCompoundChange();
    }
  }

  /** As {@link #edit(TextEdit)}, replacing only the stretch in which the new text differs. */
  public final boolean edit(String newText) {
    String text = document().get();
    return text.equals(newText) || edit(TextDifference.between(text, newText));
  }

  /** Selects a line, counted from 1, on the source page. */
  public final void showLine(int line) {
    try {
      IRegion region = document().getLineInformation(Math.max(0, line - 1));
      showSource(region.getOffset(), region.getLength());
    } catch (BadLocationException changedMeanwhile) {
      showSource(0, 0);
    }
  }

  public final void showSource(int offset, int length) {
    setActiveEditor(source);
    source.selectAndReveal(offset, length);
  }

  @Override
  protected void pageChange(int index) {
    watcher.flush();
    super.pageChange(index);
  }

  /** The platform would pass the page by, and take the first control that it finds. */
  @Override
  public void setFocus() {
    if (getActivePageInstance() instanceof DocumentPage page) {
      page.setFocus();
    } else {
      super.setFocus();
    }
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    commitPages(true);
    source.doSave(monitor);
  }

  @Override
  public void doSaveAs() {
    commitPages(true);
    source.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** Follows the source page to a file that was moved or saved under another name. */
  void followSource() {
    setInputWithNotify(source.getEditorInput());
    setPartName(getEditorInput().getName());
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    // The source page notices a file changed on disk only if it finds itself as AbstractTextEditor.
    if (source != null && (type == ITextEditor.class || type == AbstractTextEditor.class)) {
      return type.cast(source);
    }
    if (source != null && type == IGotoMarker.class) {
      IGotoMarker inSource =
          marker -> {
            setActiveEditor(source);
            Adapters.adapt(source, IGotoMarker.class).gotoMarker(marker);
          };
      return type.cast(inSource);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (watcher != null) {
      watcher.dispose();
    }
    super.dispose();
  }
}
