package org.s5workbench.debug.ui.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Thread;

/**
 * Keeps a control up to date with a CPU. It polls the simulator, with one request at a time, and
 * never blocks the UI thread. It pauses while the control is hidden or no simulator runs.
 */
public final class CpuPoller<T> {
  /** All but {@link #reader} is called on the UI thread. */
  public interface Client<T> {
    /** By default the CPU selected in the Debug view, or else that of the latest launch. */
    default Optional<S5Thread> choose() {
      return Cpus.selected();
    }

    /** Null when there is no CPU any more. */
    void follow(S5Thread cpu);

    /** Made on the UI thread, and served on the simulator's. */
    RackQueue.Request<T> reader(S5Thread cpu);

    void show(T state);
  }

  private static final int REFRESH_MILLIS = 100;

  private final Control control;
  private final Display display;
  private final Client<T> client;
  private final Runnable poll = this::poll;
  private final IDebugEventSetListener wakeUp = this::debugEvents;
  private S5Thread cpu;
  private boolean reading;

  /** It ends with the control. */
  public CpuPoller(Control control, Client<T> client) {
    this.control = control;
    this.client = client;
    display = control.getDisplay();
    DebugPlugin.getDefault().addDebugEventListener(wakeUp);
    control.addDisposeListener(event -> DebugPlugin.getDefault().removeDebugEventListener(wakeUp));
    display.asyncExec(poll);
  }

  /** Null while there is none. */
  public S5Thread cpu() {
    return cpu;
  }

  private void debugEvents(DebugEvent[] events) {
    if (Stream.of(events).anyMatch(it -> it.getSource() instanceof S5Target)
        && !display.isDisposed()) {
      display.asyncExec(poll);
    }
  }

  public void poll() {
    if (control.isDisposed()) {
      return;
    }
    S5Thread asked = client.choose().orElse(null);
    if (asked != cpu) {
      cpu = asked;
      client.follow(asked);
    }
    if (!S5Target.running().isEmpty()) {
      display.timerExec(REFRESH_MILLIS, poll);
    }
    if (asked != null && !reading && control.isVisible()) {
      reading = true;
      asked
          .queue()
          .submit(client.reader(asked))
          .whenComplete((state, ended) -> answer(asked, state));
    }
  }

  private void answer(S5Thread asked, T state) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            reading = false;
            if (state != null && asked == cpu && !control.isDisposed()) {
              client.show(state);
            }
          });
    }
  }
}
