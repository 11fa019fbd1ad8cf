package org.s5workbench.editing.parameters;

import java.util.Arrays;
import java.util.List;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.step5.ConstantFormat;

/** The words of a parameter block, each with the format that tells what kind of word it is. */
record FormattedWords(int[] words, List<ConstantFormat> formats) implements IRangeComparator {
  static final int NEW = -1;

  static FormattedWords of(ParameterCodec codec, int[] words) {
    return new FormattedWords(words, codec.formats(words));
  }

  /** For each word, the index of the old word that it is or replaces, or {@link #NEW}. */
  int[] originsIn(FormattedWords old) {
    int[] origins = new int[words.length];
    Arrays.fill(origins, NEW);
    for (RangeDifference range : RangeDifferencer.findRanges(old, this)) {
      int from = range.leftStart();
      for (int at = range.rightStart(); at < range.rightEnd() && from < range.leftEnd(); at++) {
        if (formats.get(at) == old.formats.get(from)) {
          origins[at] = from++;
        }
      }
    }
    return origins;
  }

  @Override
  public int getRangeCount() {
    return words.length;
  }

  @Override
  public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
    var others = (FormattedWords) other;
    return words[index] == others.words[otherIndex]
        && formats.get(index) == others.formats.get(otherIndex);
  }

  @Override
  public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
    return false;
  }
}
