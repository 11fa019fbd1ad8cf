package org.s5workbench.diagram.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Drawing;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Representation;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Spot;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.ListingText;

/** All blocks of a listing, drawn one below the other. */
public record Sheet(
    Program program, Source source, Representation representation, List<Section> sections) {
  private static final int INDENT = 16;

  /** Lays a listing out. This takes time, so it is not for the UI thread. */
  public static Sheet of(Program program, Source source, Representation representation) {
    var sheet = new Sheet(program, source, representation, new ArrayList<>());
    program.blocks().stream()
        .filter(block -> block.source().name().equals(source.name()))
        .sorted(Comparator.comparingInt(block -> block.lineRange().first()))
        .forEach(sheet::add);
    return sheet;
  }

  private void add(CompiledBlock block) {
    int line = block.lineRange().first();
    String heading = describe(block.id().operand());
    sections.add(new Section(block, heading, Optional.empty(), line, height(), head(block)));
    for (Network network : Network.of(program, block)) {
      heading = ("Segment " + network.number() + "   " + network.title()).strip();
      sections.add(
          new Section(
              block,
              heading,
              Optional.of(network),
              line,
              height(),
              Drawing.of(network, representation)));
      List<BlockLine> statements = network.statements();
      CodeLine last = statements.get(statements.size() - 1).code();
      line = last.line() + (last.kind() == CodeLine.Kind.IMPLIED_SEGMENT_END ? 0 : 1);
    }
  }

  private Drawing head(CompiledBlock block) {
    boolean data = block.id().type().isData();

    List<String> lines =
        data
            ? List.of("A data block is shown as STL only.")
            : block.lines().stream()
                .filter(line -> line.kind() == CodeLine.Kind.HEAD)
                .map(line -> ListingText.of(source).text(line.line()).replace('\t', ' '))
                .distinct()
                .toList();
    List<Shape> shapes = new ArrayList<>();
    for (String line : lines) {
      shapes.add(
          new Shape.Text(
              INDENT,
              shapes.size() * Shape.LINE_HEIGHT,
              line,
              data ? Role.REASON : Role.CODE,
              Optional.empty()));
    }
    int width = shapes.stream().mapToInt(shape -> shape.bounds().width()).max().orElse(0);
    return new Drawing(width + 2 * INDENT, shapes.size() * Shape.LINE_HEIGHT, shapes, List.of());
  }

  /** An operand with its symbol and the symbol's comment. */
  public String describe(Operand operand) {
    return (operand.format(source.mnemonics())
            + program
                .symbols()
                .of(operand)
                .map(
                    entry ->
                        (entry.name().isEmpty() ? "" : "  -" + entry.name())
                            + "   "
                            + entry.comment())
                .orElse(""))
        .strip();
  }

  public int width() {
    return Section.LEFT
        + sections.stream().mapToInt(section -> section.drawing().width()).max().orElse(0);
  }

  public int height() {
    return sections.isEmpty() ? 0 : sections.get(sections.size() - 1).bottom();
  }

  public List<Section> between(int top, int bottom) {
    return sections.stream().filter(it -> it.bottom() > top && it.top() <= bottom).toList();
  }

  public Optional<Pick> at(int x, int y) {
    return between(y, y).stream()
        .findFirst()
        .flatMap(it -> it.pick(it.drawing().spotAt(x - Section.LEFT, y - it.drawingTop())));
  }

  /** The leftmost element at this height, or else the nearest. */
  public Optional<Pick> atHeight(int y) {
    return picks()
        .filter(pick -> !pick.spot().isGap())
        .min(
            Comparator.comparingInt(
                    (Pick pick) ->
                        Math.max(
                            0,
                            Math.max(
                                pick.bounds().y() - y,
                                y - pick.bounds().y() - pick.bounds().height())))
                .thenComparingInt(pick -> pick.bounds().x()));
  }

  /** What shows this line, or else the nearest line of its segment. */
  public Optional<Pick> ofLine(int line) {
    List<Section> segments = sections.stream().filter(it -> !it.isHead()).toList();
    return segments.stream()
        .filter(it -> it.firstLine() <= line)
        .reduce((above, below) -> below)
        .or(() -> segments.stream().findFirst())
        .flatMap(it -> it.pick(it.spotOfLine(line)));
  }

  /** Where an arrow key leads, also into the next segment. */
  public Optional<Pick> neighbour(Pick from, int dx, int dy) {
    Section section = from.section();
    // Up and down lead from element to element; the gaps within a line lie to the left and right.
    List<Spot> stops =
        section.drawing().spots().stream()
            .filter(spot -> dy == 0 || !spot.isGap() || spot.kind() == Spot.Kind.NEW_RUNG)
            .toList();
    Optional<Pick> near =
        section.pick(new Drawing(0, 0, List.of(), stops).neighbour(from.spot(), dx, dy));
    if (near.isPresent() || dy == 0) {
      return near;
    }
    return picks()
        .filter(pick -> (pick.section().top() - section.top()) * dy > 0)
        .min(Comparator.comparingInt(pick -> pick.bounds().y() * dy));
  }

  public Stream<Pick> picks() {
    return sections.stream()
        .flatMap(it -> it.drawing().spots().stream().map(spot -> new Pick(it, spot)));
  }
}
