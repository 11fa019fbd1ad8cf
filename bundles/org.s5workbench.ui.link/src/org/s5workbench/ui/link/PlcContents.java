package org.s5workbench.ui.link;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ListenerList;
import org.s5workbench.link.PlcMode;
import org.s5workbench.step5.BinaryBlock;

/** What was last read over each link, for the views. May be called from any thread. */
public final class PlcContents {
  private static final Map<String, PlcContent> BY_LINK = new ConcurrentHashMap<>();
  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

  private PlcContents() {}

  static Optional<PlcContent> of(String link) {
    return Optional.ofNullable(BY_LINK.get(link));
  }

  static void put(PlcContent content) {
    update(content.link(), old -> content);
  }

  /** Takes note of blocks that were written and verified, and of the mode after that. */
  public static void add(String link, Collection<BinaryBlock> blocks, PlcMode mode) {
    update(link, old -> old == null ? null : old.with(blocks).in(mode));
  }

  /** For a PLC whose content is in doubt. */
  public static void forget(String link) {
    update(link, old -> null);
  }

  private static void update(String link, UnaryOperator<PlcContent> change) {
    BY_LINK.compute(link, (key, old) -> change.apply(old));
    LISTENERS.forEach(Runnable::run);
  }

  static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }
}
