package org.s5workbench.scenario.internal;

import java.util.Optional;
import org.s5workbench.notation.Literal;
import org.s5workbench.notation.Notation;
import org.s5workbench.notation.Width;
import org.s5workbench.scenario.internal.model.Wanted;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Step5Float;

/** The value, or the range of values, that an expectation allows. */
record ValueRange(
    String text, Literal first, Optional<Literal> last, Width width, Notation notation) {
  static ValueRange of(Wanted wanted, Width width, Notation notation) throws NotationException {
    Literal first = Literal.parse(wanted.getFirst(), width, notation);
    if (wanted.getLast() == null) {
      return new ValueRange(spell(wanted), first, Optional.empty(), width, notation);
    }
    Literal last = Literal.parse(wanted.getLast(), width, notation);
    if (first.isFloat() != last.isFloat()) {
      throw new NotationException(
          Message.of("mixed-range", "either both ends of a range are KG constants, or neither"));
    }
    if (first.number() > last.number()) {
      throw backwards(wanted);
    }
    return new ValueRange(spell(wanted), first, Optional.of(last), width, notation);
  }

  static NotationException backwards(Wanted wanted) {
    return new NotationException(
        Message.of(
            "empty-range", "the range %s is empty; write the lower end first", spell(wanted)));
  }

  static String spell(Wanted wanted) {
    return wanted.getFirst() + (wanted.getLast() == null ? "" : ".." + wanted.getLast());
  }

  void check(TestRack testRack, String subject, int value) {
    testRack.expect(holds(value), subject, text, format(value));
  }

  private boolean holds(int value) {
    if (last.isEmpty()) {
      return value == first.bits();
    }
    return first.isFloat()
        ? spans(Step5Float.toDouble(value))
        : spans(width.unsigned(value)) || spans(width.signed(value));
  }

  private boolean spans(double number) {
    return number >= first.number() && number <= last.orElseThrow().number();
  }

  /** A value in the format of the expected one, so that the two can be compared by eye. */
  private String format(int value) {
    ConstantFormat format = first.format().orElse(null);
    if (format == null || format.bits() != Math.max(width.bits(), 16) || width.is(Area.C)) {
      return width.format(value);
    }
    String constant = new Constant(format, value).format(notation.mnemonics(), notation.codePage());
    return first.isFloat() ? constant + " = " + width.hex(value) : constant;
  }
}
