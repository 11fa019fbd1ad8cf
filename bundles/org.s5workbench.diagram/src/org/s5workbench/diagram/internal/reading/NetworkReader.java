package org.s5workbench.diagram.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Reason;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** Cuts a block into segments, and each into rungs and the STL that is left over. */
public final class NetworkReader {
  private final List<Part> parts = new ArrayList<>();
  private final List<Part.Rung> unfolded = new ArrayList<>();

  private NetworkReader() {}

  public static List<Network> read(Program program, CompiledBlock block) {
    var reader = new LineReader(program, block);
    if (errors(program, block).findAny().isPresent()) {
      List<BlockLine> lines =
          IntStream.rangeClosed(block.lineRange().first(), block.lineRange().last())
              .mapToObj(reader::textOnly)
              .toList();
      return List.of(new Network(1, "", List.of(new Part.Stl(lines, Reason.ERRORS))));
    }
    List<BlockLine> statements =
        BlockCode.of(block).steps().stream().flatMap(reader::linesOf).toList();
    var flow = new RegisterFlow(block, statements);
    List<Network> networks = new ArrayList<>();
    statements.stream()
        .collect(
            Collectors.groupingBy(
                s -> s.step().segment(), TreeMap::new, Collectors.toUnmodifiableList()))
        .forEach(
            (number, lines) -> {
              List<Part> parts = new NetworkReader().segment(reader, lines, flow);
              networks.add(
                  new Network(number, block.notes().titles().getOrDefault(number, ""), parts));
            });
    return List.copyOf(networks);
  }

  /** A line with an error gives no code, so that the rest would be drawn without it. */
  public static Stream<Problem> errors(Program program, CompiledBlock block) {
    return program.problems().stream()
        .filter(
            problem ->
                problem.isError()
                    && problem.file().equals(block.source().name())
                    && block.lineRange().contains(problem.line()));
  }

  private List<Part> segment(LineReader lines, List<BlockLine> segment, RegisterFlow flow) {
    if (segment.stream().anyMatch(flow::isComputedJump)) {
      return List.of(new Part.Stl(segment, Reason.COMPUTED_JUMP));
    }
    var reader = new RungReader(lines, segment, flow);
    int at = 0;
    while (at < segment.size()) {
      if (flow.isEntry(segment.get(at))) {
        fold();
      }
      try {
        Part.Rung rung = reader.read(at);
        unfolded.add(rung);
        at += rung.statements().size();
      } catch (NotDrawable refusal) {
        int from = at++;
        while (at < segment.size() && staysStl(segment.get(at), flow)) {
          at++;
        }
        addStl(segment, from, at, refusal.reason);
      }
    }
    fold();
    return List.copyOf(parts);
  }

  private static boolean staysStl(BlockLine s, RegisterFlow flow) {
    return s.isActual()
        || s.step().indexed()
        || flow.isWithinLogic(s)
        || s.isPadding() && !flow.isEntry(s);
  }

  /** STL in a row is one part, with the reason of its first statement. */
  private void addStl(List<BlockLine> segment, int from, int to, Reason reason) {
    fold();
    int last = parts.size() - 1;
    if (last >= 0 && parts.get(last) instanceof Part.Stl before) {
      parts.set(
          last,
          new Part.Stl(segment.subList(from - before.statements().size(), to), before.reason()));
    } else {
      parts.add(new Part.Stl(segment.subList(from, to), reason));
    }
  }

  private void fold() {
    parts.addAll(RungJoiner.inSegment(unfolded));
    unfolded.clear();
  }
}
