package org.s5workbench.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.ListingText;

/** Tells what a CPU reports in terms of the listings that its program was compiled from. */
public final class SourceMap {
  /** A recursion fills the block stack with the same few calls. */
  private static final int LONGEST_PATH = 12;

  /**
   * A line of a listing.
   *
   * @param line from 1
   */
  public record Location(String file, int line, String text) {}

  /** A line of an explanation, and the place that it names. */
  public record Sentence(String text, Optional<Location> location) {
    Sentence(String text) {
      this(text, Optional.empty());
    }
  }

  private final Program program;

  public SourceMap(Program program) {
    this.program = program;
  }

  /** Empty in a block that the CPU has built in, or that the program has generated. */
  public Optional<Location> locate(Place place) {
    return program
        .block(place.block())
        .flatMap(block -> block.lineAt(place.offset()).map(code -> location(block, code.line())));
  }

  private static Location location(CompiledBlock block, int line) {
    String text = ListingText.of(block.source()).text(line);
    return new Location(block.source().name(), line, text.strip().replaceAll("\\s+", " "));
  }

  /** As in {@code FB 10 (Motor) at blocks/FB10.stl:12 ":L DW 9"}. */
  public String describe(Place place) {
    String block =
        place.block()
            + program.symbols().nameOf(place.block().operand()).map(" (%s)"::formatted).orElse("");
    return locate(place)
        .map(at -> "%s at %s:%d \"%s\"".formatted(block, at.file(), at.line(), at.text()))
        .orElse(place.toString());
  }

  public String describe(Notice notice) {
    return notice.message() + notice.place().map(at -> "; in " + describe(at)).orElse("");
  }

  /** The cause, the place, the call path and the advice, each as a line {@code name: text}. */
  public List<String> explain(StopReport stop) {
    return sentences(stop).stream().map(Sentence::text).toList();
  }

  /** The lines of {@link #explain}, with their places. */
  public List<Sentence> sentences(StopReport stop) {
    List<Sentence> lines = new ArrayList<>();
    lines.add(
        new Sentence(
            "stop: " + stop.cause() + (stop.code().isEmpty() ? "" : " (" + stop.code() + ")")));
    List<Place> path = stop.callPath();
    for (int i = 0; i < path.size(); i++) {
      if (i < LONGEST_PATH - 1 || i == path.size() - 1) {
        lines.add(
            new Sentence(
                (i == 0 ? "in: " : "called from: ") + describe(path.get(i)), locate(path.get(i))));
      } else if (i == LONGEST_PATH - 1) {
        lines.add(new Sentence("calls left out: " + (path.size() - LONGEST_PATH)));
      }
    }
    if (!stop.advice().isEmpty()) {
      lines.add(new Sentence("advice: " + stop.advice()));
    }
    return lines;
  }
}
