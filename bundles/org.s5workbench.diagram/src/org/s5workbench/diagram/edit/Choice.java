package org.s5workbench.diagram.edit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Edits;
import org.s5workbench.diagram.ListingChange;

/** A piece of a rung that the user can choose, and the operands that it needs. */
record Choice<T>(String name, List<Field> fields, Function<List<String>, T> make) {
  /** Puts the piece in its place. */
  interface Placer<T> {
    ListingChange place(Edits edits, T piece) throws EditRefused;
  }

  static <T> List<Variant> placed(Stream<Choice<T>> choices, Placer<T> placer) {
    return choices
        .map(
            choice ->
                new Variant(
                    choice.name,
                    choice.fields,
                    (edits, values) -> placer.place(edits, choice.make.apply(values))))
        .toList();
  }
}
