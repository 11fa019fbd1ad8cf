package org.s5workbench.ui.diagram.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.texteditor.DefaultMarkerAnnotationAccess;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.sheet.Pick;

/**
 * A breakpoint, problem or halt that the text's ruler shows.
 *
 * @param line from 1
 */
public record Mark(int line, Annotation annotation) {
  private static final List<String> HALTS =
      List.of("org.eclipse.debug.ui.currentIP", "org.eclipse.debug.ui.secondaryIP");
  private static final String BREAKPOINT = "org.eclipse.debug.core.breakpoint";
  private static final List<String> OTHERS =
      List.of(
          BREAKPOINT,
          "org.eclipse.ui.workbench.texteditor.error",
          "org.eclipse.ui.workbench.texteditor.warning");
  private static final int ICON = 16;
  private static final DefaultMarkerAnnotationAccess ACCESS = new DefaultMarkerAnnotationAccess();

  /** The lowest layer first. */
  public static List<Mark> in(IAnnotationModel model, IDocument document) {
    List<Mark> marks = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position position = model.getPosition(annotation);
              if (position != null && !position.isDeleted() && isShown(annotation)) {
                try {
                  marks.add(
                      new Mark(document.getLineOfOffset(position.getOffset()) + 1, annotation));
                } catch (BadLocationException beyondTheEnd) {
                  // Its line has just been deleted.
                }
              }
            });
    marks.sort(Comparator.comparingInt(mark -> ACCESS.getLayer(mark.annotation())));
    return marks;
  }

  private static boolean isShown(Annotation annotation) {
    return Stream.concat(HALTS.stream(), OTHERS.stream())
        .anyMatch(type -> ACCESS.isSubtype(annotation.getType(), type));
  }

  public boolean isBreakpoint() {
    return ACCESS.isSubtype(annotation.getType(), BREAKPOINT);
  }

  public boolean isHalt() {
    return HALTS.contains(annotation.getType());
  }

  /** Paints the icon on the wire that leads to a contact or coil, or else left of the spot. */
  void paint(GC gc, Canvas canvas, Viewport view, Pick pick, boolean ladder) {
    Rectangle at = view.of(pick.bounds());
    boolean onWire =
        ladder
            && pick.spot()
                .element()
                .filter(
                    it ->
                        it instanceof Logic.Contact
                            || it instanceof Output.Coil coil && coil.value().isEmpty())
                .isPresent();
    Rectangle place =
        onWire
            ? new Rectangle(
                at.x + view.scaled(20) - ICON / 2,
                at.y + at.height - view.scaled(11) - ICON / 2,
                ICON,
                ICON)
            : new Rectangle(at.x - ICON - 2, at.y - 1, ICON, ICON);
    ACCESS.paint(annotation, gc, canvas, place);
  }
}
