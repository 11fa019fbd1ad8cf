package org.s5workbench.sim.internal.multi;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.s5workbench.sim.Rack;

/** The coordinator's buffer: a queue of data fields from each CPU to each other one. */
final class LinkBuffers {
  static final int FIELDS = 48;
  static final int FIELD_WORDS = 32;

  /**
   * @param area 1 for a DB, 2 for a DX
   */
  record Field(int area, int block, int firstWord, int[] words) {}

  /** One direction between two CPUs. */
  static final class Link {
    final Deque<Field> queue = new ArrayDeque<>();
    int capacity;

    int room() {
      return capacity - queue.size();
    }
  }

  /** When OB 200 has finished setting the buffer up. */
  long readyAt = Long.MAX_VALUE;

  /** A program has written to the coordinator's pages since then. */
  boolean damaged;

  private final Link[] links = new Link[Rack.MAX_CPUS * Rack.MAX_CPUS];

  LinkBuffers() {
    discard();
  }

  /** The CPUs count from 1. */
  Link between(int sender, int receiver) {
    return links[(sender - 1) * Rack.MAX_CPUS + receiver - 1];
  }

  int capacity() {
    return Arrays.stream(links).mapToInt(link -> link.capacity).sum();
  }

  void discard() {
    Arrays.setAll(links, index -> new Link());
    readyAt = Long.MAX_VALUE;
    damaged = false;
  }
}
