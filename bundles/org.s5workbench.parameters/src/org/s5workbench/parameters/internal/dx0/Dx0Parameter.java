package org.s5workbench.parameters.internal.dx0;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;

/**
 * One row of a manual's table of DX 0: a parameter word, and perhaps an argument after it.
 *
 * @param field the identifier of the field that holds it
 * @param firstWords the words with which it can begin
 * @param length in words
 * @param reader gives the value for the first and the last word, or null if they have no meaning
 */
record Dx0Parameter(
    int field,
    EAttribute attribute,
    Collection<Integer> firstWords,
    int length,
    BiFunction<Integer, Integer, Object> reader,
    Function<Object, int[]> writer) {

  /** Successive words for successive values. */
  static Dx0Parameter choice(int field, int firstWord, EAttribute attribute, Object... values) {
    var meanings = new TreeMap<Integer, Object>();
    for (int i = 0; i < values.length; i++) {
      meanings.put(firstWord + i, values[i]);
    }
    return choice(field, attribute, meanings);
  }

  /** One word for each value. Of two words with the same meaning, the lower is written. */
  static Dx0Parameter choice(int field, EAttribute attribute, SortedMap<Integer, Object> meanings) {
    Function<Object, int[]> writer =
        value ->
            meanings.keySet().stream()
                .filter(word -> meanings.get(word).equals(value))
                .limit(1)
                .mapToInt(word -> word)
                .toArray();
    return new Dx0Parameter(
        field, attribute, meanings.keySet(), 1, (word, last) -> meanings.get(word), writer);
  }

  /** A key and a number. */
  static Dx0Parameter number(int field, int key, EAttribute attribute) {
    return number(field, key, attribute, word -> word, value -> value);
  }

  static Dx0Parameter number(
      int field, int key, EAttribute attribute, IntUnaryOperator toValue, IntUnaryOperator toWord) {
    Function<Object, int[]> writer = value -> new int[] {key, toWord.applyAsInt((Integer) value)};
    return new Dx0Parameter(
        field, attribute, List.of(key), 2, (word, last) -> toValue.applyAsInt(last), writer);
  }

  Optional<Object> read(int word, int argument) {
    return Optional.ofNullable(reader.apply(word, argument));
  }

  int[] write(Object value) {
    return writer.apply(value);
  }
}
