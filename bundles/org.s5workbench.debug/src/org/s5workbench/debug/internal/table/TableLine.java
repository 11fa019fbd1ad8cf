package org.s5workbench.debug.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.inspect.Values;
import org.s5workbench.notation.Notation;
import org.s5workbench.notation.TableRow;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.NotationException;

/**
 * A line of a variable table's file: four fields between tabs, of which the last may be left out.
 *
 * @param operand or, if it begins with #, a remark
 * @param format its letters; empty for the usual one
 * @param value the one to write or to hold
 */
public record TableLine(String operand, String format, String value, String comment) {
  public static final String EXTENSION = TableRow.EXTENSION;
  public static final TableLine BLANK = new TableLine("", "", "", "");

  public static List<TableLine> allOf(String text) {
    return TableRow.allOf("", text).stream().map(TableLine::of).toList();
  }

  private static TableLine of(TableRow row) {
    return new TableLine(
        row.operand().text(), row.format().text(), row.value().text(), row.comment().text());
  }

  public boolean isRemark() {
    return TableRow.isRemark(operand);
  }

  public Variable variable(Notation notation) throws NotationException {
    return notation.variable(operand);
  }

  /** Empty for the usual one. */
  public Optional<ConstantFormat> format(Cell cell, Notation notation) throws NotationException {
    List<ConstantFormat> allowed = Values.formatsOf(cell);
    Optional<ConstantFormat> found =
        ConstantFormat.ofLetters(format, notation.mnemonics()).filter(allowed::contains);
    if (found.isEmpty() && !format.isEmpty()) {
      String letters =
          allowed.stream()
              .map(it -> it.letters(notation.mnemonics()))
              .collect(Collectors.joining(", "));
      throw new NotationException(
          allowed.isEmpty()
              ? "a bit has no format"
              : "%s is no format for %s; allowed are %s".formatted(format, operand, letters));
    }
    return found;
  }

  /** In the line's format. */
  String show(Reading reading, Values values) throws NotationException {
    return values.show(format(reading.cell(), values.notation()).map(reading::in).orElse(reading));
  }

  /** A value without letters of its own is in the line's format, or else decimal. */
  public int value(Cell cell, Values values) throws NotationException {
    if (value.isEmpty()) {
      throw new NotationException(operand + " has no control value");
    }
    Notation notation = values.notation();
    // BF alone is a hexadecimal number, and no format.
    boolean spelled =
        value.matches("(?s)\\p{L}{2}.+")
            && Constant.formatOf(value, notation.mnemonics()).isPresent()
            && !value.matches("\\p{XDigit}+");
    boolean plain = spelled || format(cell, notation).isEmpty();
    return values.parse(plain ? value : format + " " + value, cell);
  }

  @Override
  public String toString() {
    return String.join("\t", operand, format, value, comment).stripTrailing();
  }
}
