package org.s5workbench.diagram.internal.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Representation;
import org.s5workbench.diagram.internal.layout.PartLayout;
import org.s5workbench.model.SegmentHeading;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.ListingText;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.ProgramModel;

/** One block. It walks the listing, so that whatever no diagram shows is printed as it stands. */
final class BlockSection {
  private final Html html = new Html();
  private final Index index;
  private final CompiledBlock block;
  private final Representation representation;
  private final ListingModel model;
  private final ListingText listing;
  private final Map<Integer, Network> headings = new HashMap<>();
  private final Map<Integer, Part> parts = new HashMap<>();
  private final Map<Integer, Operand> operands = new HashMap<>();
  private final Set<Integer> drawn = new HashSet<>();

  BlockSection(Index index, CompiledBlock block, Representation representation) {
    this.index = index;
    this.block = block;
    this.representation = representation;
    model = ProgramModel.of(index.program).listing(block.source());
    listing = model.written();
    int from = block.lineRange().first();
    for (Network network : Network.of(index.program, block)) {
      List<BlockLine> statements = network.statements();
      int first = statements.get(0).line();
      int heading = IntStream.range(from, first).filter(this::isHeading).findFirst().orElse(first);
      headings.put(heading, network);
      from = statements.get(statements.size() - 1).line();
      network.parts(representation).forEach(this::place);
    }
  }

  String html() {
    BlockId id = block.id();
    html.markup("<section class=\"block\" id=\"" + Index.anchor(id) + "\">\n")
        .text("h2", (id + "  " + description(index, block)).strip());
    html.element(
        "p class=\"facts\"",
        block.binary().length()
            + " words"
            + index
                .uses(id.operand())
                .map(uses -> " · " + Markup.link(Optional.of(uses), "where it is used"))
                .orElse(""));
    Range lines = block.lineRange();
    remarks(listing.firstRemarkLine(lines.first()), lines.first());
    Network current = null;
    for (int line = lines.first(); line <= lines.last(); line++) {
      Network next = headings.get(line);
      if (next != null) {
        legend(current);
        current = next;
        html.text("h3", ("Segment " + next.number() + "  " + next.title()).strip());
      }
      write(line, next != null);
    }
    if (listing.firstRemarkLine(listing.end()) <= lines.last() + 1) {
      remarks(lines.last() + 1, listing.end());
    }
    legend(current);
    return html.markup("</section>\n").toString();
  }

  /** All the names that the block has. */
  static String description(Index index, CompiledBlock block) {
    Optional<Symbols.Entry> symbol = index.program.symbols().of(block.id().operand());
    Map<Integer, String> titles = block.notes().titles();
    String own =
        block
            .head()
            .map(FunctionHead::name)
            .orElse(titles.size() == 1 ? titles.getOrDefault(1, "") : "");
    return Stream.of(
            symbol.map(Symbols.Entry::name).orElse(""),
            own,
            symbol.map(Symbols.Entry::comment).orElse(""))
        .filter(text -> !text.isBlank())
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  private void place(Part part) {
    List<BlockLine> written =
        part.statements().stream()
            .filter(s -> s.code().kind() != CodeLine.Kind.IMPLIED_SEGMENT_END)
            .toList();
    written.forEach(s -> s.absolute().ifPresent(operand -> operands.put(s.line(), operand)));
    if (written.isEmpty() || representation == Representation.STL) {
      return;
    }
    parts.put(written.get(0).line(), part);
    for (BlockLine s : part instanceof Part.Rung ? written : List.<BlockLine>of()) {
      IntStream.rangeClosed(listing.firstRemarkLine(s.line()), s.line()).forEach(drawn::add);
      index.show(block.id(), s.line(), written.get(0).line());
      if (s.object() instanceof Statement call
          && call.getCalleeName() != null
          && !hasComment(model.lineOf(call.getCalleeName()))) {
        drawn.add(model.lineOf(call.getCalleeName()));
      }
    }
  }

  private void write(int number, boolean startsSegment) {
    Part part = parts.get(number);
    if (part instanceof Part.Rung) {
      row(
          "rung",
          number,
          Svg.inline(PartLayout.draw(List.of(part), representation), index::target));
    } else if (part instanceof Part.Stl stl) {
      html.text("p class=\"reason\"", "STL: " + stl.reason().text());
    }
    boolean saidAbove =
        (number == block.lineRange().first() || startsSegment && isHeading(number))
            && !hasComment(number);
    if (!drawn.contains(number) && !saidAbove && !listing.text(number).isBlank()) {
      index.show(block.id(), number, number);
      code(number, Optional.ofNullable(operands.get(number)).flatMap(index::target));
    }
  }

  /** Comments between blocks go with the block below them. */
  private void remarks(int from, int to) {
    IntStream.range(from, to)
        .filter(line -> !listing.text(line).isBlank())
        .forEach(line -> code(line, Optional.empty()));
  }

  private void code(int line, Optional<String> target) {
    row(
        "line",
        line,
        "<code>" + Markup.link(target, Markup.escape(listing.text(line))) + "</code>");
  }

  private void row(String style, int line, String markup) {
    html.element(
        "div class=\"" + style + "\" id=\"" + Index.anchor(block.id(), line) + "\"",
        "<span>" + line + "</span>" + markup);
  }

  private void legend(Network network) {
    if (network != null) {
      html.table(
          "legend",
          List.of(),
          network.statements().stream()
              .flatMap(s -> s.absolute().stream())
              .distinct()
              .sorted()
              .flatMap(operand -> index.program.symbols().of(operand).stream())
              .map(index::symbolRow)
              .toList());
    }
  }

  private boolean isHeading(int line) {
    return model.objectAt(line).orElse(null) instanceof SegmentHeading;
  }

  /** Whether anything follows the code of a line. */
  private boolean hasComment(int line) {
    Place code = listing.place(line);
    return !listing.text(line).substring(code.column() - 1 + code.length()).isBlank();
  }
}
