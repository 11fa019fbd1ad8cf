package org.s5workbench.step5;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The I/O bytes of a rack that answer, written as in {@code IB 0..3 QB 4..7 PY 128..143}. */
public record Modules(List<Run> runs) {
  /** Inputs, outputs, and the P and O peripherals, which answer in both directions. */
  public static final List<Area> AREAS = List.of(Area.IB, Area.QB, Area.PY, Area.OY);

  public static final int LAST_BYTE = 255;

  private static final Pattern RUN =
      Pattern.compile("\\G[\\h,]*([A-Za-z]{2})\\h*(\\d{1,9})(?:\\h*\\.\\.\\h*(\\d{1,9}))?");

  /** Neighbouring bytes of one of the {@link #AREAS}. */
  public record Run(Area area, Range bytes) {
    public String format(Mnemonics mnemonics) {
      String last = bytes.last() == bytes.first() ? "" : ".." + bytes.last();
      return area.letters(mnemonics) + " " + bytes.first() + last;
    }
  }

  public Modules {
    runs = List.copyOf(runs);
  }

  /** Reads one run or more. */
  public static Modules parse(String text, Mnemonics mnemonics) throws NotationException {
    List<Run> runs = new ArrayList<>();
    Matcher match = RUN.matcher(text);
    int end = 0;
    while (match.find()) {
      Optional<Area> area = Area.ofLetters(match.group(1), mnemonics).filter(AREAS::contains);
      int first = Integer.parseInt(match.group(2));
      int last = match.group(3) == null ? first : Integer.parseInt(match.group(3));
      if (area.isEmpty() || first > last || last > LAST_BYTE) {
        break;
      }
      runs.add(new Run(area.get(), new Range(first, last)));
      end = match.end();
    }
    if (runs.isEmpty() || !text.substring(end).isBlank()) {
      List<String> letters = AREAS.stream().map(area -> area.letters(mnemonics)).toList();
      throw new NotationException(
          Message.of(
              "no-module",
              "'%s' names no modules; allowed are %s with a byte from 0 to %d or a rising range, as in %s 0..3",
              text.substring(end).strip(),
              String.join(", ", letters),
              LAST_BYTE,
              letters.get(0)));
    }
    return new Modules(runs);
  }

  /** Each byte, in the order written. */
  public List<Operand> bytes() {
    return runs.stream()
        .flatMap(
            run ->
                IntStream.rangeClosed(run.bytes().first(), run.bytes().last())
                    .mapToObj(address -> Operand.of(run.area(), address)))
        .toList();
  }

  /** Whether this byte of the P area can be read. */
  public boolean hasInput(int address) {
    return has(Area.IB, address) || has(Area.PY, address);
  }

  /** Whether this byte of the P area can be written. */
  public boolean hasOutput(int address) {
    return has(Area.QB, address) || has(Area.PY, address);
  }

  /** Whether the same addresses answer, however they are written. */
  public boolean answersLike(Modules other) {
    return IntStream.rangeClosed(0, LAST_BYTE)
        .allMatch(
            at ->
                hasInput(at) == other.hasInput(at)
                    && hasOutput(at) == other.hasOutput(at)
                    && has(Area.OY, at) == other.has(Area.OY, at));
  }

  private boolean has(Area area, int address) {
    return runs.stream().anyMatch(run -> run.area() == area && run.bytes().contains(address));
  }

  public String format(Mnemonics mnemonics) {
    return runs.stream().map(run -> run.format(mnemonics)).collect(Collectors.joining(" "));
  }
}
