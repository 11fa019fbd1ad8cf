package org.s5workbench.debug.internal.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.internal.source.TransfersInStop;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.StopReport;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.model.ListingText;

/** The ISTACK of a CPU, laid out like the programmer's screen, below the cause in words. */
public final class IstackText {
  /** How a stretch of the text is shown. */
  public enum Style {
    PLAIN,
    HEADING,
    CAUSE,
    CLEAR,
    MARKED,
    FIELD,
    LINK
  }

  /**
   * @param place where a link leads
   */
  public record Span(String text, Style style, Optional<Place> place) {}

  /** Keeps a name and its value on one line. */
  private static final String GLUE = "\u00A0";

  private static final int CELL = 7;
  private static final int LONGEST_PATH = 12;
  private static final List<String> STATUS_BITS =
      List.of("CC1", "CC0", "OV", "OS", "OR", "STA", "RLO", "ERAB");

  private final List<Span> spans = new ArrayList<>();
  private final ProgramMap map;

  private final TransfersInStop transfers;

  private IstackText(ProgramMap map, Optional<StopReport> stop) {
    this.map = map;
    transfers = stop.map(map::transfersAfter).orElse(TransfersInStop.NONE);
  }

  /** Whether the CPU has stopped by itself, and not by the switch or the power. */
  public static boolean hasFailed(Rack rack, Cpu cpu) {
    return cpu.mode() == Mode.STOP && rack.hasPower() && cpu.panel().isSwitchAtRun();
  }

  /** For the simulator's thread. */
  public static List<Span> of(Cpu cpu, ProgramMap map) {
    var text = new IstackText(map, cpu.stopReport());
    InterruptStack stack = cpu.interruptStack();
    cpu.stopReport()
        .ifPresentOrElse(
            text::cause,
            () ->
                text.add("The CPU runs. Its levels show here once it is in STOP.\n", Style.PLAIN));
    for (int depth = 1; depth <= stack.levels().size(); depth++) {
      text.level(depth, stack.levels().get(depth - 1), stack.causes());
    }
    if (!stack.controlBits().isEmpty()) {
      text.add("\nControl bits\n", Style.HEADING);
      text.marks(stack.controlBits().keySet(), stack.controlBits()::get);
    }
    return List.copyOf(text.spans);
  }

  private void cause(StopReport stop) {
    transfers.describe().ifPresent(note -> add(note + "\n", Style.HEADING));
    add(
        (stop.code().isEmpty() ? "STOP" : stop.code())
            + ": "
            + S5Debug.sentence(stop.cause())
            + "\n",
        Style.CAUSE);
    List<Place> path = stop.callPath();
    for (int i = 0; i < Math.min(path.size(), LONGEST_PATH); i++) {
      add(i == 0 ? "in " : "called from ", Style.PLAIN);
      link(path.get(i));
    }
    if (path.size() > LONGEST_PATH) {
      add("and " + (path.size() - LONGEST_PATH) + " more calls\n", Style.PLAIN);
    }
    if (!stop.advice().isEmpty()) {
      add(stop.advice() + "\n", Style.PLAIN);
    }
  }

  private void link(Place place) {
    boolean replaced = transfers.has(place.block());
    Optional<CompiledBlock> block =
        replaced ? transfers.earlier().get(place.block()) : map.block(place.block());
    Optional<Integer> line = block.flatMap(it -> it.lineAt(place.offset())).map(CodeLine::line);
    if (line.isEmpty()) {
      add((replaced ? "the former " : "") + place + "\n", Style.PLAIN);
      return;
    }
    String code = ListingText.of(block.get().source()).labelledCode(line.get());
    String quote = "  " + code.replace(" ", GLUE) + "\n";
    if (replaced) {
      add("the former " + place.block() + ", line " + line.get() + quote, Style.PLAIN);
    } else {
      spans.add(
          new Span(
              map.name(place.block()) + ", line " + line.get(), Style.LINK, Optional.of(place)));
      add(quote, Style.PLAIN);
    }
  }

  private void level(int depth, InterruptStack.Level level, List<String> causes) {
    add(
        "\nDepth " + depth + (level.name().isEmpty() ? "" : ": " + level.name()) + "\n",
        Style.HEADING);
    level
        .place()
        .ifPresent(
            place -> {
              add("stands at ", Style.PLAIN);
              link(place);
            });
    level
        .fields()
        .forEach(
            (name, value) -> {
              if (!STATUS_BITS.contains(name) && !isUnusedBracket(name, level)) {
                add(cell(name, CELL + 3), Style.CLEAR);
                add(cell(spell(name, value), CELL + 2) + " ", Style.FIELD);
              }
            });
    List<String> status = STATUS_BITS.stream().filter(level.fields()::containsKey).toList();
    if (!status.isEmpty()) {
      add("\nCondition code\n", Style.PLAIN);
      marks(status, bit -> level.fields().get(bit) != 0);
    }
    if (!causes.isEmpty()) {
      add("Cause of interruption\n", Style.PLAIN);
      marks(causes, level.causes()::contains);
    }
  }

  private static boolean isUnusedBracket(String name, InterruptStack.Level level) {
    return name.matches("KE\\d")
        && name.charAt(2) - '0' > level.fields().getOrDefault("BRACKETS", Integer.MAX_VALUE);
  }

  /** Numbers of blocks are decimal, as on the programmer; all else is hexadecimal. */
  private static String spell(String name, int value) {
    if (name.endsWith("-NO") || name.equals("BRACKETS")) {
      return Integer.toString(value);
    } else if (name.matches("ACCU\\d|ICMK|ICRW")) {
      return "%04X %04X".formatted(value >>> 16, value & 0xFFFF);
    }
    return (name.matches("KE\\d") ? "%03X" : "%04X").formatted(value);
  }

  /** An X tells the marked ones apart also without colour, as on the programmer. */
  private void marks(Collection<String> names, Predicate<String> isMarked) {
    for (String name : names) {
      boolean marked = isMarked.test(name);
      add(cell((marked ? "X " : "· ") + name, CELL + 2), marked ? Style.MARKED : Style.CLEAR);
      add(" ", Style.FIELD);
    }
    add("\n", Style.PLAIN);
  }

  /** A hyphen would let the line break there. */
  private static String cell(String text, int width) {
    return ("%-" + width + "s").formatted(text).replace(" ", GLUE).replace('-', '\u2011');
  }

  private void add(String text, Style style) {
    spans.add(new Span(text, style, Optional.empty()));
  }
}
