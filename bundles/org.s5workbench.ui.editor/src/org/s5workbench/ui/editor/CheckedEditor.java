package org.s5workbench.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.s5workbench.model.text.Edit;

/** The Generic Editor with live errors. */
@SuppressWarnings("all") // The Generic Editor's class is not API.
public abstract class CheckedEditor
    extends org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor {
  private final Runnable listener = this::checked;
  private LiveDocument live;

  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    // If each letter opened the proposals, Enter after "FW 1" would take the one for FW 10.
    var own = new PreferenceStore();
    own.setDefault("contentAssistant.autoActivationOnType", false);
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, getPreferenceStore()}));
  }

  abstract LiveDocument newLiveDocument(IDocument document, IAnnotationModel model);

  /** Is called in the UI thread after each check. */
  void checked() {}

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    disconnect();
    super.doSetInput(input);
    IDocumentProvider provider = getDocumentProvider();
    IDocument document = provider == null ? null : provider.getDocument(input);
    if (document != null) {
      live =
          LiveDocument.connect(
              document,
              () -> newLiveDocument(document, provider.getAnnotationModel(input)),
              new ListingOrigin(input),
              listener);
    }
  }

  ITextViewer viewer() {
    return getSourceViewer();
  }

  /** Makes the edits as one step that can be undone, unless the file may not be changed. */
  void apply(List<Edit> edits) {
    if (!edits.isEmpty() && validateEditorInputState()) {
      IRewriteTarget target = getAdapter(IRewriteTarget.class);
      target.beginCompoundChange();
      target.setRedraw(false);
      try {
        Edits.apply(target.getDocument(), edits);
      } finally {
        target.setRedraw(true);
        target.endCompoundChange();
      }
    }
  }

  /** Says in the status line why a command did nothing. */
  void tell(String message) {
    setStatusLineErrorMessage(message);
  }

  @Override
  public void dispose() {
    disconnect();
    super.dispose();
  }

  private void disconnect() {
    if (live != null) {
      live.disconnect(listener);
      live = null;
    }
  }
}
