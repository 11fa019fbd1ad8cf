package org.s5workbench.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.s5workbench.analysis.code.ControlFlow;

/**
 * Aligns two versions of a logic block. Jumps are matched without their distances; a pair differs
 * only if its targets lie at different points of the alignment.
 */
final class Alignment {
  private final CodeSide left;
  private final CodeSide right;
  private final RangeDifference[] ranges;

  /** For each line, how many matched lines stand above it. */
  private final int[] leftRanks;

  private final int[] rightRanks;

  Alignment(CodeSide left, CodeSide right) {
    this.left = left;
    this.right = right;
    ranges = RangeDifferencer.findRanges(left, right);
    leftRanks = new int[left.getRangeCount()];
    rightRanks = new int[right.getRangeCount()];
    int matched = 0;
    for (RangeDifference range : ranges) {
      Arrays.fill(leftRanks, range.leftStart(), range.leftEnd(), matched);
      Arrays.fill(rightRanks, range.rightStart(), range.rightEnd(), matched);
      for (int i = 0; isMatch(range) && i < range.leftLength(); i++) {
        leftRanks[range.leftStart() + i] = matched;
        rightRanks[range.rightStart() + i] = matched++;
      }
    }
  }

  private static boolean isMatch(RangeDifference range) {
    return range.kind() == RangeDifference.NOCHANGE;
  }

  List<BlockDifference.Row> rows() {
    List<BlockDifference.Row> rows = new ArrayList<>();
    for (RangeDifference range : ranges) {
      for (int i = 0; i < range.maxLength(); i++) {
        int one = range.leftStart() + i;
        int other = range.rightStart() + i;
        rows.add(
            new BlockDifference.Row(
                one < range.leftEnd() ? Optional.of(left.line(one)) : Optional.empty(),
                other < range.rightEnd() ? Optional.of(right.line(other)) : Optional.empty(),
                !isMatch(range) || jumpsElsewhere(left.target(one), right.target(other))));
      }
    }
    return rows;
  }

  private boolean jumpsElsewhere(int one, int other) {
    return one != ControlFlow.NOWHERE && leftRanks[one] != rightRanks[other];
  }
}
