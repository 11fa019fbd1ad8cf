package org.s5workbench.ui.links;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.s5workbench.link.Link;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;

/** Gives jobs their turns on a link. A serial port opens only once, and AS511 has one speaker. */
public final class SharedLink {
  private static final Map<String, SharedLink> ALL = new ConcurrentHashMap<>();
  private static final int POLL_MILLIS = 100;

  private final String name;
  private final ReentrantLock turn = new ReentrantLock(true);
  private final AtomicInteger keepers = new AtomicInteger();
  private Programmer programmer;

  /** What is done in one turn. */
  public interface Work<T, E extends Exception> {
    T run(Programmer programmer) throws LinkException, E;
  }

  private SharedLink(String name) {
    this.name = name;
  }

  public static SharedLink named(String name) {
    return ALL.computeIfAbsent(name, SharedLink::new);
  }

  /**
   * Waits for its turn, so never call it on the UI thread. A failure closes the link, and the next
   * turn opens it anew.
   *
   * @throws OperationCanceledException if the monitor is cancelled while it waits
   */
  public <T, E extends Exception> T use(IProgressMonitor monitor, Work<T, E> work)
      throws LinkException, E {
    awaitTurn(monitor);
    try {
      if (programmer == null) {
        programmer = new Programmer(Link.open(name));
      }
      return work.run(programmer);
    } catch (LinkException e) {
      close();
      throw e;
    } finally {
      turn.unlock();
      closeIfIdle();
    }
  }

  /** Keeps the link open between turns, for one who polls. Pair it with {@link #release}. */
  public void keepOpen() {
    keepers.incrementAndGet();
  }

  /** Never waits for a turn. */
  public void release() {
    keepers.decrementAndGet();
    closeIfIdle();
  }

  private void awaitTurn(IProgressMonitor monitor) {
    try {
      while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (monitor.isCanceled()) {
          throw new OperationCanceledException();
        }
        monitor.subTask("waiting for " + name);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OperationCanceledException();
    }
  }

  /** If another job is using the link, that job calls this again when it has finished. */
  private void closeIfIdle() {
    if (keepers.get() == 0 && turn.tryLock()) {
      try {
        close();
      } finally {
        turn.unlock();
      }
    }
  }

  private void close() {
    if (programmer != null) {
      programmer.close();
      programmer = null;
    }
  }
}
