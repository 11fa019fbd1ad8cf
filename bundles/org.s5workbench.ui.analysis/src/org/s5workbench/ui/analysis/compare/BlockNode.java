package org.s5workbench.ui.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.analysis.comparison.BlockDifference;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.model.Place;
import org.s5workbench.ui.S5Icon;

/** A block that differs, in the tree of the compare editor. */
final class BlockNode extends DiffNode {
  private final BlockDifference difference;
  private final String label;

  BlockNode(DiffNode parent, BlockDifference difference, Differences sides) {
    super(parent, Differencer.CHANGE);
    this.difference = difference;
    long lines = difference.rows().stream().filter(BlockDifference.Row::differs).count();
    String note =
        difference.left().isPresent() && difference.right().isPresent()
            ? "differs in "
                + Message.count(lines, difference.block().type().isData() ? "word" : "line")
            : "only in " + (difference.left().isPresent() ? sides.left() : sides.right()).name();
    label = difference.block() + " \u2013 " + note;
  }

  BlockDifference difference() {
    return difference;
  }

  /** A block that one side lacks is shown as its listing has it. */
  List<BlockDifference.Row> rows() {
    if (difference.left().isPresent() && difference.right().isPresent()) {
      return difference.rows();
    }
    CompiledBlock block = difference.left().or(difference::right).orElseThrow();
    List<BlockDifference.Row> rows = new ArrayList<>();
    for (String text : block.text()) {
      var place = new Place(block.source().name(), block.lineRange().first() + rows.size(), 1, 0);
      var line = new BlockDifference.Line(place, 0, text);
      rows.add(
          new BlockDifference.Row(
              difference.left().map(side -> line), difference.right().map(side -> line), true));
    }
    return rows;
  }

  @Override
  public String getName() {
    return label;
  }

  @Override
  public Image getImage() {
    return S5Icon.of(difference.block().type()).image();
  }

  @Override
  public String getType() {
    return ITypedElement.UNKNOWN_TYPE;
  }

  /** A node without sides would equal all its like. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return difference.block().hashCode();
  }
}
