package org.s5workbench.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.s5workbench.core.ProblemAnnotation;
import org.s5workbench.core.TextRange;
import org.s5workbench.step5.Problem;

/** The marks of a listing's present problems. */
final class ProblemAnnotations {

  private final IDocument document;
  private final IAnnotationModel model;
  private Annotation[] shown = {};

  /**
   * @param model may be null
   */
  ProblemAnnotations(IDocument document, IAnnotationModel model) {
    this.document = document;
    this.model = model;
  }

  static boolean isMarked(IAnnotationModel model, int offset) {
    List<Annotation> marks = new ArrayList<>();
    if (model instanceof IAnnotationModelExtension2 searchable) {
      searchable.getAnnotationIterator(offset, 1, true, true).forEachRemaining(marks::add);
    }
    return marks.stream().anyMatch(ProblemAnnotation.class::isInstance);
  }

  void show(List<Problem> problems) {
    Map<Annotation, Position> marks = new HashMap<>();
    for (Problem problem : problems) {
      TextRange range = TextRange.of(problem, document);
      marks.put(new ProblemAnnotation(problem), new Position(range.offset(), range.length()));
    }
    if (model instanceof IAnnotationModelExtension replaceable) {
      replaceable.replaceAnnotations(shown, marks);
      shown = marks.keySet().toArray(Annotation[]::new);
    }
  }
}
