package org.s5workbench.ui.analysis.search;

import java.util.function.Predicate;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.ui.analysis.references.Hit;

/** Which references a search finds. */
enum Limit {
  ALL("&All references", "reference", reference -> true),
  WRITES("&Writes", "write reference", Reference::writes),
  READS("&Reads", "read reference", Reference::reads);

  private final String label;
  private final String noun;
  private final Predicate<Reference> test;

  Limit(String label, String noun, Predicate<Reference> test) {
    this.label = label;
    this.noun = noun;
    this.test = test;
  }

  String label() {
    return label;
  }

  String noun() {
    return noun;
  }

  boolean admits(Hit hit) {
    return test.test(hit.reference());
  }
}
