package org.s5workbench.analysis.references;

import java.util.List;
import java.util.stream.Collectors;
import org.s5workbench.analysis.code.OpenBlocks;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;

/** What a reference is about. */
public sealed interface Target {
  /** Where its data words lie. */
  OpenBlocks dataBlocks();

  /** As in {@code DB 10 DW 3}; a question mark stands for what is not known. */
  String format(Mnemonics mnemonics);

  /** An operand that the statement names. */
  record Direct(Operand operand, OpenBlocks dataBlocks) implements Target {
    @Override
    public String format(Mnemonics mnemonics) {
      return (operand.area().isData() ? dataBlocks + " " : "") + operand.format(mnemonics);
    }
  }

  /**
   * An operand that is chosen at run time.
   *
   * @param areas those that it may have; none stands for any memory
   */
  record Unknown(List<Area> areas, OpenBlocks dataBlocks) implements Target {
    public Unknown {
      areas = List.copyOf(areas);
    }

    @Override
    public String format(Mnemonics mnemonics) {
      boolean inBlock = areas.size() == 1 && areas.get(0).isData();
      String letters =
          areas.stream().map(area -> area.letters(mnemonics)).collect(Collectors.joining("/"));
      return ((inBlock ? dataBlocks + " " : "") + letters + " ?").strip();
    }
  }
}
