package org.s5workbench.step5;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An absolute operand, such as {@code I 1.0}, {@code FW 20}, {@code T 3} or {@code DB 10}.
 *
 * @param bit the bit number, or {@link #NO_BIT}
 */
public record Operand(Area area, int address, int bit) implements Comparable<Operand> {
  public static final int NO_BIT = -1;

  private static final Pattern TEXT =
      Pattern.compile("([A-Za-z]{1,2})\\s*(\\d{1,9})(?:\\s*\\.\\s*(\\d{1,9}))?");
  private static final Comparator<Operand> ORDER =
      Comparator.comparing(Operand::area)
          .thenComparingInt(Operand::address)
          .thenComparingInt(Operand::bit);

  public static Operand of(Area area, int address) {
    return new Operand(area, address, NO_BIT);
  }

  /** Reads an operand that at least one CPU has. */
  public static Operand parse(String text, Mnemonics mnemonics) throws NotationException {
    Operand operand =
        scan(text, mnemonics)
            .orElseThrow(
                () ->
                    new NotationException(
                        Message.of(
                            "no-operand",
                            "'%s' is not an operand in %s mnemonics; write one like %s 1.0 or %s 20",
                            text.strip(),
                            mnemonics.title(),
                            Area.I.letters(mnemonics),
                            Area.FW.letters(mnemonics))));
    operand.validate(mnemonics);
    return operand;
  }

  /** Reads text that has the shape of an operand, whatever its numbers. */
  public static Optional<Operand> scan(String text, Mnemonics mnemonics) {
    Matcher match = TEXT.matcher(text.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    int bit = match.group(3) == null ? NO_BIT : Integer.parseInt(match.group(3));
    return Area.ofLetters(match.group(1), mnemonics)
        .map(area -> new Operand(area, Integer.parseInt(match.group(2)), bit));
  }

  /** Fails unless at least one CPU has this operand. */
  public void validate(Mnemonics mnemonics) throws NotationException {
    boolean bitFits = hasBit() ? bit <= area.lastBit() : area.bits() != 1;
    if (!bitFits || address > area.lastAddress()) {
      throw new NotationException(
          Message.of(
              "no-such-operand",
              "there is no %s; allowed is %s",
              format(mnemonics),
              describe(new Range(0, area.lastAddress()), mnemonics)));
    }
  }

  /** Operands of this one's kind in a range of addresses, as in {@code I 0.0 to 127.7}. */
  public String describe(Range addresses, Mnemonics mnemonics) {
    String letters = area.letters(mnemonics);
    return area.bits() == 1 || hasBit() && area.lastBit() > 0
        ? "%s %d.0 to %d.%d".formatted(letters, addresses.first(), addresses.last(), area.lastBit())
        : letters + " " + addresses;
  }

  public boolean hasBit() {
    return bit != NO_BIT;
  }

  /** The block that this operand names, if it names one. */
  public Optional<BlockId> block() {
    return area.blockType().map(type -> new BlockId(type, address));
  }

  public String format(Mnemonics mnemonics) {
    return area.letters(mnemonics) + " " + address + (hasBit() ? "." + bit : "");
  }

  @Override
  public int compareTo(Operand other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return format(Mnemonics.ENGLISH);
  }
}
