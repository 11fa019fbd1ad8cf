package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.decoding.InstructionSet;

/** Every operation of the table, with the meaning that most CPUs give it. */
public final class StandardOperations {
  private StandardOperations() {}

  /** A new set, in which a CPU may replace what it does differently. */
  public static InstructionSet create() {
    var operations = new InstructionSet(Substitution::formal);
    BinaryOperations.define(operations);
    LoadOperations.define(operations);
    TimerOperations.define(operations);
    FixedPointOperations.define(operations);
    FloatOperations.define(operations);
    WordOperations.define(operations);
    JumpOperations.define(operations);
    BlockOperations.define(operations);
    DataBlockOperations.define(operations);
    Substitution.define(operations);
    ControlOperations.define(operations);
    RegisterOperations.define(operations);
    BaseAddressOperations.define(operations);
    FieldTransfers.define(operations);
    return operations;
  }
}
