package org.s5workbench.debug.ui.internal.status;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.scenario.ScenarioRun;
import org.s5workbench.debug.ui.internal.ThemeColor;

/** After a run with coverage: which statements the scenarios have executed, until the next edit. */
public final class CoverageColumn extends LineColumn implements IDocumentListener {
  public static final String ID = "org.s5workbench.debug.ui.coverage";

  private static final int WIDTH = 6;

  private Map<Integer, Boolean> lines = Map.of();

  @Override
  void connect() {
    Display display = getControl().getDisplay();
    Runnable news = () -> display.asyncExec(this::update);
    ScenarioRun.addListener(news);
    IDocument document =
        getEditor().getDocumentProvider().getDocument(getEditor().getEditorInput());
    document.addDocumentListener(this);
    getControl()
        .addDisposeListener(
            event -> {
              ScenarioRun.removeListener(news);
              document.removeDocumentListener(this);
            });
    news.run();
  }

  private void update() {
    if (getControl().isDisposed()) {
      return;
    }
    lines = new HashMap<>();
    IDocument document =
        getEditor().getDocumentProvider().getDocument(getEditor().getEditorInput());
    ScenarioRun.latest().stream()
        .flatMap(run -> run.coverage().stream())
        .filter(
            block -> file().map(S5Projects::sourceName).equals(Optional.of(block.source().name())))
        .filter(
            block -> block.source().text().lines().toList().equals(document.get().lines().toList()))
        .forEach(block -> lines.putAll(block.lines()));
    resize(lines.isEmpty() ? 0 : WIDTH);
    text().redraw();
  }

  /** By line, whether its statement was executed. */
  public Map<Integer, Boolean> lines() {
    return lines;
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    if (!lines.isEmpty()) {
      getControl().getDisplay().asyncExec(this::update);
    }
  }

  @Override
  void paint(GC gc, int line, int top, int height) {
    if (lines.containsKey(line)) {
      gc.setBackground((lines.get(line) ? ThemeColor.GOOD : ThemeColor.BAD).on(text()));
      gc.fillRectangle(1, top, WIDTH - 2, height);
    }
  }

  @Override
  boolean tint(GC gc, int line) {
    gc.setBackground(ThemeColor.BAD.on(text()));
    gc.setAlpha(45);
    return !lines.getOrDefault(line, true);
  }
}
