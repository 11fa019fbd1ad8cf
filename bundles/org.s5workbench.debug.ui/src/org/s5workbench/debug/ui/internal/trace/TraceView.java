package org.s5workbench.debug.ui.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.ViewPart;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.model.TracedOperands;
import org.s5workbench.debug.internal.trace.TimingDiagram;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.history.OperandSelection;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.sim.Variable;

/** The timing diagram of the selected simulator. It stays when that has ended. */
public final class TraceView extends ViewPart {
  public static final String ID = "org.s5workbench.debug.ui.trace";
  private static final int REFRESH_MILLIS = 100;

  private final Runnable poll = this::poll;
  private CLabel summary;
  private TraceCanvas chart;
  private TraceActions actions;
  private S5Target target;
  private List<Object> shown = List.of();
  private boolean reading;

  /** Traces the chosen operand, or asks for one. False if that is cancelled. */
  public static boolean add(Shell shell, OperandSelection choice) {
    Optional<Variable> variable = choice.variableOrAsk(shell, "Add to Trace");
    variable.ifPresent(it -> TracedOperands.add(choice.project(), List.of(it)));
    return variable.isPresent();
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    summary = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    chart = new TraceCanvas(parent, this::summarise);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart.canvas);
    actions = new TraceActions(this, chart);
    summarise();
    poll();
  }

  Optional<S5Target> running() {
    return Optional.ofNullable(target).filter(it -> !it.isTerminated());
  }

  private void poll() {
    if (summary.isDisposed()) {
      return;
    }
    Display display = summary.getDisplay();
    display.timerExec(REFRESH_MILLIS, poll);
    S5Target asked = Cpus.selected().map(S5Thread::target).orElse(target);
    if (asked != target) {
      target = asked;
      chart.diagram.removeCursors();
      shown = List.of();
      chart.show(Trace.EMPTY);
    }
    if (asked != null && !reading && summary.isVisible()) {
      reading = true;
      asked.tracing().read().thenAcceptAsync(trace -> show(asked, trace), display);
    }
  }

  private void show(S5Target asked, Trace trace) {
    reading = false;
    if (asked != target || summary.isDisposed()) {
      return;
    } else if (isShown(trace)) {
      summarise();
    } else {
      chart.show(trace);
    }
  }

  /**
   * Whether this trace is shown already. The times and each signal's last value are enough to tell.
   */
  private boolean isShown(Trace trace) {
    List<Object> state = new ArrayList<>(List.of(trace.now(), trace.end()));
    trace
        .waveforms()
        .forEach(it -> state.addAll(List.of(it.signal(), it.size(), it.value(it.size() - 1))));
    boolean same = state.equals(shown);
    shown = state;
    return same;
  }

  private void summarise() {
    String text = chart.diagram.measurement();
    if (target == null) {
      text = "Start the simulator to record a trace.";
    } else if (!target.tracing().refusal().isEmpty()) {
      text = S5Debug.sentence(target.tracing().refusal());
    } else if (chart.diagram.selected().isEmpty()) {
      text =
          "Add operands with the tool bar, or with Add to Trace in an editor or the Variables view.";
    } else if (text.isEmpty()) {
      text = "A click sets cursor A, Shift+click cursor B. Ctrl+wheel zooms.";
    }
    summary.setText(text);
    actions.update();
  }

  public TimingDiagram diagram() {
    return chart.diagram;
  }

  public Canvas canvas() {
    return chart.canvas;
  }

  @Override
  public void setFocus() {
    chart.canvas.setFocus();
  }
}
