package org.s5workbench.sim.internal.rack;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.sim.History;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.snapshot.SavedState;

/** The actions on a rack in their order, in chapters that each begin with a snapshot. */
final class RecordedHistory implements History {
  /** These limit how long a replay from the nearest snapshot takes. */
  private static final long CHAPTER_MOMENTS = 1_000_000;

  private static final int CHAPTER_ENTRIES = 500;
  private static final int ENTRY_BYTES = 96;

  private record Entry(long moment, Action action, boolean runs) {}

  private record Chapter(long moment, SavedState state, List<Entry> entries) {
    long newBytes() {
      return state.newBytes() + (long) ENTRY_BYTES * entries.size();
    }
  }

  private final SimulatedRack rack;
  private final Scheduler scheduler;
  private final long budget;
  private final List<Chapter> chapters = new ArrayList<>();
  private int chapter;
  private int next;

  RecordedHistory(SimulatedRack rack, Scheduler scheduler, long budget) {
    this.rack = rack;
    this.scheduler = scheduler;
    this.budget = budget;
    chapters.add(new Chapter(rack.moment(), rack.save(null), new ArrayList<>()));
  }

  @Override
  public void run(Action action) throws SimulationException {
    scheduler.requireIdle();
    discardFuture();
    Chapter last = chapters.get(chapter);
    if (rack.moment() - last.moment() >= CHAPTER_MOMENTS
        || next >= CHAPTER_ENTRIES && rack.moment() > last.moment()) {
      beginChapter(last);
    }
    record(action, true);
  }

  @Override
  public void change(Action action) throws SimulationException {
    discardFuture();
    record(action, false);
  }

  private void record(Action action, boolean runs) throws SimulationException {
    chapters.get(chapter).entries().add(new Entry(rack.moment(), action, runs));
    next++;
    apply(action);
  }

  private void apply(Action action) throws SimulationException {
    try {
      action.applyTo(rack);
    } finally {
      scheduler.disturb();
    }
  }

  private void discardFuture() {
    if (hasFuture()) {
      List<Entry> entries = chapters.get(chapter).entries();
      entries.subList(next, entries.size()).clear();
      chapters.subList(chapter + 1, chapters.size()).clear();
    }
  }

  private void beginChapter(Chapter last) {
    chapters.add(new Chapter(rack.moment(), rack.save(last.state()), new ArrayList<>()));
    if (bytes() > budget) {
      // A twentieth at a time, because each removal moves the whole list.
      do {
        chapters.subList(0, 1 + chapters.size() / 20).clear();
      } while (chapters.size() > 1 && bytes() > budget);
    }
    chapter = chapters.size() - 1;
    next = 0;
  }

  @Override
  public long bytes() {
    SavedState first = chapters.get(0).state();
    return first.bytes() - first.newBytes() + chapters.stream().mapToLong(Chapter::newBytes).sum();
  }

  @Override
  public long earliest() {
    return chapters.get(0).moment();
  }

  @Override
  public void rewind(long moment) {
    scheduler.requireIdle();
    chapter = chapters.size() - 1;
    while (chapter > 0 && chapters.get(chapter).moment() > moment) {
      chapter--;
    }
    next = 0;
    rack.restore(chapters.get(chapter).state());
  }

  @Override
  public boolean hasFuture() {
    return chapter + 1 < chapters.size() || next < chapters.get(chapter).entries().size();
  }

  @Override
  public boolean replay() {
    scheduler.requireIdle();
    if (!hasFuture()) {
      return false;
    }
    if (next == chapters.get(chapter).entries().size()) {
      chapter++;
      next = 0;
    }
    Entry entry = chapters.get(chapter).entries().get(next);
    if (entry.moment() != rack.moment()) {
      throw new IllegalStateException(
          "the replay has left the recording: the rack was changed outside its history");
    }
    repeat(entry);
    repeatChanges();
    return true;
  }

  /** Whether a change is the next thing to repeat, so that each moment must be looked at. */
  boolean awaitsChange() {
    List<Entry> entries = chapters.get(chapter).entries();
    return next < entries.size() && !entries.get(next).runs();
  }

  /** Repeats the changes that were made at this moment. */
  void repeatChanges() {
    while (awaitsChange() && chapters.get(chapter).entries().get(next).moment() == rack.moment()) {
      repeat(chapters.get(chapter).entries().get(next));
    }
  }

  private void repeat(Entry entry) {
    next++;
    try {
      apply(entry.action());
    } catch (SimulationException refusedAsBefore) {
      // The user was told the first time; what it did before the refusal is done again.
    }
  }
}
