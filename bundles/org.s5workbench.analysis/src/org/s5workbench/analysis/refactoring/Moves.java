package org.s5workbench.analysis.refactoring;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/** The addresses that a rewiring moves, and where to. */
record Moves(Map<Address, Address> all) {
  /** Where an operand goes that lies in this data block; a bit of a timer goes with its word. */
  Optional<Operand> of(Operand operand, Optional<BlockId> dataBlock) {
    boolean bitOfWord = operand.hasBit() && operand.area().bits() == 16;
    Operand whole = bitOfWord ? Operand.of(operand.area(), operand.address()) : operand;
    return Optional.ofNullable(
            all.get(new Address(operand.area().isData() ? dataBlock : Optional.empty(), whole)))
        .map(Address::operand)
        .map(to -> bitOfWord ? new Operand(to.area(), to.address(), operand.bit()) : to);
  }

  /** Why a move is impossible. */
  Optional<Message> objection(Address from, Address to, Mnemonics mnemonics) {
    try {
      from.operand().validate(mnemonics);
      to.operand().validate(mnemonics);
    } catch (NotationException e) {
      return Optional.of(e.reason());
    }
    Area old = from.operand().area();
    Area area = to.operand().area();
    String cause = null;
    if (Math.min(from.operand().address(), to.operand().address()) < 0) {
      cause = "an address cannot be negative";
    } else if (!isAlike(old, area) || from.operand().hasBit() != to.operand().hasBit()) {
      cause = "they are not of one kind and width";
    } else if (old.isData() != from.dataBlock().isPresent()
        || area.isData() != to.dataBlock().isPresent()) {
      cause = "a data word needs its block, as in DB 10 DW 3";
    } else if (!from.dataBlock().equals(to.dataBlock())) {
      cause = "that needs another data block to be open";
    } else if (Collections.frequency(all.values(), to) > 1) {
      cause = "another operand goes there too";
    }
    return Optional.ofNullable(cause)
        .map(
            text ->
                Message.of(
                    "impossible-move",
                    "%s cannot become %s: %s",
                    from.format(mnemonics),
                    to.format(mnemonics),
                    text));
  }

  private static boolean isAlike(Area one, Area other) {
    boolean special =
        Stream.of(one, other)
            .anyMatch(area -> area.bits() == 0 || area == Area.T || area == Area.C);
    return special ? one == other : one.bits() == other.bits();
  }
}
