package org.s5workbench.editing.symbols;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.Operand;

/**
 * A line of the symbol table as three cells. A remark has {@code ;} as its operand and its text as
 * its comment.
 *
 * @param line from 0
 * @param address empty unless the operand is sound
 */
public record SymbolRow(
    int line, List<String> cells, Optional<Operand> address, Flag flag, String note) {
  public static final int OPERAND = 0;
  public static final int SYMBOL = 1;
  public static final int COMMENT = 2;

  static final String REMARK = ";";

  /** What is the matter with a row, the worst first. */
  public enum Flag {
    ERROR,
    WARNING,
    UNUSED,
    NONE
  }

  /** False for a remark and an empty line. */
  public boolean isSymbol() {
    return !cells.get(OPERAND).equals(REMARK) && !String.join("", cells).isEmpty();
  }

  public boolean hasProblem() {
    return flag == Flag.ERROR || flag == Flag.WARNING;
  }
}
