package org.s5workbench.scenario.internal;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.TestCase;

/** The tests that a runner has under way, for other threads to follow and to end. */
public final class RunningTests {
  private final Set<TestRack> racks = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
    racks.forEach(testRack -> testRack.rack().abort());
  }

  public void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Does nothing unless the test is being simulated. The figures may lag behind its thread. */
  public void tellProgress(TestCase test, RunListener listener) {
    for (TestRack testRack : racks) {
      if (testRack.test().equals(test)) {
        listener.stillRunning(test, testRack.line(), testRack.rack().time());
      }
    }
  }

  void add(TestRack testRack) {
    racks.add(testRack);
  }

  void remove(TestRack testRack) {
    racks.remove(testRack);
  }
}
