package org.s5workbench.analysis.refactoring;

import java.util.List;
import java.util.Map;
import org.s5workbench.step5.Problem;

/**
 * What a refactoring would do. Nothing is written: the caller applies the edits, then the moves.
 *
 * @param edits in places of the text as it is now; they never overlap
 * @param moves the new name of each file that is renamed; two files may swap their names
 * @param conflicts an error forbids the change, a warning needs the user's eye
 */
public record Change(List<TextEdit> edits, Map<String, String> moves, List<Problem> conflicts) {
  public Change {
    edits = List.copyOf(edits);
    moves = Map.copyOf(moves);
    conflicts = List.copyOf(conflicts);
  }

  public boolean isRefused() {
    return conflicts.stream().anyMatch(Problem::isError);
  }
}
