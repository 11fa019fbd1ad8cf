package org.s5workbench.ui.diagram;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.ResourceUtil;
import org.s5workbench.diagram.Representation;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.ui.diagram.live.LiveStatus;
import org.s5workbench.ui.diagram.sheet.SheetCanvas;
import org.s5workbench.ui.editor.EditorLayer;
import org.s5workbench.ui.editor.StlEditor;

/** The bar above an STL editor's text, and the diagram that can take the text's place. */
public final class DiagramLayer implements EditorLayer {
  private static final String CONTEXT = Preferences.BUNDLE + ".context";

  private final StlEditor editor;
  private final StackLayout stack = new StackLayout();
  private Composite frame;
  private Composite text;
  private ISourceViewer viewer;
  private SheetCanvas canvas;
  private SheetUpdater updater;
  private LiveStatus live;
  private DiagramActions actions;
  private DiagramBar bar;
  private IContextActivation keys;

  DiagramLayer(StlEditor editor) {
    this.editor = editor;
  }

  @Override
  public Composite createAround(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    var pages = new Composite(frame, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    pages.setLayout(stack);
    canvas = new SheetCanvas(pages, () -> viewer.getTextWidget().getBackground());
    text = new Composite(pages, SWT.NONE);
    text.setLayout(new FillLayout());
    return text;
  }

  @Override
  public void attach(ISourceViewer textViewer) {
    viewer = textViewer;
    updater = new SheetUpdater(editor, viewer, canvas, this::selectionChanged);
    live =
        new LiveStatus(
            () -> Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput())),
            () -> canvas.isVisible() ? canvas.visibleBlocks() : List.of(),
            this::statusChanged);
    canvas.setLive(live);
    canvas.setZoom(Preferences.zoom());
    canvas.addDisposeListener(event -> live.stop());
    actions = new DiagramActions(this);
    bar = new DiagramBar(frame, actions);
    SheetInput.install(this, actions);
    DiagramMenu.install(this, actions);
    TextCommands.uncoverForSearch(this);
    show(Preferences.representation());
  }

  /** Switches this editor, and the blocks that are opened from now on. */
  void choose(Representation representation) {
    Preferences.remember(representation);
    show(representation);
    editor.setFocus();
  }

  void uncoverText() {
    show(Representation.STL);
    editor.setFocus();
  }

  private void show(Representation representation) {
    updater.show(representation);
    stack.topControl = coversText() ? canvas : text;
    bar.showTools(coversText());
    frame.layout(true, true);
    IContextService contexts = editor.getSite().getService(IContextService.class);
    if (coversText() && keys == null) {
      keys = contexts.activateContext(CONTEXT);
      live.start();
    } else if (!coversText() && keys != null) {
      contexts.deactivateContext(keys);
      keys = null;
      live.stop();
      viewer.revealRange(viewer.getSelectedRange().x, 0);
      tell("", false);
    }
    actions.update();
    statusChanged();
  }

  private void selectionChanged() {
    actions.update();
    if (canvas.isFocusControl()) {
      tell(
          canvas.branchStart().isPresent()
              ? "Select the last element that the branch goes around, and choose Close Branch. Esc cancels."
              : canvas
                  .selected()
                  .flatMap(Pick::operand)
                  .map(it -> canvas.sheet().orElseThrow().describe(it))
                  .orElse(""),
          false);
    }
  }

  private void statusChanged() {
    if (!canvas.isDisposed()) {

      actions.update(EnumSet.of(Command.TOGGLE_INPUT));
      canvas.redraw();
    }
  }

  /** Shows a message in the status line. */
  void tell(String message, boolean isError) {
    var line = editor.getEditorSite().getActionBars().getStatusLineManager();
    line.setErrorMessage(isError ? message : null);
    line.setMessage(isError ? null : message);
  }

  @Override
  public void checked(Optional<Scope> scope, String sourceName) {
    if (!canvas.isDisposed()) {
      updater.checked(scope, sourceName);
    }
  }

  @Override
  public boolean coversText() {
    return updater != null && representation() != Representation.STL;
  }

  @Override
  public boolean takeFocus() {
    return coversText() && !canvas.isDisposed() && canvas.setFocus();
  }

  public Representation representation() {
    return updater.representation();
  }

  /** Empty while the text is shown, or a change of it is still being drawn. */
  public Optional<Sheet> sheet() {
    return canvas
        .sheet()
        .filter(sheet -> updater.isCurrent() && sheet.representation() == representation());
  }

  public SheetCanvas canvas() {
    return canvas;
  }

  public LiveStatus live() {
    return live;
  }

  StlEditor editor() {
    return editor;
  }

  SheetUpdater updater() {
    return updater;
  }
}
