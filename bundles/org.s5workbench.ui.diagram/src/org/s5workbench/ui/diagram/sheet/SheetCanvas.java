package org.s5workbench.ui.diagram.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.s5workbench.diagram.Representation;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Samples;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Section;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.ui.diagram.live.LivePass;
import org.s5workbench.ui.diagram.live.LiveStatus;

/** Shows a sheet, scrolled and zoomed, with a selection. */
public final class SheetCanvas extends Canvas {
  private static final int SCROLL_STEP = 28;
  private static final int REVEAL_MARGIN = 44;

  private final ResourceManager resources =
      new LocalResourceManager(JFaceResources.getResources(), this);
  private final Supplier<Color> paper;
  private Sheet sheet;
  private String notice = "";
  private double zoom = 1;
  private Fonts fonts;
  private Pick selected;
  private Pick branchStart;
  private boolean revealPending;
  private List<Mark> marks = List.of();
  private LiveStatus live;

  public SheetCanvas(Composite parent, Supplier<Color> paper) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.paper = paper;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.Resize, event -> fitScrollBars());
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
  }

  public Optional<Sheet> sheet() {
    return Optional.ofNullable(sheet);
  }

  public void show(Sheet newSheet) {
    sheet = newSheet;
    selected = null;
    branchStart = null;
    notice = "This listing holds no block.";
    fitScrollBars();
  }

  /** Shows a text in the place of a sheet. */
  public void showNotice(String text) {
    show(null);
    notice = text;
  }

  public Optional<Pick> selected() {
    return Optional.ofNullable(selected);
  }

  public void select(Pick pick, boolean reveal) {
    selected = pick;
    if (reveal) {
      reveal();
    }
    redraw();
  }

  public Optional<Pick> branchStart() {
    return Optional.ofNullable(branchStart);
  }

  public void setBranchStart(Optional<Pick> pick) {
    branchStart = pick.orElse(null);
    redraw();
  }

  /** The marks that are shown at this spot. */
  public List<Mark> marksAt(Pick pick) {
    return marks.stream()
        .filter(
            mark -> sheet.ofLine(mark.line()).filter(it -> it.spot() == pick.spot()).isPresent())
        .toList();
  }

  public void setMarks(List<Mark> newMarks) {
    marks = newMarks;
    redraw();
  }

  public void setLive(LiveStatus status) {
    live = status;
  }

  public double zoom() {
    return zoom;
  }

  /** What is at the top stays there, unless the selection would leave the screen. */
  public void setZoom(double newZoom) {
    boolean inSight = selected != null && getClientArea().intersects(boundsOf(selected));
    int top = viewport().sheetY(0);
    zoom = newZoom;
    fonts = null;
    fitScrollBars();
    getVerticalBar().setSelection(viewport().scaled(top));
    if (inSight) {
      reveal();
    }
  }

  public List<CompiledBlock> visibleBlocks() {
    return visible().stream().map(Section::block).distinct().toList();
  }

  /** In the pixels of this canvas. */
  public Rectangle boundsOf(Pick pick) {
    return viewport().of(pick.bounds());
  }

  public Optional<Pick> pickAt(int x, int y) {
    return sheet().flatMap(it -> it.at(viewport().sheetX(x), viewport().sheetY(y)));
  }

  public Viewport viewport() {
    return new Viewport(zoom, getHorizontalBar().getSelection(), getVerticalBar().getSelection());
  }

  private List<Section> visible() {
    Viewport view = viewport();
    return sheet == null
        ? List.of()
        : sheet.between(view.sheetY(0), view.sheetY(getClientArea().height));
  }

  private void reveal() {
    Rectangle area = getClientArea();
    revealPending = area.isEmpty();
    if (selected != null && !revealPending) {
      Rectangle at = boundsOf(selected);
      int margin = viewport().scaled(REVEAL_MARGIN);
      scrollTo(getHorizontalBar(), at.x - margin, at.x + at.width + margin, area.width);
      if (at.y + at.height < -margin || at.y > area.height + margin) {
        // After a jump, what follows is of more interest than what came before.
        getVerticalBar().setSelection(getVerticalBar().getSelection() + at.y - area.height / 4);
      } else {
        scrollTo(getVerticalBar(), at.y - margin, at.y + at.height + margin, area.height);
      }
    }
  }

  private static void scrollTo(ScrollBar bar, int from, int to, int room) {
    bar.setSelection(bar.getSelection() + Math.min(from, Math.max(0, to - room)));
  }

  private void fitScrollBars() {
    Rectangle area = getClientArea();
    fit(getHorizontalBar(), sheet == null ? 0 : sheet.width(), area.width);
    fit(getVerticalBar(), sheet == null ? 0 : sheet.height(), area.height);
    if (revealPending) {
      reveal();
    }
    redraw();
  }

  private void fit(ScrollBar bar, int length, int room) {
    int page = Math.max(room, 1);
    int whole = Math.max(viewport().scaled(length), page);
    bar.setValues(Math.min(bar.getSelection(), whole - page), 0, whole, page, SCROLL_STEP, page);
  }

  private void paint(GC gc) {
    var palette = new Palette(paper.get());
    gc.setBackground(palette.background());
    gc.fillRectangle(getClientArea());
    if (sheet == null || sheet.sections().isEmpty()) {
      gc.setForeground(palette.of(Role.PIN));
      gc.drawText(notice, Section.LEFT, Section.LEFT, true);
      return;
    }
    if (fonts == null) {
      fonts = Fonts.fitting(gc, resources, zoom);
    }
    gc.setAntialias(SWT.ON);
    var painter = new Painter(gc, viewport(), palette, fonts);
    visible()
        .forEach(
            section ->
                painter.heading(section, getClientArea().width, live.noteOf(section.block())));
    selected().ifPresent(pick -> painter.highlight(pick, palette.selection(), 14));
    marks.stream()
        .filter(Mark::isHalt)
        .flatMap(mark -> sheet.ofLine(mark.line()).stream())
        .forEach(pick -> painter.highlight(pick, palette.halt(), 32));
    selected()
        .filter(pick -> isFocusControl())
        .ifPresent(pick -> painter.frame(pick, palette.selection(), SWT.LINE_SOLID));
    branchStart().ifPresent(pick -> painter.frame(pick, palette.of(Role.REASON), SWT.LINE_DASH));
    for (Section section : visible()) {
      Optional<LivePass> pass = live.passOf(section.block());
      painter.drawing(
          section,
          pass.isPresent() ? pass.get() : Samples.NONE,
          palette.power(pass.filter(LivePass::old).isPresent()),
          strip -> live.whyIdle(section.block(), strip));
    }
    boolean ladder = sheet.representation() == Representation.LAD;
    for (Mark mark : marks) {
      sheet.ofLine(mark.line()).ifPresent(pick -> mark.paint(gc, this, viewport(), pick, ladder));
    }
    if (!live.note().isEmpty()) {
      boolean old =
          visibleBlocks().stream()
              .filter(block -> !block.id().type().isData())
              .limit(1)
              .anyMatch(block -> live.passOf(block).filter(pass -> !pass.old()).isEmpty());
      gc.setFont(getFont());
      painter.badge(live.note(), getClientArea().width, palette.power(old));
    }
  }
}
