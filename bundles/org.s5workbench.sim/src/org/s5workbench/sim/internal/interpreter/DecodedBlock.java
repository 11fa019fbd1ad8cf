package org.s5workbench.sim.internal.interpreter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.snapshot.Stateless;

/**
 * A block's statements by word offset. Each is decoded when it is first reached, because a computed
 * jump can land on any word.
 */
@Stateless
public final class DecodedBlock {
  /** Sequences end at multiples of this many words, so that regions can be made of whole ones. */
  private static final int WINDOW = 64;

  private final Machine machine;
  private final int[] words;
  private final Statement[] statements;
  private final FastSequence[] sequencees;
  private final Region[] regions;

  /** How often the interpreter has been at each offset. */
  private final int[] visits;

  private final BitSet watched = new BitSet();
  private Set<Integer> watchedOffsets;

  public DecodedBlock(Machine machine, int[] words, Set<Integer> watchedOffsets) {
    this.watchedOffsets = watchedOffsets;
    watchedOffsets.stream()
        .filter(offset -> offset >= 0 && offset <= words.length)
        .forEach(watched::set);
    this.machine = machine;
    this.words = words;
    statements = new Statement[words.length + 1];
    sequencees = new FastSequence[words.length + 1];
    regions = new Region[words.length + 1];
    visits = new int[words.length + 1];
    statements[words.length] = machine.architecture.beyondEnd();
  }

  public boolean isWatched(int offset) {
    return watched.get(offset);
  }

  public boolean watchesExactly(Set<Integer> offsets) {
    if (offsets != watchedOffsets && offsets.equals(watchedOffsets)) {
      watchedOffsets = offsets;
    }
    return offsets == watchedOffsets;
  }

  /** Null if there is none. */
  public Region region(int offset) {
    return regions[offset];
  }

  public void setRegion(int offset, Region region) {
    regions[offset] = region;
  }

  /** Counts a visit, and gives their number. */
  int visit(int offset) {
    return ++visits[offset];
  }

  public int visits(int offset) {
    return visits[offset];
  }

  public void forgetVisits(int offset) {
    visits[offset] = 0;
  }

  public Statement statement(int offset) {
    if (statements[offset] == null) {
      statements[offset] = machine.architecture.decode(words, offset);
    }
    return statements[offset];
  }

  public FastSequence sequence(int offset) {
    if (sequencees[offset] == null) {
      findSequence(offset);
    }
    return sequencees[offset];
  }

  /** Also stores, for each later statement in the sequence, the part that begins there. */
  private void findSequence(int start) {
    List<Statement> row = new ArrayList<>();
    int end = start;
    while (end / WINDOW == start / WINDOW
        && !isWatched(end)
        && FastForm.of(statement(end), machine) != FastForm.NONE) {
      row.add(statement(end));
      end += statement(end).length;
    }
    long[] forms = row.stream().mapToLong(statement -> FastForm.of(statement, machine)).toArray();
    FastSequence sequence = FastSequence.empty(forms, end);
    if (row.isEmpty()) {
      sequencees[end] = sequence;
    }
    for (int i = row.size() - 1; i >= 0; i--) {
      sequence = sequence.after(row.get(i));
      sequencees[sequence.offset()] = sequence;
    }
  }
}
