package org.s5workbench.notation.trace;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/** Chooses and names the signals of one CPU's program. */
public final class Signals {
  private static final Set<Area> IMAGES =
      EnumSet.of(Area.I, Area.IB, Area.IW, Area.ID, Area.Q, Area.QB, Area.QW, Area.QD);
  private static final Set<Area> PERIPHERY = EnumSet.range(Area.PY, Area.OW);

  private final int cpu;
  private final Notation notation;
  private final Set<Operand> read = new HashSet<>();
  private final Set<Operand> written = new HashSet<>();

  public Signals(int cpu, Program program, Notation notation) {
    this.cpu = cpu;
    this.notation = notation;
    for (Reference reference : Analysis.of(program).references()) {
      reference.operand().filter(unused -> reference.reads()).ifPresent(read::add);
      reference.operand().filter(unused -> reference.writes()).ifPresent(written::add);
    }
  }

  /** The operands that the program uses: the inputs, the outputs, then the peripherals. */
  public List<Variable> inputsAndOutputs() {
    return Stream.concat(read.stream(), written.stream())
        .filter(operand -> IMAGES.contains(operand.area()) || PERIPHERY.contains(operand.area()))
        .distinct()
        .sorted(Comparator.comparingInt(Signals::group).thenComparing(Comparator.naturalOrder()))
        .map(Variable::of)
        .toList();
  }

  private static int group(Operand operand) {
    return switch (operand.area()) {
      case I, IB, IW, ID -> 0;
      case Q, QB, QW, QD -> 1;
      default -> 2;
    };
  }

  /**
   * The signals of these variables. A timer has two, and so has a peripheral address that is both
   * read and written.
   */
  public List<Signal> of(Collection<Variable> variables) {
    return variables.stream().distinct().flatMap(this::of).toList();
  }

  private Stream<Signal> of(Variable variable) {
    Operand operand = variable.operand();
    if (operand.area() == Area.T && !operand.hasBit()) {
      return Stream.of(
          signal(variable, Signal.Aspect.STATUS, ""),
          signal(variable, Signal.Aspect.VALUE, " time"));
    } else if (!PERIPHERY.contains(operand.area())) {
      return Stream.of(signal(variable, Signal.Aspect.VALUE, ""));
    }
    Signal input = signal(variable, Signal.Aspect.INPUT, " in");
    Signal output = signal(variable, Signal.Aspect.VALUE, " out");
    // A DO may reach an address that no statement names, in either direction.
    return read.contains(operand) == written.contains(operand)
        ? Stream.of(input, output)
        : Stream.of(read.contains(operand) ? input : output);
  }

  private Signal signal(Variable variable, Signal.Aspect aspect, String suffix) {
    String symbol = notation.symbols().nameOf(variable.operand()).orElse("");
    return new Signal(cpu, variable, aspect, notation.format(variable) + suffix, symbol);
  }
}
