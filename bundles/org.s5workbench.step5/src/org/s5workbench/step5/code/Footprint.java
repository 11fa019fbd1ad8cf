package org.s5workbench.step5.code;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.OperandShape;

/**
 * What an operation reads and writes besides its operand, on any CPU that has it. The data is in
 * {@code footprints.txt}; {@link Access} tells what happens to the operand.
 *
 * @param reads what it works with; what it only copies is not among them
 * @param writes all that it may change
 * @param overwrites those of the writes whose old value is lost, unless it is read or copied
 * @param copies for each target of a plain copy, its source
 */
public record Footprint(
    Set<Storage> reads,
    Set<Storage> writes,
    Set<Storage> overwrites,
    Map<Storage, Storage> copies) {
  private static final Set<Storage> ALL = Collections.unmodifiableSet(EnumSet.allOf(Storage.class));

  /** Of a statement whose operation is not known before it runs. */
  public static final Footprint UNKNOWN = new Footprint(ALL, ALL, Set.of(), Map.of());

  /** With a formal operand, it covers every actual one. */
  public static Footprint of(Instruction instruction) {
    OperandShape shape = instruction.operation().shape();
    if (shape instanceof OperandShape.Address address) {
      return of(instruction.action(), address.area());
    }
    String operand = "";
    if (shape instanceof OperandShape.Count) {
      operand = Integer.toString(instruction.value());
    } else if (shape instanceof OperandShape.Fixed fixed) {
      operand = fixed.keyword();
    }
    FootprintTable.Row row = FootprintTable.row(instruction.action(), operand);
    boolean mayBeData =
        shape instanceof OperandShape.Formal
            && (instruction.action() == Action.LOAD || instruction.action() == Action.TRANSFER);
    return mayBeData ? row.onData() : row.footprint();
  }

  /** Of an action on an operand of this area, which may be the actual one of a formal operand. */
  public static Footprint of(Action action, Area area) {
    FootprintTable.Row row = FootprintTable.row(action, area.name());
    return area.isData() ? row.onData() : row.footprint();
  }

  /** Of a statement behind DO, which replaces the number of its register or of its shifts. */
  public static Footprint ofIndexed(Instruction instruction) {
    if (!(instruction.operation().shape() instanceof OperandShape.Count)) {
      return of(instruction);
    }
    Set<Storage> reads = EnumSet.noneOf(Storage.class);
    Set<Storage> writes = EnumSet.noneOf(Storage.class);
    for (FootprintTable.Row row : FootprintTable.rows(instruction.action())) {
      reads.addAll(row.footprint().reads);
      writes.addAll(row.footprint().writes);
    }
    return new Footprint(reads, writes, Set.of(), Map.of());
  }

  public boolean reads(Storage storage) {
    return reads.contains(storage);
  }

  public boolean writes(Storage storage) {
    return writes.contains(storage);
  }

  /** What is needed before the operation, if these are needed after it. */
  public Set<Storage> liveBefore(Set<Storage> after) {
    Set<Storage> live = EnumSet.noneOf(Storage.class);
    live.addAll(after);
    live.removeAll(overwrites);
    live.addAll(reads);
    after.stream().filter(copies::containsKey).map(copies::get).forEach(live::add);
    return live;
  }
}
