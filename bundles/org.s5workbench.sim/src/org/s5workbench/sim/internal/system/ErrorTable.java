package org.s5workbench.sim.internal.system;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.s5workbench.sim.internal.machine.Fault;

/** What one kind of CPU calls each fault, and what it does about it. Built once. */
public final class ErrorTable {
  public static final int NO_BLOCK = -1;

  /**
   * @param cause the abbreviation in the ISTACK; it may be empty
   * @param block the error OB, or {@link #NO_BLOCK}
   * @param stops whether the CPU stops if that OB is not loaded
   * @param identifier the number by which the CPU reports the fault to the program
   */
  public record Reaction(String cause, int block, boolean stops, int identifier) {}

  private static final Reaction UNNAMED = new Reaction("", NO_BLOCK, true, 0);

  private final Map<Fault, Reaction> reactions = new EnumMap<>(Fault.class);

  public ErrorTable stops(String cause, int block, int identifier, Fault... faults) {
    return add(new Reaction(cause, block, true, identifier), faults);
  }

  public ErrorTable stops(String cause, int block, Fault... faults) {
    return stops(cause, block, 0, faults);
  }

  /** For faults that have no error OB. */
  public ErrorTable stops(String cause, Fault... faults) {
    return stops(cause, NO_BLOCK, faults);
  }

  /** For faults that the CPU does not notice. */
  public ErrorTable ignores(Fault... faults) {
    return goesOn("", NO_BLOCK, 0, faults);
  }

  public ErrorTable goesOn(String cause, int block, int identifier, Fault... faults) {
    return add(new Reaction(cause, block, false, identifier), faults);
  }

  /** A fault that is not listed stops the CPU. */
  public Reaction of(Fault fault) {
    return reactions.getOrDefault(fault, UNNAMED);
  }

  private ErrorTable add(Reaction reaction, Fault... faults) {
    Arrays.stream(faults).forEach(fault -> reactions.put(fault, reaction));
    return this;
  }
}
