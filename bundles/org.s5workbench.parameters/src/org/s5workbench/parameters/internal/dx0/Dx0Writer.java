package org.s5workbench.parameters.internal.dx0;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.s5workbench.parameters.internal.MaskBlock;
import org.s5workbench.parameters.internal.dx0.Dx0Reader.Entry;
import org.s5workbench.parameters.internal.dx0.Dx0Reader.FieldPlace;

/** Writes one parameter into the words of DX 0 and leaves the others where they are. */
final class Dx0Writer {
  /** A longer field could overflow its length byte. */
  private static final int LONGEST_TO_EXTEND = 0xE0;

  private final Dx0Layout layout;
  private final int[] words;
  private final Dx0Reader reader;

  Dx0Writer(Dx0Layout layout, int[] words) {
    this.layout = layout;
    this.words = words;
    this.reader = layout.read(words);
  }

  int[] write(Dx0Parameter parameter, Object value) {
    Optional<Entry> entry = reader.entry(parameter.attribute());
    if (entry.isPresent()) {
      return MaskBlock.replace(words, entry.get().at(), entry.get().end(), parameter.write(value));
    }
    return reader.fields().stream()
        .filter(field -> field.id() == parameter.field())
        .filter(field -> (words[field.at()] & 0xFF) <= LONGEST_TO_EXTEND)
        .reduce((earlier, later) -> later)
        .map(field -> extend(field, parameter, value))
        .orElseGet(() -> withField(parameter.field()).write(parameter, value));
  }

  private Dx0Writer withField(int id) {
    int at =
        reader.fields().stream()
            .filter(field -> field.id() > id)
            .mapToInt(FieldPlace::at)
            .findFirst()
            .orElse(reader.end());
    return new Dx0Writer(layout, MaskBlock.insert(words, at, id << 8));
  }

  private int[] extend(FieldPlace field, Dx0Parameter parameter, Object value) {
    List<Dx0Parameter> order = layout.parametersOf(field.id());
    int rank = order.indexOf(parameter);
    int at = field.at() + 1;
    int firstSkipped = 0;
    for (Entry entry : field.entries()) {
      if (order.indexOf(entry.parameter()) < rank) {
        at = entry.end();
        firstSkipped = order.indexOf(entry.parameter()) + 1;
      }
    }
    int[] added = parameter.write(value);
    if (layout.isOrdered()) {
      // Where the order counts, the parameters in front of a given one must be written out.
      added = MaskBlock.insert(added, 0, unmentioned(order.subList(firstSkipped, rank)));
    }
    int[] extended = MaskBlock.insert(words, at, added);
    extended[field.at()] += added.length;
    return extended;
  }

  private int[] unmentioned(List<Dx0Parameter> parameters) {
    return parameters.stream()
        .filter(parameter -> reader.entry(parameter.attribute()).isEmpty())
        .flatMapToInt(p -> Arrays.stream(p.write(p.attribute().getDefaultValue())))
        .toArray();
  }
}
