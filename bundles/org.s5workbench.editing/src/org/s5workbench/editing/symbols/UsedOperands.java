package org.s5workbench.editing.symbols;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/**
 * The operands that a program names or overlaps, and the blocks that it holds. One that is only
 * reached through an address computed at run time cannot be seen.
 */
public final class UsedOperands implements Predicate<Operand> {
  /** Operands that share bits start at most so many bytes apart. */
  private static final int REACH = 3;

  private record Use(Operand operand, boolean reads, boolean writes) {}

  private final Program program;
  private final NavigableMap<Integer, Map<Use, Reference>> byAddress = new TreeMap<>();
  private final Map<Operand, Boolean> answers = new HashMap<>();

  public UsedOperands(Program program) {
    this.program = program;
    for (Reference reference : Analysis.of(program).references()) {
      reference
          .operand()
          .ifPresent(
              operand ->
                  byAddress
                      .computeIfAbsent(operand.address(), key -> new HashMap<>())
                      .putIfAbsent(
                          new Use(operand, reference.reads(), reference.writes()), reference));
    }
  }

  public Program program() {
    return program;
  }

  @Override
  public boolean test(Operand operand) {
    return answers.computeIfAbsent(operand, this::isUsed);
  }

  private boolean isUsed(Operand operand) {
    Collection<Map<Use, Reference>> near =
        byAddress.subMap(operand.address() - REACH, true, operand.address() + REACH, true).values();
    return operand.block().flatMap(program::block).isPresent()
        || near.stream()
            .flatMap(uses -> uses.values().stream())
            .anyMatch(
                reference ->
                    reference
                        .match(Address.of(operand))
                        .filter(match -> match != Reference.Match.POSSIBLE)
                        .isPresent());
  }
}
