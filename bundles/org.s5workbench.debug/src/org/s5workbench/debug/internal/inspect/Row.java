package org.s5workbench.debug.internal.inspect;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.ConstantFormat;

/**
 * One line of the Variables view, as read at one moment.
 *
 * @param text stands for the value where there is no reading
 */
public record Row(
    Kind kind,
    String name,
    String comment,
    String text,
    Optional<Reading> reading,
    List<Row> children) {
  /** What a row tells of. */
  public enum Kind {
    CPU,
    NOTE,
    STOP,
    REGISTER,
    DATA_BLOCK,
    PARAMETER,
    /** The operand of the statement that is next. */
    CURRENT,
    OPERAND
  }

  /** What else the user must know of a halt. */
  public static Row note(String text) {
    return text(Kind.NOTE, "Note", text);
  }

  static Row text(Kind kind, String name, String text) {
    return group(kind, name, text, List.of());
  }

  static Row group(Kind kind, String name, String text, List<Row> children) {
    return new Row(kind, name, "", text, Optional.empty(), children);
  }

  static Row of(Kind kind, String name, String comment, Reading reading) {
    return new Row(kind, name, comment, "", Optional.of(reading), List.of());
  }

  /** A cell that cannot be read says why in the place of its value. */
  static Row read(Kind kind, String name, String comment, Cell cell, Rack rack) {
    try {
      return of(kind, name, comment, Reading.of(cell, rack));
    } catch (SimulationException e) {
      return text(kind, name, e.getMessage());
    }
  }

  /** What it shows; a timer or counter has its cells in the rows below. */
  public Stream<Cell> cells() {
    boolean group = kind == Kind.DATA_BLOCK || kind == Kind.REGISTER || kind == Kind.CPU;
    return Stream.concat(Stream.of(this), group ? Stream.empty() : children.stream())
        .flatMap(row -> row.reading.stream())
        .map(Reading::cell);
  }

  public Optional<Variable> variable() {
    return cells().flatMap(cell -> cell.asVariable().stream()).findFirst();
  }

  Row as(Kind newKind, String newName) {
    return new Row(newKind, newName, comment, text, reading, children);
  }

  Row in(ConstantFormat format) {
    return new Row(kind, name, comment, text, reading.map(value -> value.in(format)), children);
  }

  /** As the manuals print it: {@code ACCU 1}. */
  static String nameOf(Register register) {
    return register.name().replaceFirst("\\d", " $0");
  }
}
