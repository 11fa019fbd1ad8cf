package org.s5workbench.analysis.references;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Symbols;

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
    List<Operand> parts =
        WrittenOperand.validParts(text, mnemonics, symbols).stream()
            .flatMap(part -> part.operand().stream())
            .toList();
    if (parts.isEmpty()) {
      throw new NotationException(
          Message.of(
              "no-address",
              "'%s' is neither a symbol nor an operand in %s mnemonics; write one like %s 4.0, FB 10 or DB 10 DW 3",
              text.strip(),
              mnemonics.title(),
              Area.Q.letters(mnemonics)));
    }
    for (Operand part : parts) {
      part.validate(mnemonics);
    }
    return parts.size() == 1 ? of(parts.get(0)) : new Address(parts.get(0).block(), parts.get(1));
  }

  public String format(Mnemonics mnemonics) {
    return dataBlock.map(block -> block + " ").orElse("") + operand.format(mnemonics);
  }

  @Override
  public String toString() {
    return format(Mnemonics.ENGLISH);
  }
}
