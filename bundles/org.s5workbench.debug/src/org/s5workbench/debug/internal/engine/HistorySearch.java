package org.s5workbench.debug.internal.engine;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;

/**
 * Finds the last statement, end of a cycle or write in the history, by replaying it from snapshot
 * to snapshot.
 */
final class HistorySearch implements Monitor {
  /** What counts as found. */
  enum Points {
    STATEMENTS,
    CYCLE_ENDS,
    BOTH,
    NONE
  }

  private final Rack rack;
  private final History history;
  private final int cpu;
  private final ProgramMap program;
  private final BooleanSupplier cancelled;
  private Points points;
  private long before;
  private long limit;
  private long found;
  private Access write;

  HistorySearch(
      Rack rack, History history, int cpu, ProgramMap program, BooleanSupplier cancelled) {
    this.rack = rack;
    this.history = history;
    this.cpu = cpu;
    this.program = program;
    this.cancelled = cancelled;
  }

  /** The last such point before this moment. */
  OptionalLong lastPoint(Points wanted, long moment) {
    points = wanted;
    before = moment;
    found = -1;
    rack.attach(this);
    for (limit = moment; found < 0 && limit > history.earliest() && !cancelled.getAsBoolean(); ) {
      history.rewind(limit - 1);
      long start = rack.moment();
      boolean more = true;
      while (more && rack.moment() < limit) {
        more = history.replay();
      }
      limit = start;
    }
    return found < 0 ? OptionalLong.empty() : OptionalLong.of(found);
  }

  Optional<Access> lastWrite(Variable variable, long moment) throws SimulationException {
    Observation observation = rack.cpu(cpu).observe(variable, this::accessed);
    lastPoint(Points.NONE, moment);
    observation.close();
    return Optional.ofNullable(write);
  }

  private void accessed(Access access) {

    long moment = access.moment();
    if (access.kind() != Access.Kind.READ && moment < before) {
      write = access;
      found = moment;
    }
  }

  @Override
  public boolean watches(Cpu running, BlockId block) {
    return points != Points.CYCLE_ENDS;
  }

  @Override
  public void beforeStatement(Position position) {
    pass(
        position.cpu(),
        points != Points.NONE && program.canHaltAt(position.block(), position.offset()));
  }

  @Override
  public void cycleEnded(Cpu ended) {
    pass(ended, points == Points.CYCLE_ENDS || points == Points.BOTH);
  }

  private void pass(Cpu at, boolean counts) {
    long moment = rack.moment();
    if (moment >= limit) {
      rack.abort();
    } else if (counts && at.index() == cpu) {
      found = moment;
    }
  }
}
