package org.s5workbench.sim.internal.snapshot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The state of everything that can be reached from one object, except through transient fields. It
 * is put back into the same objects, so lambdas and references from outside stay right.
 */
public final class SavedState {
  private final SavedObject[] objects;
  private long bytes;
  private long newBytes;

  /**
   * @param earlier shares what has not changed; may be null
   */
  public SavedState(Object root, SavedState earlier) {
    Map<Object, SavedObject> before =
        new IdentityHashMap<>(earlier == null ? 0 : earlier.objects.length);
    if (earlier != null) {
      Stream.of(earlier.objects).forEach(saved -> before.put(saved.owner(), saved));
    }
    List<SavedObject> found = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(2 * before.size()));
    Deque<Object> open = new ArrayDeque<>(List.of(root));
    seen.add(root);
    while (!open.isEmpty()) {
      Object object = open.pop();
      StateLayout shape = StateLayout.of(object);
      if (shape.canChange()) {
        found.add(save(object, shape, before.get(object)));
      }
      for (Object part : shape.parts(object)) {
        if (part != null
            && StateLayout.of(part).kind() != StateLayout.Kind.STATELESS
            && seen.add(part)) {
          open.push(part);
        }
      }
    }
    objects = found.toArray(SavedObject[]::new);
  }

  private SavedObject save(Object object, StateLayout shape, SavedObject earlier) {
    SavedObject saved = SavedObject.of(object, shape, earlier);
    bytes += Integer.BYTES + saved.bytesBeyond(null);
    newBytes += Integer.BYTES + (saved == earlier ? 0 : saved.bytesBeyond(earlier));
    return saved;
  }

  public void restore() {
    for (SavedObject saved : objects) {
      // Immutable collections are always current, and so are never written.
      if (!saved.isCurrent()) {
        saved.restore();
      }
    }
  }

  /** The memory that it takes alone, estimated. */
  public long bytes() {
    return bytes;
  }

  /** The same without what it shares with the earlier state. */
  public long newBytes() {
    return newBytes;
  }
}
