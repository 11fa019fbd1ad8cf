package org.s5workbench.debug.internal.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Rack;

/** Watches a trial run, and splits each of its waits at the changes of the outputs. */
final class ChangeFinder implements TrialRun.Observer {
  /** A change takes up to four lines, and a scenario may have 100,000. */
  private static final int MOST_CHANGES = 10_000;

  /** A lamp that blinks through the whole session must leave room for the other outputs. */
  private static final int MOST_CHANGES_OF_ONE = 1000;

  private final RecordedOutputs outputs;
  private final int cpuIndex;
  private final List<Duration> waits;
  private final List<WaitSplitter.Split> splits = new ArrayList<>();
  private final int[] changesOf;
  private int changes;
  private int[] before;

  /** Null between two waits. */
  private WaitSplitter splitter;

  ChangeFinder(RecordedOutputs outputs, int cpuIndex, List<Duration> waits) {
    this.outputs = outputs;
    this.cpuIndex = cpuIndex;
    this.waits = waits;
    changesOf = new int[outputs.count()];
    before = outputs.atRest();
  }

  /** One for each wait. */
  List<WaitSplitter.Split> splits() {
    return splits;
  }

  @Override
  public void waitBegins(Rack rack) {
    splitter = new WaitSplitter(rack.time().toNanos(), before, outputs.read(rack), this::allow);
  }

  private boolean allow(int index) {
    if (changes == MOST_CHANGES || changesOf[index] == MOST_CHANGES_OF_ONE) {
      return false;
    }
    changes++;
    changesOf[index]++;
    return true;
  }

  @Override
  public void cycleEnded(Rack rack, Cpu cpu) {
    if (splitter == null || cpu.index() != cpuIndex) {
      return;
    }
    if (cpu.mode() == Mode.STOP) {
      splitter.stopped(rack.time().toNanos(), outputs.read(rack));
    } else {
      splitter.cycleEnded(rack.time().toNanos(), outputs.read(rack));
    }
  }

  @Override
  public void waitEnded(Rack rack) {
    int index = splits.size();
    splits.add(splitter.end(rack.time().toNanos(), waits.get(index), index == waits.size() - 1));
    splitter = null;
    before = outputs.read(rack);
  }
}
