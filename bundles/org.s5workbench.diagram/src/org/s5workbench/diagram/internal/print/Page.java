package org.s5workbench.diagram.internal.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.CallTree;
import org.s5workbench.diagram.Representation;
import org.s5workbench.project.ParameterBlock;
import org.s5workbench.project.RackPlan;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;

/** The whole documentation, chapter by chapter. */
public final class Page {
  private static final String STYLE =
      """
      @page { margin: 14mm 12mm 16mm; @bottom-right { content: counter(page); font: 9pt sans-serif } }
      html { color-scheme: light; background: #fff; color: #111; font: 13px/1.4 system-ui, sans-serif }
      body { max-width: 1100px; margin: 0 auto; padding: 0 16px }
      h1 { font-size: 28px; margin: 32px 0 4px }
      h2 { font-size: 18px; border-bottom: 2px solid #222; margin: 32px 0 4px }
      h3 { font-size: 13px; border-bottom: 1px solid #aaa; margin: 16px 0 4px }
      h2, h3 { white-space: pre-wrap; overflow-wrap: anywhere }
      h2, h3, .reason, .facts { break-after: avoid }
      a { color: #14509b; text-decoration: none; white-space: nowrap }
      a:hover { text-decoration: underline }
      :target:not(section) { background: #fff6d0 }
      table { border-collapse: collapse; width: 100%; margin: 8px 0 }
      th, td { text-align: left; vertical-align: top; padding: 1px 12px 1px 0; border-bottom: 1px solid #e2e2e2 }
      td:first-child { width: 7em; white-space: nowrap }
      .legend td:nth-child(2), .uses td:nth-child(2) { width: 14em }
      section.block .legend { font-size: 11px }
      tr, .rung, .line { break-inside: avoid }
      .facts { color: #555; margin: 2px 0 8px }
      .writes { font-weight: bold }
      p.reason { color: #9a5200; font-style: italic; margin: 6px 0 0 56px }
      .rung, .line { display: flex; align-items: flex-start }
      .rung span, .line span { flex: 0 0 32px; padding-right: 8px; text-align: right; color: #777; font-size: 10px; line-height: 16px }
      .rung svg { min-width: 0; max-width: 100%; height: auto }
      code, pre { font: 11.6px/16px 'DejaVu Sans Mono', Menlo, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere }
      code a { color: inherit; white-space: inherit }
      @media print {
        body { padding: 0 }
        section.block, #symbols, #uses { break-before: page }
        .rung svg { max-height: 230mm }
      }
      """;

  private final String title;
  private final Index index;
  private final Program program;
  private final RackPlan rack;
  private final Representation representation;
  private final Html body = new Html();
  private final List<String> contents = new ArrayList<>();

  public Page(String title, Program program, RackPlan rack, Representation representation) {
    this.title = title;
    this.program = program;
    this.rack = rack;
    this.representation = representation;
    index = new Index(program);
  }

  public String html() {
    if (program.hasErrors()) {
      chapter(
          "errors",
          "Errors",
          lines(
              program.problems().stream()
                  .filter(Problem::isError)
                  .map(problem -> Markup.escape(problem.toString()))));
    }
    chapter("parameters", "CPU parameters", parameters());
    chapter("calls", "Call structure", calls());
    for (CompiledBlock block : program.blocks()) {
      contents.add(
          Html.row(
              Optional.empty(),
              index.link(block.id().operand()),
              Markup.escape(BlockSection.description(index, block))));
      body.markup(new BlockSection(index, block, representation).html());
    }
    chapter("symbols", "Symbols", symbols());
    chapter("uses", "Cross references", new CrossReferences(index).html());
    return new Html()
        .markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n")
        .markup(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n")
        .text("title", title)
        .element("style", STYLE + Svg.STYLE)
        .markup("</head>\n<body>\n")
        .text("h1", title)
        .text("p class=\"facts\"", facts())
        .text("h2", "Contents")
        .table("contents", List.of(), contents)
        .markup(body + "</body>\n</html>\n")
        .toString();
  }

  private void chapter(String id, String heading, String markup) {
    contents.add("<tr><td colspan=\"2\">" + Markup.link(Optional.of(id), heading) + "</td></tr>");
    body.element("section id=\"" + id + "\"", new Html().text("h2", heading) + markup);
  }

  private String facts() {

    return program.cpu().title()
        + " · "
        + Message.count(program.blocks().size(), "block")
        + " · "
        + index.analysis.memory().totalWords()
        + " words · "
        + representation;
  }

  private String parameters() {
    List<ParameterBlock> blocks = ParameterBlock.of(program, rack);
    if (blocks.isEmpty()) {
      return new Html()
          .text("p", "The " + program.cpu().title() + " has no parameter blocks.")
          .toString();
    }
    return blocks.stream()
        .map(
            block ->
                lines(
                    Stream.concat(
                            block.describe().stream(),
                            block.problems().stream().map(Problem::message))
                        .map(Markup::escape)))
        .collect(Collectors.joining());
  }

  private String calls() {
    Stream<String> tree =
        CallTree.of(index.analysis).stream()
            .map(
                row ->
                    "    ".repeat(row.level())
                        + row.block().map(index::link).orElse("?")
                        + (row.notes().isEmpty()
                            ? ""
                            : "  (" + String.join(", ", row.notes()) + ")"));
    return lines(tree)
        + blocks("Recursive: ", index.analysis.calls().recursive())
        + blocks("Never called: ", index.analysis.calls().uncalled());
  }

  private String blocks(String heading, List<BlockId> blocks) {
    return blocks.isEmpty()
        ? ""
        : "<p>"
            + heading
            + blocks.stream().map(index::link).collect(Collectors.joining(", "))
            + "</p>\n";
  }

  private String symbols() {
    List<String> rows =
        program.symbols().entries().stream()
            .sorted(Comparator.comparing(Symbols.Entry::operand))
            .map(index::symbolRow)
            .toList();
    return rows.isEmpty()
        ? "<p>The program has no symbols.</p>"
        : new Html().table("legend", List.of("Operand", "Symbol", "Comment"), rows).toString();
  }

  private static String lines(Stream<String> markup) {
    return "<pre>" + markup.collect(Collectors.joining("\n")) + "</pre>\n";
  }
}
