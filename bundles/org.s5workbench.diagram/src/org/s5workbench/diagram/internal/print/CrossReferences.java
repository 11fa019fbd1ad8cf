package org.s5workbench.diagram.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.s5workbench.analysis.references.Reference;

/** The table of all operands with the places that use them. */
final class CrossReferences {
  private final Index index;

  CrossReferences(Index index) {
    this.index = index;
  }

  String html() {
    List<String> rows = new ArrayList<>();
    index.references.forEach(
        (operand, uses) ->
            rows.add(
                Html.row(
                    Optional.of(Index.usesAnchor(operand)),
                    operand.block().isPresent()
                        ? index.link(operand)
                        : operand.format(index.mnemonics()),
                    Markup.escape(index.program.symbols().nameOf(operand).orElse("")),
                    byKind(uses))));
    List<Reference> unknown =
        index.analysis.references().stream().filter(use -> use.operand().isEmpty()).toList();
    if (!unknown.isEmpty()) {
      rows.add(Html.row(Optional.empty(), "?", "chosen at run time", byKind(unknown)));
    }
    return new Html()
        .text(
            "p class=\"facts\"",
            "Places are block and line; writes are bold. Bytes and words that overlap a bit have rows of their own.")
        .table("uses", List.of("Operand", "Symbol", "Uses"), rows)
        .toString();
  }

  private String byKind(List<Reference> uses) {
    var html = new Html();
    uses.stream()
        .collect(Collectors.groupingBy(this::kind, TreeMap::new, Collectors.toList()))
        .forEach(
            (kind, alike) ->
                html.element(
                    alike.get(0).writes() ? "div class=\"writes\"" : "div",
                    Markup.escape(kind)
                        + ": "
                        + alike.stream()
                            .map(index::link)
                            .distinct()
                            .collect(Collectors.joining(", "))));
    return html.toString();
  }

  /** The heading of a use. It names the data block, since each has its own data words. */
  private String kind(Reference use) {
    boolean named = use.operand().filter(operand -> !operand.area().isData()).isPresent();
    return (named ? "" : use.target().format(index.mnemonics()) + " ") + use.kind();
  }
}
