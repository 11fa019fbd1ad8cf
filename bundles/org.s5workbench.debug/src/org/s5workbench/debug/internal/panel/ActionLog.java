package org.s5workbench.debug.internal.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.s5workbench.sim.History;

/** What the user has done to a rack since its launch, in the words of a scenario. Thread-safe. */
public final class ActionLog {
  /** Begins the comment that stands for an action for which scenarios have no line. */
  static final String OMISSION = "# not repeated here: ";

  /** The log needs a limit, because a partner on a link may send for as long as the launch runs. */
  static final int MOST_ENTRIES = 50_000;

  /**
   * @param number counts the actions in the order in which they were first done
   * @param moment see {@link Rack#moment}
   */
  record Entry(int number, long moment, Duration time, Duration end, int cpu, List<String> lines) {
    List<String> omissions() {
      return lines.stream()
          .filter(line -> line.startsWith(OMISSION))
          .map(line -> line.substring(OMISSION.length()))
          .toList();
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final AtomicInteger count = new AtomicInteger();

  /** Wraps the action so that it is logged whenever it is performed, also in a replay. */
  public History.Action noting(int cpu, UserAction action) {
    var place = new AtomicInteger();
    return rack -> {
      int number = place.updateAndGet(known -> known > 0 ? known : count.incrementAndGet());
      long moment = rack.moment();
      Duration time = rack.time();
      List<String> lines = action.work().perform(rack);
      note(new Entry(number, moment, time, rack.time(), cpu, lines));
    };
  }

  /** After a step back, the entry takes the place of what had been noted for later. */
  private synchronized void note(Entry entry) {
    int kept = entries.size();
    while (kept > 0 && isSuperseded(entries.get(kept - 1), entry)) {
      kept--;
    }
    entries.subList(kept, entries.size()).clear();
    boolean saidAlready =
        kept > 0
            && !entry.omissions().isEmpty()
            && entries.get(kept - 1).lines().equals(entry.lines());
    if (!saidAlready && kept < MOST_ENTRIES) {
      entries.add(entry);
    }
  }

  private static boolean isSuperseded(Entry old, Entry entry) {
    return old.moment() > entry.moment()
        || old.moment() == entry.moment() && old.number() >= entry.number();
  }

  synchronized List<Entry> upTo(long moment) {
    return entries.stream().filter(entry -> entry.moment() <= moment).toList();
  }
}
