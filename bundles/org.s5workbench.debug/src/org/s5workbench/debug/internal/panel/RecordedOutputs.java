package org.s5workbench.debug.internal.panel;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.s5workbench.debug.internal.source.IoPoints;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Operand;

/** What a recorded scenario expects of one CPU: the mode at index 0, and then the outputs. */
final class RecordedOutputs {
  static final int MODE = 0;

  private final UserActions actions;
  private final List<Variable> outputs;

  RecordedOutputs(Rack rack, UserActions actions, List<Operand> named) {
    this.actions = actions;
    outputs =
        named.stream()
            .flatMap(output -> withoutOverlap(output, named))
            .distinct()
            .map(Variable::of)
            .filter(output -> valueOf(output, rack.cpu(actions.cpu())).isPresent())
            .toList();
  }

  /** A byte or word is taken bit by bit if one of its bits is named too. */
  private static Stream<Operand> withoutOverlap(Operand output, List<Operand> named) {
    List<Operand> bits = IoPoints.imageBits(output);
    return bits.stream().anyMatch(named::contains) ? bits.stream() : Stream.of(output);
  }

  private static OptionalInt valueOf(Variable output, Cpu cpu) {
    try {
      return OptionalInt.of(cpu.read(output));
    } catch (SimulationException notOnThisCpu) {
      return OptionalInt.empty();
    }
  }

  int count() {
    return outputs.size() + 1;
  }

  int[] read(Rack rack) {
    Cpu cpu = rack.cpu(actions.cpu());
    int[] values = new int[count()];
    values[MODE] = cpu.mode().ordinal();
    for (int i = 1; i < values.length; i++) {
      values[i] = valueOf(outputs.get(i - 1), cpu).orElse(0);
    }
    return values;
  }

  /** A CPU in RUN, with all outputs off. */
  int[] atRest() {
    int[] values = new int[count()];
    values[MODE] = Mode.RUN.ordinal();
    return values;
  }

  String name(int index) {
    return index == MODE ? "the mode" : actions.name(outputs.get(index - 1));
  }

  String expectation(int index, int value) {
    if (index == MODE) {
      return "expect mode = " + Mode.values()[value];
    }
    String name = name(index);
    // A symbol that would need quotes goes into a comment.
    String comment =
        actions
            .notation()
            .symbols()
            .nameOf(outputs.get(index - 1).operand())
            .filter(symbol -> !name.startsWith("-"))
            .map("  # "::concat)
            .orElse("");
    return "expect " + name + " = " + value + comment;
  }
}
