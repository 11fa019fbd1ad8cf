package org.s5workbench.analysis.refactoring;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.s5workbench.model.Block;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.model.ListingText;

/** The part of a rewiring that gives blocks their new first lines and file names. */
record BlockMoves(Draft draft, Moves moves) {
  void move() {
    Map<String, String> files = new HashMap<>();
    for (CompiledBlock block : draft.program().blocks()) {
      moves
          .of(block.id().operand(), Optional.empty())
          .flatMap(Operand::block)
          .ifPresent(id -> move(block, id, files));
    }
    Set<String> taken = new HashSet<>();
    Stream.concat(draft.program().text().sources().stream(), draft.texts().testListings().stream())
        .forEach(source -> taken.add(source.name().toUpperCase(Locale.ROOT)));
    // A file keeps its name where the new one is taken, and so may block another in turn.
    boolean dropped = true;
    while (dropped) {
      Set<String> staying = new HashSet<>(taken);
      files.keySet().forEach(file -> staying.remove(file.toUpperCase(Locale.ROOT)));
      dropped = files.values().removeIf(name -> staying.contains(name.toUpperCase(Locale.ROOT)));
    }
    files.forEach(draft::move);
  }

  private void move(CompiledBlock block, BlockId id, Map<String, String> files) {
    Block renumbered = draft.model().block(block);
    draft.listing(block.source()).plan(() -> renumbered.setNumber(id.number()));
    draft.proof().renumbers(block.id(), id);
    if (isSpecial(block.id()) || isSpecial(id)) {
      draft.warn(
          ListingText.of(block.source()).place(block.lineRange().first()),
          "special-block",
          "the CPU itself gives %s its meaning",
          isSpecial(id) ? id : block.id());
    }
    Matcher name =
        Pattern.compile("(?i)(.*[/\\\\])?%s%d(\\.stl)".formatted(id.type(), block.id().number()))
            .matcher(block.source().name());
    if (name.matches()) {
      files.put(
          name.group(),
          Objects.toString(name.group(1), "") + id.type() + id.number() + name.group(2));
    }
  }

  private static boolean isSpecial(BlockId id) {
    return switch (id.type()) {
      case OB -> true;
      case FB -> id.number() == 0;
      case DB -> id.number() <= 1;
      case DX -> id.number() <= 2;
      default -> false;
    };
  }
}
