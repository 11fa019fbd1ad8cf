package org.s5workbench.debug.ui.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.change.ForeignBlocks;
import org.s5workbench.debug.internal.inspect.IoSnapshot;
import org.s5workbench.debug.internal.model.Labels;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.source.TransfersInStop;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.MessageLine;
import org.s5workbench.debug.ui.internal.cpu.SimulatorListener;
import org.s5workbench.debug.ui.internal.editor.EditorLine;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;
import org.s5workbench.ui.Editors;

/** The CPU's mode and clock, and below them why it stopped or what could not be simulated. */
final class StatusBanner {
  private static final int NOTICES_SHOWN = 3;

  private final IWorkbenchPage page;
  private final CLabel state;
  private final List<EditorLine> links = new ArrayList<>();
  private final Map<Notice, int[]> codeOfNotice = new HashMap<>();
  private MessageLine message;

  StatusBanner(Composite parent, IWorkbenchPage page) {
    this.page = page;
    state = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(state);
  }

  void createMessageLine(Composite parent) {
    message =
        new MessageLine(
            parent,
            link -> {
              EditorLine at = links.get(Integer.parseInt(link));
              Editors.open(page, at.file(), at.line());
            });
  }

  void show(S5Thread cpu, IoSnapshot snapshot) {
    S5Target target = cpu.target();
    boolean stopped = snapshot.mode() == Mode.STOP;
    String lamp = target.isSuspended() ? "halted" : "lamp-on";
    state.setImage(Icons.image(stopped ? "stop" : lamp));
    state.setText(
        String.format(
            Locale.ROOT,
            "%s   ·   %s%s   ·   %.3f s   ·   cycles: %d   ·   %s",
            LegacyActionTools.escapeMnemonics(target.project().getName())
                + (target.threads().size() > 1 ? ", CPU " + (cpu.index() + 1) : ""),
            Labels.of(snapshot.mode()),
            (snapshot.forced() ? ", outputs forced" : "")
                + (target.isSuspended() ? ", suspended" : ""),
            snapshot.time().toNanos() / 1e9,
            snapshot.cycles(),
            target.simulation().speed()));
    links.clear();
    List<String> lines = new ArrayList<>();
    SimulatorListener.get()
        .outcome(target)
        .filter(it -> !it.inStep())
        .ifPresent(it -> lines.add(MessageLine.words(it.message())));
    ForeignBlocks.describe(cpu.map()).map(MessageLine::words).ifPresent(lines::add);
    if (!snapshot.held().isEmpty()) {
      lines.add(MessageLine.words(held(snapshot.held().texts(cpu.map()))));
    }
    codeOfNotice.keySet().retainAll(snapshot.notices());
    snapshot.stop().ifPresent(stop -> lines.add(explain(stop, cpu)));
    snapshot.notices().stream()
        .limit(NOTICES_SHOWN)
        .forEach(it -> lines.add(explain(it, target.threads().get(it.cpu()))));
    if (snapshot.notices().size() > NOTICES_SHOWN) {
      lines.add(
          "%d more things could not be simulated."
              .formatted(snapshot.notices().size() - NOTICES_SHOWN));
    }
    List<String> connections = target.connections().describe();
    if (!connections.isEmpty()) {
      lines.add(MessageLine.words(String.join(" ", connections)));
    }
    message.show(lines);
  }

  private static String held(Map<String, String> values) {
    return "Held: "
        + S5Debug.some(
            values.entrySet().stream().map(it -> it.getKey() + " = " + it.getValue()).toList());
  }

  private String explain(StopReport stop, S5Thread cpu) {
    TransfersInStop transfers = cpu.map().transfersAfter(stop);
    return MessageLine.words(Labels.of(stop))
        + link(stop.place().filter(at -> !transfers.has(at.block())), cpu)
        + " "
        + MessageLine.words(transfers.describe().orElse(stop.advice()));
  }

  /** A notice gets no link if its block has been replaced since, as the place would be wrong. */
  private String explain(Notice notice, S5Thread cpu) {
    int[] code =
        notice
            .place()
            .flatMap(at -> cpu.map().block(at.block()))
            .map(block -> block.binary().body())
            .orElse(new int[0]);
    boolean same = Arrays.equals(code, codeOfNotice.computeIfAbsent(notice, first -> code));
    return MessageLine.words(notice.message()) + link(notice.place().filter(at -> same), cpu);
  }

  private String link(Optional<Place> place, S5Thread cpu) {
    Optional<IFile> file = place.flatMap(at -> cpu.listings().fileOf(at.block()));
    if (file.isEmpty()) {
      return "";
    }
    int line = cpu.listings().lineOf(place.get());
    links.add(new EditorLine(file.get(), line));
    return " <a href=\"%d\">%s, line %d</a>."
        .formatted(links.size() - 1, place.get().block(), line);
  }
}
