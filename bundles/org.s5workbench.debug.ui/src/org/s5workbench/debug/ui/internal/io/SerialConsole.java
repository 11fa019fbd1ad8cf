package org.s5workbench.debug.ui.internal.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.LineText;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.step5.NotationException;

/** Shows the second interface of a launch in a console, once a driver has been set up on it. */
public final class SerialConsole extends Job {
  private static final int POLL_MILLIS = 100;
  private static final int KEPT_CHARACTERS = 200_000;

  private record News(boolean hasDriver, byte[] bytes) {}

  private final S5Target target;
  private final int cpu;
  private final LineText text = new LineText();
  private volatile CompletableFuture<Optional<News>> reading;
  private long seen;
  private IOConsoleOutputStream output;
  private BufferedReader input;

  private SerialConsole(S5Target target) {
    super(target.project().getName() + ": second interface");
    this.target = target;
    cpu = target.program().cpu();
    setSystem(true);
  }

  public static void follow(S5Target target) {
    new SerialConsole(target).ask(0);
  }

  /** The job is scheduled only when the answer has come, so it never waits for a busy simulator. */
  private void ask(int delayMillis) {
    reading = target.queue().submit(this::read);
    reading.thenRun(() -> schedule(delayMillis));
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    reading.join().ifPresent(this::exchange);
    return Status.OK_STATUS;
  }

  /** Empty if the CPU has no such interface. */
  private Optional<News> read(Rack rack) {
    return rack.cpu(cpu).serialPort().map(this::newsOf);
  }

  private News newsOf(SerialPort port) {
    var news = new News(port.hasDriver(), port.sentSince(seen));
    seen = port.sentCount();
    return news;
  }

  private void exchange(News news) {
    if (output == null && (news.hasDriver() || news.bytes().length > 0)) {
      open();
    }
    try {
      if (output != null) {
        output.write(text.show(news.bytes()));
        while (input.ready()) {
          send(input.readLine());
        }
      }
      ask(POLL_MILLIS);
    } catch (IOException consoleRemoved) {
      // Without its console there is nothing more to ask for.
    }
  }

  private void send(String line) throws IOException {
    try {
      target.perform(cpu, UserActions.send(cpu, LineText.parse(line)));
    } catch (NotationException e) {
      output.write("Not sent: " + e.getMessage() + "\n");
    }
  }

  /** Opens the console, in place of the one from the project's last launch. */
  private void open() {
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    consoles.removeConsoles(
        Stream.of(consoles.getConsoles())
            .filter(earlier -> earlier.getName().equals(getName()))
            .toArray(IConsole[]::new));
    var console = new IOConsole(getName(), null, null, StandardCharsets.UTF_8, true);
    console.setWaterMarks(KEPT_CHARACTERS, 2 * KEPT_CHARACTERS);
    output = console.newOutputStream();
    input =
        new BufferedReader(new InputStreamReader(console.getInputStream(), StandardCharsets.UTF_8));
    consoles.addConsoles(new IConsole[] {console});
    consoles.showConsoleView(console);
  }
}
