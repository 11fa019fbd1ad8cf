package org.s5workbench.debug.internal.inspect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Step5Float;

/** One test of a {@link Condition}, as in {@code FW 10 >= 100}; a bit may stand alone. */
record Comparison(Expression left, String operator, String right) {
  /** A symbol may hold these signs too, so the last ones that a value follows count. */
  private static final Pattern SHAPE =
      Pattern.compile("(.*?\\S)\\s*(!=|<>|><|<=|>=|==|=|<|>)\\s*([^<>=']*(?:'.*')?)");

  private static final Pattern NEGATED = Pattern.compile("(?i)not\\s+(.+)");

  static Comparison parse(String text, Values values) throws NotationException {
    Notation notation = values.notation();
    Matcher match = SHAPE.matcher(text.strip());
    Matcher negated = NEGATED.matcher(text.strip());
    String alone = negated.matches() ? negated.group(1) : text.strip();
    if (!match.matches() || notation.isSymbol(alone)) {
      return new Comparison(Expression.parse(alone, notation), negated.matches() ? "=" : "<>", "")
          .checked(values);
    }
    if (match.group(2).equals("!=")) {
      throw new NotationException("!= means equal in STEP 5; write = for equal or <> for unequal");
    }
    if (match.group(3).isBlank()) {
      throw new NotationException("a value must follow " + match.group(2));
    }
    return new Comparison(
            Expression.parse(match.group(1), notation), match.group(2), match.group(3))
        .checked(values);
  }

  /** The width of a formal operand is known only when it is tested. */
  private Comparison checked(Values values) throws NotationException {
    if (left instanceof Expression.Absolute absolute) {
      wanted(new Cell.Memory(0, absolute.variable()), values);
    } else if (left instanceof Expression.InOpenBlock data) {
      wanted(new Cell.Memory(0, Variable.of(data.operand())), values);
    } else if (left instanceof Expression.OfRegister register) {
      wanted(new Cell.OfRegister(0, register.register()), values);
    } else if (left instanceof Expression.DataBlock data) {
      throw new NotationException(data.block() + " has no value; name one of its words");
    }
    return this;
  }

  private int wanted(Cell cell, Values values) throws NotationException {
    return right.isEmpty() ? 0 : values.parse(right, cell);
  }

  boolean holds(Scope scope) throws SimulationException {
    Cell cell = scanned(left.cell(scope), scope);
    int order;
    try {
      order = order(cell, cell.read(scope.rack()), scope.map().values());
    } catch (NotationException e) {
      throw new SimulationException(e.getMessage());
    }
    return switch (operator) {
      case "=", "==" -> order == 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> order != 0;
    };
  }

  /** A timer or counter that stands alone is scanned, as by {@code A T 3}. */
  private Cell scanned(Cell cell, Scope scope) {
    return cell.asVariable()
        .map(Variable::operand)
        .filter(
            it -> right.isEmpty() && !it.hasBit() && (it.area() == Area.T || it.area() == Area.C))
        .<Cell>map(it -> new Cell.Scan(scope.cpu().index(), it))
        .orElse(cell);
  }

  private int order(Cell cell, int value, Values values) throws NotationException {
    int wanted = wanted(cell, values);
    ConstantFormat format = Constant.formatOf(right, values.notation().mnemonics()).orElse(null);
    if (format == ConstantFormat.KG) {
      return (int) Math.signum(Step5Float.toDouble(value) - Step5Float.toDouble(wanted));
    }
    int unused = Integer.SIZE - comparedBits(cell, format, wanted);
    boolean negative = right.matches("\\D*-\\s*\\d+");
    boolean signed = negative || cell.bits() > 8 && wanted << unused >= 0;
    return signed
        ? Integer.compare(value << unused, wanted << unused)
        : Integer.compareUnsigned(value << unused, wanted << unused);
  }

  /** An accumulator meets a value of 16 bits with its low word, as in {@code >F}. */
  private static int comparedBits(Cell cell, ConstantFormat format, int wanted) {
    boolean word = format == null ? wanted == (short) wanted : format.bits() <= 16;
    return cell instanceof Cell.OfRegister && word ? Math.min(cell.bits(), 16) : cell.bits();
  }
}
