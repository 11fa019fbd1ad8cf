package org.s5workbench.editing.symbols;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/**
 * The operands that a program names or overlaps, and the blocks that it holds. One that is only
 * reached through an address computed at run time cannot be seen.
 */
public final class UsedOperands implements Predicate<Operand> {
  private final Analysis analysis;
  private final Map<Area, BitSet> usedBits = new EnumMap<>(Area.class);

  public UsedOperands(Program program) {
    analysis = Analysis.of(program);
  }

  public Program program() {
    return analysis.program();
  }

  @Override
  public boolean test(Operand operand) {
    Extent bits = Extent.of(operand);
    BitSet used = usedBits.computeIfAbsent(bits.space(), this::usedBitsOf);
    return !used.get(bits.first(), bits.last() + 1).isEmpty()
        || operand.block().flatMap(program()::block).isPresent();
  }

  private BitSet usedBitsOf(Area space) {
    var used = new BitSet();
    analysis.references().stream()
        .filter(reference -> reference.touches(space))
        .flatMap(reference -> reference.operand().map(Extent::of).stream())
        .forEach(bits -> used.set(bits.first(), bits.last() + 1));
    return used;
  }
}
