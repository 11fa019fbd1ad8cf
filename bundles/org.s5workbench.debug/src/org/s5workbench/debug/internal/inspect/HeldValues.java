package org.s5workbench.debug.internal.inspect;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.s5workbench.debug.internal.source.IoPoints;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.Notation;
import org.s5workbench.notation.Width;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;

/** The variables that one CPU holds at a value. */
public record HeldValues(Map<Variable, Integer> values) {
  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** Whether this terminal's image is held, wholly or in part. */
  public boolean covers(Cell.Terminal terminal) {
    List<Operand> bits = IoPoints.imageBits(terminal.operand());
    boolean ofOutputs = !terminal.isInput();
    return values.keySet().stream()
        .map(Variable::operand)
        .anyMatch(
            held ->
                ofOutputs && held.equals(terminal.operand())
                    || !Collections.disjoint(bits, IoPoints.imageBits(held)));
  }

  /** The values by the variables' names, sorted by address. */
  public Map<String, String> texts(ProgramMap map) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.keySet().stream()
        .sorted(
            Comparator.comparing((Variable it) -> it.dataBlock().map(BlockId::toString).orElse(""))
                .thenComparing(Variable::operand))
        .forEach(it -> texts.put(map.name(it), text(it, map.notation())));
    return texts;
  }

  private String text(Variable variable, Notation notation) {
    int value = values.get(variable);
    Width width = Width.of(variable, notation);
    return width.bits() == 1 ? Integer.toString(value) : width.hex((int) width.unsigned(value));
  }
}
