package org.s5workbench.step5;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** An actual operand is stored in a call as the one-word statement that reads or calls it. */
public final class ActualParameters {
  private ActualParameters() {}

  /** Empty for an operand that cannot be an actual parameter, such as an S flag. */
  public static OptionalInt encode(Operand operand) {
    boolean permitted =
        operand.hasBit() == (operand.area().bits() == 1)
            && Arrays.stream(ParameterType.values()).anyMatch(type -> type.accepts(operand.area()));
    if (!permitted) {
      return OptionalInt.empty();
    }
    Action action =
        switch (operand.area().bits()) {
          case 0 -> operand.area() == Area.DB ? Action.OPEN_DB : Action.CALL;
          case 1 -> Action.AND;
          default -> Action.LOAD;
        };
    return OptionalInt.of(OperationTable.instruction(action, operand).orElseThrow().encode()[0]);
  }

  /** The operand that {@link #encode} gives this word for. */
  public static Optional<Operand> decode(int word) {
    return OperationTable.decode(new int[] {word}, 0)
        .filter(Instruction::isInRange)
        .flatMap(Instruction::operand)
        .filter(operand -> encode(operand).equals(OptionalInt.of(word)));
  }
}
