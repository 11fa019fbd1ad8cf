package org.s5workbench.debug.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;

/** Follows lines, counted from 1, between the text that is running and the text as edited since. */
public final class LineMap {
  private record Lines(List<String> lines) implements IRangeComparator {
    Lines(String text) {
      this(text.lines().toList());
    }

    @Override
    public int getRangeCount() {
      return lines.size();
    }

    @Override
    public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
      return lines.get(index).equals(((Lines) other).lines.get(otherIndex));
    }

    @Override
    public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
      return false;
    }
  }

  private final RangeDifference[] changes;

  public LineMap(String running, String edited) {
    changes = RangeDifferencer.findDifferences(new Lines(running), new Lines(edited));
  }

  public boolean isEdited() {
    return changes.length > 0;
  }

  public boolean isUntouched(int runningLine) {
    return Stream.of(changes)
        .noneMatch(change -> runningLine > change.leftStart() && runningLine <= change.leftEnd());
  }

  /** For a line that was deleted, the line that follows the gap. */
  public int toEdited(int runningLine) {
    int index = runningLine - 1;
    int shift = 0;
    for (RangeDifference change : changes) {
      if (index < change.leftStart()) {
        break;
      }
      if (index < change.leftEnd()) {
        int within = Math.min(index - change.leftStart(), Math.max(change.rightLength() - 1, 0));
        return change.rightStart() + within + 1;
      }
      shift = change.rightEnd() - change.leftEnd();
    }
    return runningLine + shift;
  }

  /** Empty for a line that was inserted. */
  public Optional<Integer> toRunning(int editedLine) {
    int index = editedLine - 1;
    int shift = 0;
    for (RangeDifference change : changes) {
      if (index < change.rightStart()) {
        break;
      }
      if (index < change.rightEnd()) {
        int within = index - change.rightStart();
        return within < change.leftLength()
            ? Optional.of(change.leftStart() + within + 1)
            : Optional.empty();
      }
      shift = change.leftEnd() - change.rightEnd();
    }
    return Optional.of(editedLine + shift);
  }
}
