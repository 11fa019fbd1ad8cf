package org.s5workbench.sim.internal.interpreter;

import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * Consecutive statements that the {@link FastPath} can run, and the conditions under which none of
 * them can fail.
 *
 * @param forms those from index {@code first} on
 * @param offset of the first statement
 * @param rest the sequence without its first statement; null, like {@code end}, if it is empty
 * @param end the empty sequence behind the last statement
 * @param dataWords how long the open data block must be
 * @param opens by how many the open brackets grow at most
 * @param closes how many brackets must be open
 */
public record FastSequence(
    long[] forms,
    int first,
    int offset,
    FastSequence rest,
    FastSequence end,
    long nanos,
    int dataWords,
    int opens,
    int closes) {

  public static FastSequence empty(long[] forms, int offset) {
    return new FastSequence(forms, forms.length, offset, null, null, 0, 0, 0, 0);
  }

  /** This sequence with the statement before it. */
  public FastSequence after(Statement s) {
    long form = forms[first - 1];
    int kind = FastForm.kind(form);
    int brackets = kind == FastForm.OPEN ? 1 : kind == FastForm.CLOSE ? -1 : 0;
    return new FastSequence(
        forms,
        first - 1,
        offset - s.length,
        this,
        end == null ? this : end,
        nanos + s.nanos,
        FastForm.isData(form) ? Math.max(dataWords, s.location.lastWord() + 1) : dataWords,
        Math.max(0, opens + brackets),
        Math.max(0, closes - brackets));
  }

  boolean canRun(Machine m, int maxBrackets) {
    if (end == null || dataWords > m.stack.frame.plainWords || m.outputsBlocked) {
      return false;
    }
    return m.stack.level.hasOpenBrackets(closes, maxBrackets - opens);
  }

  /** The part from the last statement that begins within this time; empty if all of it fits. */
  FastSequence restAfter(long available) {
    if (nanos < available) {
      return end;
    }
    FastSequence left = this;
    while (nanos - left.rest.nanos < available) {
      left = left.rest;
    }
    return left;
  }
}
