package org.s5workbench.diagram.internal.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** What the page can link to. Anchors are made of operands and numbers, never of users' text. */
final class Index {
  final Program program;
  final Analysis analysis;
  final SortedMap<Operand, List<Reference>> references = new TreeMap<>();
  private final Mnemonics mnemonics;
  private final Map<String, String> anchorByLine = new HashMap<>();

  Index(Program program) {
    this.program = program;
    analysis = Analysis.of(program);
    mnemonics =
        program.text().sources().stream()
            .map(Source::mnemonics)
            .findFirst()
            .orElse(Mnemonics.ENGLISH);
    analysis
        .references()
        .forEach(
            reference ->
                reference
                    .operand()
                    .ifPresent(
                        operand ->
                            references
                                .computeIfAbsent(operand, key -> new ArrayList<>())
                                .add(reference)));
  }

  static String anchor(BlockId block) {
    return block.toString().replace(" ", "");
  }

  static String anchor(BlockId block, int line) {
    return anchor(block) + "-" + line;
  }

  static String usesAnchor(Operand operand) {
    return "uses-" + operand.toString().replace(" ", "");
  }

  /** Notes that a line is shown by what starts in another. */
  void show(BlockId block, int line, int shownAt) {
    anchorByLine.put(anchor(block, line), anchor(block, shownAt));
  }

  /** The block itself, or else the cross references. */
  Optional<String> target(Operand operand) {
    return operand
        .block()
        .filter(id -> program.block(id).isPresent())
        .map(Index::anchor)
        .or(() -> uses(operand));
  }

  Optional<String> uses(Operand operand) {
    return Optional.of(operand).filter(references::containsKey).map(Index::usesAnchor);
  }

  String link(Operand operand) {
    return Markup.link(target(operand), operand.format(mnemonics));
  }

  /** A link to a block, followed by its symbol. */
  String link(BlockId block) {
    return link(block.operand())
        + Markup.escape(program.symbols().nameOf(block.operand()).map(" -"::concat).orElse(""));
  }

  /** A link to the rung or line of a reference. The blocks must have been written before. */
  String link(Reference reference) {
    BlockId block = reference.site().block();
    int line = reference.site().code().line();
    return Markup.link(
        Optional.of(anchorByLine.getOrDefault(anchor(block, line), anchor(block))),
        block + ":" + line);
  }

  /** The operand, its symbol and its comment. */
  String symbolRow(Symbols.Entry entry) {
    return Html.row(
        Optional.empty(),
        link(entry.operand()),
        Markup.escape(entry.name()),
        Markup.escape(entry.comment()));
  }

  Mnemonics mnemonics() {
    return mnemonics;
  }
}
