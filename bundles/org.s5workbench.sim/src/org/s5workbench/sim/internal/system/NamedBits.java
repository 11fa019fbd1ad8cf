package org.s5workbench.sim.internal.system;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Control bits that a CPU sets and clears one by one, and shows in its system data. */
public abstract class NamedBits<B extends Enum<B>> {
  protected final Set<B> bits;
  private final List<B> all;

  protected NamedBits(Class<B> type) {
    bits = EnumSet.noneOf(type);
    all = List.of(type.getEnumConstants());
  }

  /** Writes the bits to the system data. */
  protected abstract void publish();

  public final boolean has(B bit) {
    return bits.contains(bit);
  }

  public final void put(B bit, boolean value) {
    if (value) {
      bits.add(bit);
    } else {
      bits.remove(bit);
    }
    publish();
  }

  @SafeVarargs
  public final void set(B... chosen) {
    for (B bit : chosen) {
      put(bit, true);
    }
  }

  public final void clear(B first, B last) {
    bits.removeAll(EnumSet.range(first, last));
    publish();
  }

  /** Every bit by its abbreviation, in the order of the programmer's screen. */
  public final Map<String, Boolean> describe() {
    Map<String, Boolean> named = new LinkedHashMap<>();
    all.forEach(bit -> named.put(bit.toString(), has(bit)));
    return Collections.unmodifiableMap(named);
  }
}
