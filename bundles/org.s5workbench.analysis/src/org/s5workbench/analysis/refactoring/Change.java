package org.s5workbench.analysis.refactoring;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.Problem;

/**
 * What a refactoring would do. Nothing is written: the caller applies the edits, then the moves.
 */
public final class Change {
  private final SortedMap<String, List<TextEdit>> edits;
  private final Map<String, String> moves;
  private final List<Problem> conflicts;

  Change(
      SortedMap<String, List<TextEdit>> edits, Map<String, String> moves, List<Problem> conflicts) {
    this.edits = edits;
    this.moves = Map.copyOf(moves);
    this.conflicts = List.copyOf(conflicts);
  }

  /** The names of the files whose text changes, sorted. */
  public List<String> files() {
    return List.copyOf(edits.keySet());
  }

  /** The edits of a file, whose text may have other line ends than the compiler saw. */
  public List<Edit> editsIn(String file, String text) {
    return TextEdit.in(text, 1, edits.getOrDefault(file, List.of()));
  }

  /** The new text of a file. */
  public String apply(String file, String text) {
    return Edit.apply(text, editsIn(file, text));
  }

  /** The new name of each file that is renamed; two files may swap their names. */
  public Map<String, String> moves() {
    return moves;
  }

  /** An error forbids the change, a warning needs the user's eye. */
  public List<Problem> conflicts() {
    return conflicts;
  }

  public boolean isRefused() {
    return conflicts.stream().anyMatch(Problem::isError);
  }
}
