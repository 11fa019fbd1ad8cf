package org.s5workbench.sim.internal.interpreter;

import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BlockType;

/** Lets a test of translated code make sure that there is any. */
public final class Regions {
  private Regions() {}

  public static boolean isTranslated(Machine m, BlockType type, int number) {
    return m.blocks.code(type, number).decoded(m).region(0) != null;
  }
}
