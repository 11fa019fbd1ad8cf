package org.s5workbench.parameters.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.Violation;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.ConstantFormat;

/** How one kind of parameter block lies in its words. */
public interface Layout {
  int END_MARK = 0xEEEE;

  EClass type();

  default BlockId block() {
    return ParameterCodec.DB1;
  }

  /** The words of a block that leaves every parameter at its default. */
  int[] template();

  Decoded decode(int[] words, Installation installation);

  /** Writes the changed attributes, whose values are all allowed, into the words. */
  int[] edit(int[] words, ParameterSet wanted, List<EAttribute> changed);

  /** The format in which each word, by its index, reads best. */
  IntFunction<ConstantFormat> formats(int[] words);

  /** The values that are allowed each by itself, but not together. */
  default List<Violation> combinations(ParameterSet set) {
    return List.of();
  }

  /** Whether the CPU takes these words as an ordinary data block. */
  default boolean isPlainData(int[] words) {
    return false;
  }

  /** The values that a CPU refuses only in a rack of several, each with its error. */
  default Map<Violation, CpuError> conflictsInRack(ParameterSet set) {
    return Map.of();
  }

  /** The error of a CPU that lacks the block in a rack of several. */
  default Optional<CpuError> missingInRack() {
    return Optional.empty();
  }
}
