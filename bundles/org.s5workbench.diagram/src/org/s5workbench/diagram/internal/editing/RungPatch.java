package org.s5workbench.diagram.internal.editing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.internal.reading.Trees;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;

/** Turns the statements of a rung into the wanted ones, and touches as few as it can. */
final class RungPatch {
  private final ModelChanges changes;
  private final List<Statement> segment;
  private final List<BlockLine> old;
  private final Set<Integer> keptLines;

  /** Moves to the first statement that is written. */
  private String label;

  private int next;
  private int insertAt;
  private boolean started;

  private RungPatch(
      ModelChanges changes, Part.Rung rung, List<BlockLine> wanted, boolean ownsNops) {
    this.changes = changes;
    BlockLine first = rung.statements().get(0);
    old =
        rung.statements().stream()
            .filter(s -> !s.isActual() && (!s.isPadding() || ownsNops && isNop0(s) && s != first))
            .toList();
    keptLines = wanted.stream().map(BlockLine::line).collect(Collectors.toSet());
    label = first.isPadding() || first.label().isEmpty() ? null : first.label();
    segment = changes.segmentOf(first).getStatements();
    insertAt = segment.indexOf(changes.objectOf(old.get(0)));
  }

  static void apply(
      ModelChanges changes, Part.Rung rung, Part.Rung changed, ElementFactory factory) {
    boolean padded =
        rung.statements().stream().anyMatch(RungPatch::isNop0)
            && rung.logic().stream().flatMap(Trees::all).anyMatch(Logic.Box.class::isInstance);
    List<BlockLine> wanted = RungWriter.write(changed, factory, padded);
    var patch = new RungPatch(changes, rung, wanted, padded);
    wanted.stream().filter(s -> !s.isActual()).forEach(patch::write);
    patch.deleteUpTo(patch.old.size());
    if (patch.label != null) {
      patch.write(factory.nop());
    }
  }

  private void write(BlockLine s) {
    int found = find(s);
    Statement written;
    if (found < 0) {
      written = changes.insert(segment, insertAt, s);
      if (!started) {
        changes.keepRemarksAbove(written, old.get(0));
      }
    } else {
      deleteUpTo(found);
      BlockLine kept = old.get(next++);
      if (s.action() != kept.action()) {
        changes.respell(kept, s);
      }
      written = (Statement) changes.objectOf(kept);
    }
    written.setLabel(label);
    label = null;
    started = true;
    insertAt = segment.indexOf(written) + 1;
  }

  /** A new bracket, O or NOP takes a like one that would otherwise go. */
  private int find(BlockLine s) {
    for (int i = next; i < old.size(); i++) {
      BlockLine line = old.get(i);
      if (keptLines.contains(line.line())) {
        return line.line() == s.line() ? i : -1;
      }
      if (s.isNew() && line.action() == s.action() && line.operand().equals(s.operand())) {
        return i;
      }
    }
    return -1;
  }

  private void deleteUpTo(int end) {
    while (next < end) {
      changes.delete(old.get(next++));
    }
  }

  private static boolean isNop0(BlockLine s) {
    return s.is(Action.NO_OPERATION) && s.operand().equals("0");
  }
}
