package org.s5workbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.internal.ide.OutlineNode;
import org.s5workbench.stl.internal.ide.ScannedListing;
import org.s5workbench.stl.internal.ide.Scope;

/** An open listing, with the program that it was last checked in. */
final class LiveListing extends LiveDocument {
  private volatile Scope scope;
  private volatile ScannedListing scan;
  private volatile List<OutlineNode> outline = List.of();

  LiveListing(IDocument document, IAnnotationModel model) {
    super(document, model);
  }

  /** Asks about the viewer's present text. Empty until the first check, and for other editors. */
  static <T> Optional<T> ask(
      ITextViewer viewer, BiFunction<ScannedListing, Scope, Optional<T>> question) {
    return of(viewer)
        .filter(live -> live.scope != null)
        .flatMap(live -> question.apply(live.scanned(live.document.get()), live.scope));
  }

  static <T> List<T> askAll(
      ITextViewer viewer, BiFunction<ScannedListing, Scope, List<T>> question) {
    return ask(viewer, question.andThen(Optional::of)).orElse(List.of());
  }

  static Optional<LiveListing> of(ITextViewer viewer) {
    return of(viewer, LiveListing.class);
  }

  Optional<Scope> scope() {
    return Optional.ofNullable(scope);
  }

  List<OutlineNode> outline() {
    return outline;
  }

  private ScannedListing scanned(String text) {
    ScannedListing known = scan;
    if (known == null || !known.text().equals(text)) {
      known = new ScannedListing(text);
      scan = known;
    }
    return known;
  }

  @Override
  List<Problem> problems(String text, IProgressMonitor monitor) {
    outline = OutlineNode.of(scanned(text));
    ListingOrigin from = origin();
    try {
      scope = from.compile(text, monitor);
      return scope.program().problems().stream()
          .filter(problem -> problem.file().equals(from.name()))
          .toList();
    } catch (ProjectException e) {
      return List.of(
          Problem.warning(
              from.name(),
              0,
              Message.of("not-checked", "this listing cannot be checked: %s", e.getMessage())));
    }
  }
}
