package org.s5workbench.debug.ui.internal.cpu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.IstackText;
import org.s5workbench.debug.internal.panel.IstackText.Span;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.PollingView;
import org.s5workbench.debug.ui.internal.ThemeColor;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Panel;
import org.s5workbench.sim.Place;

/** The ISTACK of every CPU in the selected rack; those that have stopped it come first. */
public final class IstackView extends PollingView<List<IstackView.Page>> {
  public static final String ID = "org.s5workbench.debug.ui.istack";

  /** The text of one CPU. */
  public record Page(S5Thread cpu, List<Span> spans) {}

  private record Jump(S5Thread cpu, Place place) {}

  private StyledText text;
  private List<Page> shown = List.of();
  private Color ground;

  @Override
  protected void createPanel(Composite panel) {
    panel.setLayout(new FillLayout());
    text = new StyledText(panel, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 6, 4, 6);
    text.setAlwaysShowScrollBars(false);
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            follow(text.getOffsetAtPoint(new Point(event.x, event.y)));
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            follow(text.getCaretOffset());
          }
        });
  }

  private void follow(int offset) {
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    if (style != null && style.data instanceof Jump jump) {
      Cpus.reveal(getSite().getPage(), jump.cpu(), jump.place());
    }
  }

  @Override
  protected void showCpu(S5Thread cpu) {
    show(List.of());
  }

  @Override
  public RackQueue.Request<List<Page>> reader(S5Thread selected) {
    return rack ->
        rack.cpus().stream()
            .sorted(
                Comparator.comparing(
                    (Cpu cpu) -> !cpu.panel().leds().containsValue(Panel.Light.FLASHING)))
            .map(cpu -> page(cpu, selected.target().threads().get(cpu.index())))
            .toList();
  }

  private static Page page(Cpu cpu, S5Thread thread) {
    return new Page(thread, IstackText.of(cpu, thread.map()));
  }

  @Override
  public void show(List<Page> pages) {
    if (pages.equals(shown) && text.getBackground().equals(ground)) {
      return;
    }
    shown = pages;
    ground = text.getBackground();
    var all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Page page : pages) {
      List<Span> spans = new ArrayList<>(page.spans());
      if (pages.size() > 1) {
        spans.add(
            0,
            new Span(
                (all.isEmpty() ? "" : "\n") + page.cpu().getName() + "\n",
                IstackText.Style.HEADING,
                Optional.empty()));
      }
      for (Span span : spans) {
        StyleRange style = style(span.style());
        style.start = all.length();
        style.length = span.text().length();
        style.data = span.place().map(place -> new Jump(page.cpu(), place)).orElse(null);
        styles.add(style);
        all.append(span.text());
      }
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private StyleRange style(IstackText.Style kind) {
    var style = new StyleRange();
    style.foreground = ThemeColor.STRONG.on(text);
    switch (kind) {
      case HEADING -> style.fontStyle = SWT.BOLD;
      case CAUSE -> {
        style.fontStyle = SWT.BOLD;
        style.foreground = ThemeColor.BAD.on(text);
      }
      case CLEAR -> {
        style.font = JFaceResources.getTextFont();
        style.foreground = ThemeColor.FAINT.on(text);
      }
      case MARKED ->
          style.font = JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT);
      case FIELD -> style.font = JFaceResources.getTextFont();
      case LINK -> {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.foreground = ThemeColor.LINK.on(text);
      }
      default -> {}
    }
    return style;
  }
}
