package org.s5workbench.debug.internal.inspect;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.s5workbench.debug.internal.source.IoPoints;
import org.s5workbench.debug.internal.source.ProgramMap;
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
        .forEach(it -> texts.put(map.name(it), text(it)));
    return texts;
  }

  private String text(Variable variable) {
    Operand operand = variable.operand();
    int value = values.get(variable);
    if (operand.hasBit()) {
      return Integer.toString(value);
    }
    int bits = operand.area().bits();
    return bits == Integer.SIZE
        ? "DH %04X %04X".formatted(value >>> Short.SIZE, value & 0xFFFF)
        : "KH %04X".formatted(value & (1 << bits) - 1);
  }
}
