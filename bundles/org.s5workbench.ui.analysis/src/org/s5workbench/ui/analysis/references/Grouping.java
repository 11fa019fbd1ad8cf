package org.s5workbench.ui.analysis.references;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.AnalysisIcon;
import org.s5workbench.ui.analysis.Node;

/** The ways to arrange references. */
enum Grouping {
  OPERAND("By operand"),
  BLOCK("By block"),
  ACCESS("By access"),
  NONE("Not grouped");

  private final String title;

  Grouping(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  List<? extends Node> arrange(Program program, List<Hit> hits) {
    return switch (this) {
      case OPERAND ->
          group(hits, Hit::operand, new LinkedHashMap<>()).values().stream()
              .map(Uses::new)
              .toList();
      case BLOCK ->
          group(hits, hit -> hit.reference().site().block(), new TreeMap<>()).entrySet().stream()
              .map(
                  block ->
                      new Node.Group(
                          List.of(
                              block.getKey().toString(),
                              Analyses.nameOf(program, block.getKey()),
                              count(block.getValue())),
                          () -> S5Icon.of(block.getKey().type()).image(),
                          block.getValue()))
              .toList();
      case ACCESS ->
          group(hits, hit -> hit.reference().kind(hit.wanted()), new TreeMap<>())
              .entrySet()
              .stream()
              .map(
                  kind ->
                      new Node.Group(
                          List.of(kind.getKey(), "", count(kind.getValue())),
                          kind.getValue().get(0)::icon,
                          kind.getValue()))
              .toList();
      case NONE -> hits;
    };
  }

  private static <K> Map<K, List<Hit>> group(
      List<Hit> hits, Function<Hit, K> key, Map<K, List<Hit>> into) {
    return hits.stream().collect(Collectors.groupingBy(key, () -> into, Collectors.toList()));
  }

  private static String count(List<Hit> hits) {
    return Message.count(hits.size(), "reference");
  }

  /** The references to one operand. */
  private record Uses(List<Hit> children) implements Node {
    @Override
    public String key() {
      return children.get(0).operand();
    }

    @Override
    public List<String> cells() {
      Hit first = children.get(0);
      return List.of(key(), first.symbol(), count(children), "", "", "", "", first.comment());
    }

    @Override
    public Image icon() {
      return address()
          .map(
              address ->
                  address
                      .operand()
                      .block()
                      .map(block -> S5Icon.of(block.type()))
                      .orElse(S5Icon.OPERAND)
                      .image())
          .orElseGet(AnalysisIcon.UNKNOWN::image);
    }

    @Override
    public Optional<Address> address() {
      return children.get(0).address();
    }
  }
}
