package org.s5workbench.debug.internal.engine;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/** Other threads reach the rack only through this queue, which the simulator's thread serves. */
public final class RackQueue {
  /** Work for the simulator's thread. It must be short, and must not run the rack. */
  public interface Request<T> {
    T serve(Rack rack) throws SimulationException;
  }

  private record Entry<T>(Request<T> request, CompletableFuture<T> answer) {}

  private final BlockingQueue<Entry<?>> entries = new LinkedBlockingQueue<>();
  private final Rack rack;
  private final Consumer<RuntimeException> defects;
  private volatile boolean closed;

  /**
   * @param defects is told of each unexpected exception, since most callers ignore a failed answer
   */
  RackQueue(Rack rack, Consumer<RuntimeException> defects) {
    this.defects = defects;
    this.rack = rack;
  }

  /** Does not wait. The answer fails if the simulator has ended. */
  public <T> CompletableFuture<T> submit(Request<T> request) {
    var entry = new Entry<>(request, new CompletableFuture<>());
    entries.add(entry);
    if (closed) {
      close();
    }
    return entry.answer();
  }

  /** Waits for the answer, so it is not for the simulator's own thread. */
  public <T> T call(Request<T> request) throws SimulationException {
    try {
      return submit(request).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof SimulationException refusal) {
        throw refusal;
      }
      throw e;
    }
  }

  /** For work that has no answer. It is dropped if the simulator has ended. */
  public void post(Consumer<Rack> work) {
    submit(
        served -> {
          work.accept(served);
          return null;
        });
  }

  /** Serves one request, and returns false if none came within that time. */
  boolean serveNext(long nanosToWait) throws InterruptedException {
    Entry<?> entry = entries.poll(nanosToWait, TimeUnit.NANOSECONDS);
    if (entry != null) {
      serve(entry);
    }
    return entry != null;
  }

  private <T> void serve(Entry<T> entry) {
    try {
      entry.answer().complete(entry.request().serve(rack));
    } catch (SimulationException e) {
      entry.answer().completeExceptionally(e);
    } catch (RuntimeException e) {
      defects.accept(e);
      entry.answer().completeExceptionally(e);
    }
  }

  void close() {
    closed = true;
    for (Entry<?> entry = entries.poll(); entry != null; entry = entries.poll()) {
      entry.answer().completeExceptionally(new SimulationException("the simulator has ended"));
    }
  }
}
