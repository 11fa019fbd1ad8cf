package org.s5workbench.analysis;

import java.util.Optional;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.model.Subject;

/**
 * What the user points at: the thing to look for, or to rename.
 *
 * @param dataBlock of a data word, if it is known
 * @param symbol the operand's name, if that is how it is written there
 */
public record Selection(Subject subject, Optional<BlockId> dataBlock, Optional<String> symbol) {
  public static Selection of(Subject subject) {
    return new Selection(subject, Optional.empty(), Optional.empty());
  }

  public static Selection of(Address address, Optional<String> symbol) {
    return new Selection(new Subject.Global(address.operand()), address.dataBlock(), symbol);
  }

  /** Empty for a label or a formal parameter. */
  public Optional<Address> address() {
    return subject instanceof Subject.Global global
        ? Optional.of(new Address(dataBlock, global.operand()))
        : Optional.empty();
  }
}
