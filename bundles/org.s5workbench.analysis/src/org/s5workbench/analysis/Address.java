package org.s5workbench.analysis;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Place;

/**
 * An operand to look for or to move.
 *
 * @param dataBlock of a data word; without it, that word of any block is meant
 */
public record Address(Optional<BlockId> dataBlock, Operand operand) {
  public static Address of(Operand operand) {
    return new Address(Optional.empty(), operand);
  }

  public static Address of(BlockId dataBlock, Operand operand) {
    return new Address(Optional.of(dataBlock), operand);
  }

  /** Reads {@code Q 4.0}, {@code FB 10}, {@code DB 10 DW 3}, and symbols in their place. */
  public static Address parse(String text, Mnemonics mnemonics, Symbols symbols)
      throws NotationException {
    List<Written> parts =
        Written.parts(new Place("", 1, 1, text.length()), text, mnemonics, symbols);
    if (parts.isEmpty()) {
      throw new NotationException(
          "'%s' is neither a symbol nor an operand in %s mnemonics; write one like %s 4.0, FB 10 or DB 10 DW 3"
              .formatted(text.strip(), mnemonics.title(), Area.Q.letters(mnemonics)));
    }
    for (Written part : parts) {
      part.operand().validate(mnemonics);
    }
    return parts.size() == 1
        ? of(parts.get(0).operand())
        : new Address(parts.get(0).operand().block(), parts.get(1).operand());
  }

  public String format(Mnemonics mnemonics) {
    return dataBlock.map(block -> block + " ").orElse("") + operand.format(mnemonics);
  }

  @Override
  public String toString() {
    return format(Mnemonics.ENGLISH);
  }
}
