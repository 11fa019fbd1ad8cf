package org.s5workbench.sim.internal.interpreter;

import java.util.function.Function;
import org.s5workbench.sim.internal.memory.BlockCode;

/** Makes the {@link Region} that begins at an offset of a block. */
public interface Translator {
  /**
   * Null if none is worth while.
   *
   * @param decoder gives null for a block that must run statement by statement
   */
  Region translate(BlockCode code, int offset, Function<BlockCode, DecodedBlock> decoder);
}
