package org.s5workbench.stl.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds what has exactly a name, or else the only thing whose name differs just in letter case. */
public final class NameIndex<T> {
  private static final int FIRST_MARK = 0x0300;

  private final Map<String, T> exact = new LinkedHashMap<>();
  private final Map<String, List<T>> alike = new HashMap<>();

  /** Leaves out those whose name is null. */
  public static <T> NameIndex<T> of(List<T> all, Function<T, String> nameOf) {
    var index = new NameIndex<T>();
    all.stream()
        .filter(one -> nameOf.apply(one) != null)
        .forEach(one -> index.add(nameOf.apply(one), one));
    return index;
  }

  /** Gives what has the name already; that keeps it. */
  public Optional<T> add(String name, T value) {
    T earlier = exact.putIfAbsent(composed(name), value);
    if (earlier == null) {
      alike.computeIfAbsent(upperCase(name), key -> new ArrayList<>(1)).add(value);
    }
    return Optional.ofNullable(earlier);
  }

  public Optional<T> find(String name) {
    if (name == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(exact.get(composed(name)))
        .or(
            () ->
                Optional.ofNullable(alike.get(upperCase(name)))
                    .filter(found -> found.size() == 1)
                    .map(found -> found.get(0)));
  }

  /** In the order in which they were added. */
  public Set<String> names() {
    return exact.keySet();
  }

  private static String upperCase(String name) {
    return composed(name).toUpperCase(Locale.ROOT);
  }

  /** A Mac may write an umlaut as a letter and a mark. Most names need no Unicode tables loaded. */
  private static String composed(String name) {
    return name.chars().allMatch(c -> c < FIRST_MARK)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
