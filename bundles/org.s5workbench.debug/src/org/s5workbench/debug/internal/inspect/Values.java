package org.s5workbench.debug.internal.inspect;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.NotationException;

/** Shows and reads the values of cells in the formats of STEP 5. */
public record Values(Notation notation) {
  private static final List<ConstantFormat> OF_BYTE =
      List.of(ConstantFormat.KB, ConstantFormat.BN, ConstantFormat.KH, ConstantFormat.KM);
  private static final List<ConstantFormat> OF_COUNT =
      List.of(ConstantFormat.KF, ConstantFormat.KH, ConstantFormat.KM);
  private static final List<ConstantFormat> OF_WORD =
      List.copyOf(EnumSet.range(ConstantFormat.KF, ConstantFormat.KC));
  private static final List<ConstantFormat> OF_DOUBLE =
      List.of(ConstantFormat.DH, ConstantFormat.KG);

  /** None for a bit. A word format shows the low word of an accumulator. */
  public static List<ConstantFormat> formatsOf(Cell cell) {
    Optional<Area> area = cell.asVariable().map(variable -> variable.operand().area());
    return switch (cell.bits()) {
      case 1 -> List.of();
      case 8 -> OF_BYTE;
      case 16 -> area.filter(it -> it == Area.T || it == Area.C).isPresent() ? OF_COUNT : OF_WORD;
      default ->
          cell instanceof Cell.OfRegister
              ? Stream.concat(OF_WORD.stream(), OF_DOUBLE.stream()).toList()
              : OF_DOUBLE;
    };
  }

  public String show(Reading reading) {
    if (reading.cell().bits() == 1) {
      return Integer.toString(reading.value());
    }
    ConstantFormat format = reading.format();
    int bits = format.bits() == 32 ? reading.value() : reading.value() & 0xFFFF;
    return new Constant(format, bits).format(notation.mnemonics(), notation.codePage());
  }

  /** The value as a number, and in each of its formats. */
  public List<String> showAll(Reading reading) {
    List<String> lines = new ArrayList<>();
    if (reading.cell().bits() == 32) {
      lines.add("decimal " + reading.value());
    }
    formatsOf(reading.cell()).forEach(format -> lines.add(show(reading.in(format))));
    // KS spells bytes that are no characters with private code points, which no font has.
    lines.removeIf(line -> line.matches("(?s).*\\p{C}.*"));
    return lines;
  }

  /** The cell as an {@link Expression}; a constant has none. */
  public Optional<String> spell(Cell cell) {
    return cell instanceof Cell.OfRegister it
        ? Optional.of(Row.nameOf(it.register()))
        : cell.asVariable().map(notation::format);
  }

  /** Reads a decimal number or a constant. */
  public int parse(String text, Cell cell) throws NotationException {
    Optional<Variable> variable = cell.asVariable();
    if (variable.isPresent()) {
      return notation.value(text, variable.get());
    }
    String name = cell instanceof Cell.OfRegister it ? Row.nameOf(it.register()) : "this value";
    boolean wordConstant =
        Constant.formatOf(text.strip(), notation.mnemonics())
            .filter(format -> format.bits() < cell.bits())
            .isPresent();
    // As with L, a word constant clears the high word of an accumulator.
    return notation.value(text, name, cell.bits() == 32 && wordConstant ? 16 : cell.bits());
  }
}
