package org.s5workbench.analysis.warnings;

import java.util.Optional;
import java.util.Set;
import org.s5workbench.step5.Operand;

/**
 * What the checks must know of a program's parameter blocks and rack.
 *
 * @param foreignFlags the bytes of F and S that the system program, other CPUs or modules write
 * @param image present if the CPU stops when the program uses a byte outside it
 */
public record Environment(Set<Operand> foreignFlags, Optional<ProcessImage> image) {
  /**
   * The bytes of I and Q that the CPU serves.
   *
   * @param fromDb1 whether DB 1 lists them; if not, they are those of the rack's modules
   */
  public record ProcessImage(Set<Integer> inputs, Set<Integer> outputs, boolean fromDb1) {}
}
