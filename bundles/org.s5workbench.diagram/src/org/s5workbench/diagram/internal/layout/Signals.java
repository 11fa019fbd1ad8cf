package org.s5workbench.diagram.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Samples;
import org.s5workbench.diagram.Signal;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.ParameterType;

/** How states and values follow from the samples. */
final class Signals {
  private static final Set<ParameterType> DOUBLE_WORDS =
      Set.of(ParameterType.INPUT_DOUBLE, ParameterType.OUTPUT_DOUBLE, ParameterType.DATA_KG);

  private Signals() {}

  static Signal ran(BlockLine s) {
    return samples -> samples.after(s.offset()).isPresent();
  }

  /** The RLO after a scan includes earlier branches, so states are worked out from STA. */
  static Signal of(Logic logic) {
    if (logic instanceof Logic.Contact contact) {
      return status(contact.scan(), !contact.isNegated());
    } else if (logic instanceof Logic.Compare compare) {
      return samples ->
          samples.after(compare.comparison().offset()).filter(Samples.Sample::rlo).isPresent();
    } else if (logic instanceof Logic.Box box) {
      return box.scan().map(scan -> status(scan, true)).orElse(Signal.NONE);
    }
    List<Signal> inputs = logic.inputs().stream().map(Signals::of).toList();
    return logic instanceof Logic.Or
        ? samples -> inputs.stream().anyMatch(input -> input.isOn(samples))
        : samples -> inputs.stream().allMatch(input -> input.isOn(samples));
  }

  static Signal status(BlockLine s, boolean state) {
    return samples -> samples.after(s.offset()).filter(sample -> sample.sta() == state).isPresent();
  }

  /** The value that a statement loads, stores or works out, or else that of its operand. */
  static Function<Samples, Optional<String>> value(BlockLine s) {
    if (s.isActual() || s.has(Effect.USES_EDGE, Effect.USES_RLO)) {
      return samples -> samples.valueOf(s);
    }
    int bits =
        s.type().filter(DOUBLE_WORDS::contains).isPresent()
            ? Integer.SIZE
            : s.absolute().map(operand -> operand.area().bits()).orElse(Short.SIZE);
    return samples -> samples.after(s.offset()).map(sample -> Samples.format(sample.accu1(), bits));
  }
}
