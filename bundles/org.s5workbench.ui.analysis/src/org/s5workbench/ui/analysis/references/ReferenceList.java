package org.s5workbench.ui.analysis.references;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.analysis.Node;

/** What the Cross References view shows. */
record ReferenceList(List<? extends Node> nodes, int size, String summary) {
  /**
   * @param filter an operand, block or symbol; any other text is looked for in operands, symbols
   *     and their comments
   */
  static ReferenceList of(Analysis analysis, String filter, Set<Kind> kinds, Grouping grouping) {
    Optional<Address> address = addressIn(analysis, filter);
    List<Hit> all =
        address
            .map(wanted -> Hit.to(analysis, wanted))
            .orElseGet(() -> containing(analysis, filter));
    List<Hit> hits = all.stream().filter(hit -> Kind.shows(kinds, hit)).toList();
    String subject =
        address
            .map(wanted -> Hit.title(analysis, wanted) + " has ")
            .orElse(filter.isEmpty() ? "" : "the text '" + filter + "' is in ");
    String hidden =
        all.size() == hits.size() ? "" : "; " + (all.size() - hits.size()) + " more hidden";
    return new ReferenceList(
        grouping.arrange(analysis.program(), hits),
        hits.size(),
        subject + Hit.tally(hits, "reference") + hidden);
  }

  private static Optional<Address> addressIn(Analysis analysis, String text) {
    try {
      return Optional.of(analysis.parse(text));
    } catch (NotationException plainText) {
      return Optional.empty();
    }
  }

  private static List<Hit> containing(Analysis analysis, String text) {
    String wanted = squeezed(text.replaceFirst("^-", ""));
    return analysis.references().stream()
        .sorted(Reference.BY_OPERAND)
        .map(found -> new Hit(found, analysis.program().symbols(), Optional.empty()))
        .filter(
            hit ->
                wanted.isEmpty()
                    || squeezed(hit.operand() + "\n" + hit.symbol() + "\n" + hit.comment())
                        .contains(wanted))
        .toList();
  }

  private static String squeezed(String text) {
    return text.replace(" ", "").toUpperCase(Locale.ROOT);
  }
}
