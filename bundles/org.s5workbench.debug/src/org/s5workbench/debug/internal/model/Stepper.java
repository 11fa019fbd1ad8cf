package org.s5workbench.debug.internal.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IStep;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.engine.StepEnd;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Variable;

/** A thread or a frame: something that a step can start from. */
public abstract class Stepper extends RunControl implements IStep {
  Stepper(S5Target target) {
    super(target);
  }

  public abstract S5Thread thread();

  /** The block stack from this element outwards. */
  abstract List<Frame> stack();

  @Override
  CpuMemory memory() {
    return thread().memory();
  }

  public boolean canStep() {
    return isSuspended() && (thread().mode() != Mode.STOP || thread().trouble().isEmpty());
  }

  @Override
  public boolean canStepInto() {
    return canStep();
  }

  @Override
  public boolean canStepOver() {
    return canStep();
  }

  @Override
  public boolean canStepReturn() {
    return canStep() && !stack().isEmpty();
  }

  @Override
  public boolean isStepping() {
    return target().state().isStepping(thread());
  }

  @Override
  public void stepInto() {
    step(StepEnd.Kind.INTO, thread().stack(), DebugEvent.STEP_INTO);
  }

  @Override
  public void stepOver() {
    step(StepEnd.Kind.OVER, stack(), DebugEvent.STEP_OVER);
  }

  @Override
  public void stepReturn() {
    step(StepEnd.Kind.RETURN, stack(), DebugEvent.STEP_RETURN);
  }

  /** Runs to the first statement outside this segment, over the calls in it. */
  public void stepSegment() {
    step(StepEnd.Kind.SEGMENT, stack(), DebugEvent.STEP_OVER);
  }

  /** Runs until the outputs are written, and halts before the inputs are read again. */
  public void stepCycle() {
    runTo(HaltPoint.endOfCycle(thread().index()), DebugEvent.STEP_OVER);
  }

  /** Also from a STOP, but not in a scenario. */
  public boolean canStepBack() {
    return isSuspended() && !target().simulation().isFollowing();
  }

  public void stepBack() {
    target().state().travel(thread(), new Destination.PreviousStatement(thread().index()));
  }

  public void stepBackCycle() {
    target().state().travel(thread(), new Destination.PreviousCycle(thread().index()));
  }

  public void goBackToLastWrite(Variable variable) {
    target().state().travel(thread(), new Destination.LastWrite(thread().index(), variable));
  }

  public boolean isInPast() {
    return isSuspended() && target().simulation().past().isPresent();
  }

  public void returnToPresent() {
    if (isInPast()) {
      target().state().travel(thread(), new Destination.Present());
    }
  }

  /** False if the running program has no statement for this line of the editor. */
  public boolean runToLine(IFile file, int line) {
    CpuProgram program = thread().program();
    List<Place> places =
        program.listings().placesOf(file, line).stream()
            .filter(place -> program.map().of(place.block()).isPresent())
            .toList();
    if (!places.isEmpty()) {
      runTo(HaltPoint.anyOf(thread().index(), places), DebugEvent.STEP_OVER);
    }
    return !places.isEmpty();
  }

  private void step(StepEnd.Kind kind, List<Frame> from, int detail) {
    runTo(new StepEnd(kind, thread().index(), from, thread().map()), detail);
  }

  private void runTo(HaltPoint haltPoint, int detail) {
    if (canStep()) {
      target().state().run(thread(), detail, Optional.of(haltPoint));
    }
  }
}
