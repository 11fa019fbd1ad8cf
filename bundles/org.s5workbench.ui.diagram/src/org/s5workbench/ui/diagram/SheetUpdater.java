package org.s5workbench.ui.diagram;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.diagram.Representation;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.model.text.Lines;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.ui.diagram.sheet.Mark;
import org.s5workbench.ui.diagram.sheet.SheetCanvas;
import org.s5workbench.ui.editor.StlEditor;

/** Keeps a canvas in step with the text of its editor: the sheet, the caret and the marks. */
final class SheetUpdater implements IDocumentListener, ITextInputListener {
  private final StlEditor editor;
  private final ISourceViewer viewer;
  private final SheetCanvas canvas;
  private final Runnable changed;
  private final Display display = Display.getCurrent();
  private final IAnnotationModelListener annotations = unused -> later(this::showMarks);
  private IAnnotationModel model;
  private IDocument document;
  private Representation representation = Representation.STL;
  private Optional<Function<Representation, Sheet>> listing = Optional.empty();
  private String obstacle = "";
  private Object wanted;
  private boolean current;
  private int changedLine;

  SheetUpdater(StlEditor editor, ISourceViewer viewer, SheetCanvas canvas, Runnable changed) {
    this.editor = editor;
    this.viewer = viewer;
    this.canvas = canvas;
    this.changed = changed;
    viewer.addTextInputListener(this);
    inputDocumentChanged(null, viewer.getDocument());
    var caret = (IPostSelectionProvider) viewer.getSelectionProvider();
    caret.addSelectionChangedListener(event -> followCaret());
    caret.addPostSelectionChangedListener(event -> followCaret());
    canvas.addDisposeListener(event -> inputDocumentAboutToBeChanged(document, null));
  }

  Representation representation() {
    return representation;
  }

  /** Whether the canvas shows the text as it is now. */
  boolean isCurrent() {
    return current;
  }

  void show(Representation chosen) {
    if (representation == Representation.STL) {
      canvas.showNotice(obstacle);
    }
    representation = chosen;
    draw();
  }

  void checked(Optional<Scope> scope, String sourceName) {
    String text = Lines.withLineFeeds(document.get());
    listing =
        scope.stream()
            .flatMap(it -> it.program().text().sources().stream())
            .filter(source -> source.name().equals(sourceName) && source.text().equals(text))
            .findFirst()
            .map(source -> how -> Sheet.of(scope.get().program(), source, how));
    obstacle =
        listing.isPresent() ? "" : "This listing cannot be checked, nor drawn. STL shows why.";
    if (listing.isEmpty()) {
      canvas.showNotice(obstacle);
    }
    draw();
  }

  private void draw() {
    var request = new Object();
    wanted = request;
    Representation how = representation;
    if (how == Representation.STL || listing.isEmpty()) {
      current = false;
      return;
    }
    Function<Representation, Sheet> work = listing.get();
    Job.createSystem(
            "Drawing a listing",
            monitor -> {
              Sheet sheet = work.apply(how);
              later(
                  () -> {
                    if (wanted == request) {
                      drawn(sheet);
                    }
                  });
            })
        .schedule();
  }

  private void drawn(Sheet sheet) {
    Optional<Pick> kept =
        canvas
            .selected()
            .filter(
                old ->
                    current
                        && canvas.sheet().orElseThrow().representation() == sheet.representation())
            .flatMap(
                old ->
                    sheet
                        .picks()
                        .filter(
                            pick -> pick.line() == old.line() && pick.bounds().equals(old.bounds()))
                        .findFirst());
    canvas.show(sheet);
    current = true;
    if (kept.isPresent()) {
      canvas.select(kept.get(), false);
    } else if (changedLine > 0) {
      sheet.ofLine(changedLine).ifPresent(pick -> select(pick, true));
    } else {
      followCaret();
    }
    changedLine = 0;
    showMarks();
    changed.run();
  }

  void select(Pick pick, boolean reveal) {
    canvas.select(pick, reveal);
    alignCaret();
    changed.run();
  }

  /** Puts the caret on the selected operand, so that the commands of the text work on it. */
  private void alignCaret() {
    canvas.selected().ifPresent(pick -> moveCaret(pick.line(), pick.column()));
  }

  void moveCaret(int line, int column) {
    if (!current) {
      return;
    }
    try {
      IRegion text = document.getLineInformation(line - 1);
      int offset = text.getOffset() + Math.min(text.getLength(), column);
      if (viewer.getSelectedRange().x != offset) {
        ((ITextViewerExtension5) viewer).exposeModelRange(new Region(offset, 0));
        viewer.setSelectedRange(offset, 0);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("a current sheet has a line that its text lacks", e);
    }
  }

  /** The line to select once the changed text is drawn. */
  void changedAt(int line) {
    changedLine = line;
  }

  private void followCaret() {
    if (current && viewer.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
      int line = caret.getStartLine() + 1;
      if (canvas.selected().filter(pick -> pick.line() == line).isEmpty()) {
        canvas
            .sheet()
            .flatMap(sheet -> sheet.ofLine(line))
            .ifPresent(pick -> canvas.select(pick, true));
        changed.run();
      }
      // A caret on another statement of the selected box is left where the user wanted it.
      if (caret.getLength() == 0
          && canvas
              .selected()
              .filter(pick -> pick.line() == line || !pick.isInPartOf(line))
              .isPresent()) {
        later(this::alignCaret);
      }
    }
  }

  private void showMarks() {
    if (model != viewer.getAnnotationModel()) {
      releaseModel();
      model = viewer.getAnnotationModel();
      Optional.ofNullable(model).ifPresent(it -> it.addAnnotationModelListener(annotations));
    }
    if (current && model != null) {
      canvas.setMarks(Mark.in(model, document));
    }
  }

  private void releaseModel() {
    if (model != null) {
      model.removeAnnotationModelListener(annotations);
      model = null;
    }
  }

  private void later(Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!canvas.isDisposed()) {
              work.run();
            }
          });
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    current = false;
    listing = Optional.empty();
    wanted = null;
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    changedLine = 0;
    if (representation != Representation.STL) {
      later(editor::checkNow);
    }
    // An undo leads to its place; a refactoring, reload or revert leaves the selection alone.
    if (canvas.isFocusControl() && event.getOffset() > 0) {
      try {
        changedLine = document.getLineOfOffset(event.getOffset()) + 1;
      } catch (BadLocationException e) {
        throw new IllegalStateException("a change lies outside its document", e);
      }
    }
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
    documentAboutToBeChanged(null);
    releaseModel();
    if (old != null) {
      old.removeDocumentListener(this);
    }
  }

  @Override
  public void inputDocumentChanged(IDocument old, IDocument next) {
    document = next;
    if (next != null) {
      next.addDocumentListener(this);
    }
  }
}
