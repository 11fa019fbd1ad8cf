package org.s5workbench.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.stl.internal.ide.Occurrence;
import org.s5workbench.ui.LatestJob;

/** Marks all places that name what the caret is on, be it by symbol or by address. */
public final class OccurrenceMarks implements IReconciler {
  /** The Generic Editor's own mark and switch, so that its colour and tool bar button apply. */
  private static final String MARK = "org.eclipse.ui.genericeditor.text";

  private static final String SWITCH = "org.eclipse.ui.genericeditor.togglehighlight";

  private final IEclipsePreferences preferences =
      InstanceScope.INSTANCE.getNode("org.eclipse.ui.genericeditor");
  private final ISelectionChangedListener caret = event -> mark();
  private final IEclipsePreferences.IPreferenceChangeListener switched =
      event -> Display.getDefault().asyncExec(this::mark);
  private SourceViewer viewer;
  private LatestJob search;
  private Annotation[] shown = {};

  @Override
  public void install(ITextViewer textViewer) {
    if (textViewer instanceof SourceViewer source) {
      viewer = source;
      search = new LatestJob("Marking occurrences", source.getTextWidget());
      viewer.addPostSelectionChangedListener(caret);
      preferences.addPreferenceChangeListener(switched);
    }
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      preferences.removePreferenceChangeListener(switched);
      viewer.removePostSelectionChangedListener(caret);
      search.cancel();
      show(List.of());
      viewer = null;
    }
  }

  /** The search runs in the background, since a listing may hold a whole program. */
  private void mark() {
    SourceViewer asked = viewer;
    if (asked == null || !preferences.getBoolean(SWITCH, true)) {
      show(List.of());
      return;
    }
    int offset = asked.getSelectedRange().x;
    search.start(
        0,
        progress ->
            LiveListing.askAll(asked, (listing, scope) -> Occurrence.alike(listing, scope, offset)),
        found -> {
          if (asked.getSelectedRange().x == offset) {
            show(found);
          }
        });
  }

  private void show(List<Occurrence> occurrences) {
    Map<Annotation, Position> marks = new HashMap<>();
    occurrences.forEach(
        found ->
            marks.put(
                new Annotation(MARK, false, null),
                new Position(found.start(), found.end() - found.start())));
    if (viewer != null && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(shown, marks);
      shown = marks.keySet().toArray(Annotation[]::new);
    }
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
