package org.s5workbench.debug.ui.internal.status;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.source.LineMap;
import org.s5workbench.debug.internal.status.ListingSamplers;
import org.s5workbench.debug.internal.status.StatusRows;
import org.s5workbench.debug.internal.status.StatusRows.Kind;
import org.s5workbench.debug.ui.internal.CpuPoller;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.ThemeColor;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.ConstantFormat;

/** While the file's blocks run: RLO, status and accumulators beside each statement. */
public final class StatusColumn extends LineColumn
    implements CpuPoller.Client<List<StatusRows.Sample>> {
  public static final String ID = "org.s5workbench.debug.ui.blockStatus";

  private static final List<ConstantFormat> FORMATS =
      List.of(
          ConstantFormat.KH,
          ConstantFormat.KF,
          ConstantFormat.KY,
          ConstantFormat.KT,
          ConstantFormat.KC,
          ConstantFormat.KM,
          ConstantFormat.KG);
  private static final int BIT_CHARS = 4;
  private static final int LEAST_ACCU_CHARS = 7;

  private CpuPoller<List<StatusRows.Sample>> poller;
  private ListingSamplers samplers;
  private List<StatusRows.Sample> samples = List.of();
  private Map<Integer, StatusRows.Row> rows = Map.of();
  private ConstantFormat format = ConstantFormat.KH;
  private int accuChars = LEAST_ACCU_CHARS;
  private int charWidth;

  @Override
  void connect() {
    poller = new CpuPoller<>(text(), this);
    Menu menu = ViewActions.menu(null, this::fill).createContextMenu(getControl());
    getControl().addListener(SWT.MouseDown, event -> menu.setVisible(event.button == 1));
    getControl().addDisposeListener(event -> follow(null));
  }

  @Override
  public Optional<S5Thread> choose() {
    var command = getEditor().getSite().getService(ICommandService.class).getCommand(ID);
    boolean on = Boolean.TRUE.equals(command.getState(RegistryToggleState.STATE_ID).getValue());
    return file()
        .filter(it -> on && !getControl().isDisposed())
        .flatMap(it -> Cpus.running(it.getProject()));
  }

  @Override
  public void follow(S5Thread cpu) {
    if (samplers != null) {
      samplers.post(ListingSamplers::close);
    }
    samplers =
        cpu == null ? null : new ListingSamplers(cpu, S5Projects.sourceName(file().orElseThrow()));
    samples = List.of();
    rows = Map.of();
    if (!text().isDisposed()
        && !getControl().isDisposed()
        && getEditor().getDocumentProvider() != null) {
      resize(0);
    }
  }

  @Override
  public RackQueue.Request<List<StatusRows.Sample>> reader(S5Thread cpu) {
    return samplers::read;
  }

  @Override
  public void show(List<StatusRows.Sample> now) {
    samples = now;
    Map<Integer, StatusRows.Row> before = rows;
    rows =
        now.isEmpty()
            ? Map.of()
            : inEditor(
                new StatusRows(poller.cpu().map(), poller.cpu().isSuspended(), format, now).rows());
    if (rows.equals(before)) {
      return;
    }
    // It only grows, so that the text does not jump about.
    rows.values().stream()
        .flatMap(row -> row.fields().stream().skip(2))
        .forEach(field -> accuChars = Math.max(accuChars, field.length() + 1));
    var gc = new GC(text());
    charWidth = gc.stringExtent("0").x;
    gc.dispose();
    resize(rows.isEmpty() ? 0 : charWidth * (2 * BIT_CHARS + 2 * accuChars + 1));
    if (!skipped(before).equals(skipped(rows))) {
      text().redraw();
    }
  }

  private Map<Integer, StatusRows.Row> inEditor(Map<Integer, StatusRows.Row> running) {
    LineMap lines = poller.cpu().listings().linesOf(samples.get(0).map().block().source());
    Map<Integer, StatusRows.Row> moved = new HashMap<>();
    running.forEach(
        (line, row) -> {
          if (lines.isUntouched(line)) {
            moved.put(lines.toEdited(line), row);
          }
        });
    return moved;
  }

  private static Set<Integer> skipped(Map<Integer, StatusRows.Row> rows) {
    return rows.keySet().stream()
        .filter(line -> rows.get(line).kind() == Kind.SKIPPED)
        .collect(Collectors.toSet());
  }

  /** By line of the editor. */
  public Map<Integer, StatusRows.Row> rows() {
    return rows;
  }

  /** The calls of the blocks, and the formats. */
  public void fill(IMenuManager menu) {
    for (StatusRows.Sample sample : samples) {
      for (List<Place> call : sample.calls().stream().filter(it -> !it.isEmpty()).toList()) {
        BlockId block = sample.map().block().id();
        String callers =
            call.stream()
                .map(place -> poller.cpu().map().name(place))
                .collect(Collectors.joining(" from "));
        menu.add(
            SimpleAction.checkBox(
                block + " from " + callers + segmentOf(call.get(0)),
                sample.status().filter(it -> it.call().equals(call)).isPresent(),
                () -> samplers.post(it -> it.choose(block, call))));
      }
    }
    menu.add(new Separator());
    for (ConstantFormat other : FORMATS) {
      menu.add(
          SimpleAction.checkBox(
              "Accumulators as " + other.letters(poller.cpu().map().mnemonics()),
              other == format,
              () -> {
                format = other;
                accuChars = LEAST_ACCU_CHARS;
              }));
    }
  }

  /** The title of the caller's segment usually tells the calls apart. */
  private String segmentOf(Place call) {
    return poller
        .cpu()
        .map()
        .of(call.block())
        .map(block -> LegacyActionTools.escapeMnemonics(block.segmentTitleAt(call.offset())))
        .filter(title -> !title.isEmpty())
        .map(" (%s)\t"::formatted)
        .orElse("");
  }

  @Override
  void paint(GC gc, int line, int top, int height) {
    gc.setForeground(ThemeColor.FAINT.on(text()));
    gc.setAlpha(70);
    gc.drawLine(getWidth() - 3, top, getWidth() - 3, top + height - 1);
    gc.setAlpha(255);
    StatusRows.Row row = rows.get(line);
    if (row == null) {
      return;
    }
    if (row.kind() == Kind.CALL) {
      gc.setForeground(ThemeColor.LINK.on(text()));
      gc.drawString(row.fields().get(0), charWidth, top, true);
      return;
    }
    int right = 0;
    for (int index = 0; index < row.fields().size(); index++) {
      String field = row.fields().get(index);
      boolean bit = index < 2;
      right += charWidth * (bit ? BIT_CHARS : accuChars);
      int left = right - charWidth * (bit && field.length() == 1 ? 2 : field.length());
      gc.setForeground(
          row.kind() == Kind.CAPTION || bit ? ThemeColor.FAINT.on(text()) : text().getForeground());
      if (bit && field.equals("1")) {
        gc.setBackground(ThemeColor.GOOD.on(text()));
        gc.fillRoundRectangle(left - charWidth / 2, top + 1, 2 * charWidth, height - 2, 4, 4);
        gc.setForeground(text().getBackground());
      }
      gc.drawString(field, left, top, true);
    }
  }

  @Override
  boolean tint(GC gc, int line) {
    gc.setBackground(text().getBackground());
    gc.setAlpha(160);
    return rows.containsKey(line) && rows.get(line).kind() == Kind.SKIPPED;
  }
}
