package org.s5workbench.project.footprints;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.code.Footprint;

/**
 * One statement to try.
 *
 * @param actual the operand that its formal one stands for, or null
 */
record Trial(Instruction instruction, Operand actual) {
  /** The address of every operand, and the number of every block but an OB. */
  private static final int ADDRESS = 4;

  /** Each register of LIR and TIR, and each area of an actual operand, is a trial of its own. */
  static List<Trial> of(Operation operation) {
    OperandShape shape = operation.shape();
    if (shape instanceof OperandShape.Address address) {
      Operand operand = operand(address.area(), operation.field().hasBit());
      return List.of(new Trial(new Instruction(operation, operand.address(), operand.bit()), null));
    }
    List<Area> areas =
        Stream.of(ParameterType.values())
            .filter(type -> shape instanceof OperandShape.Formal && type.suits(operation.action()))
            .flatMap(type -> type.areas().stream())
            .distinct()
            .toList();
    if (!areas.isEmpty()) {
      return areas.stream()
          .map(area -> new Trial(new Instruction(operation, 1), operand(area, area.bits() == 1)))
          .toList();
    }
    IntStream values = IntStream.of(ADDRESS);
    if (namesRegister(operation.action())) {
      values = IntStream.rangeClosed(0, 15);
    } else if (operation.action().effect() == Effect.SHIFT) {
      values = IntStream.of(0, 1, ADDRESS);
    } else if (shape instanceof OperandShape.Formal) {
      values = IntStream.of(1);
    } else if (shape instanceof OperandShape.Fixed
        || shape instanceof OperandShape.Offset && operation.action().effect() != Effect.NONE) {
      values = IntStream.of(0);
    }
    return values.mapToObj(value -> new Trial(new Instruction(operation, value), null)).toList();
  }

  private static boolean namesRegister(Action action) {
    return action == Action.LOAD_REGISTER || action == Action.TRANSFER_REGISTER;
  }

  private static Operand operand(Area area, boolean hasBit) {
    // RS 60 is left to the user on every CPU, and the system program never calls OB 39 here.
    int address = area == Area.RS ? 60 : area == Area.OB ? 39 : ADDRESS;
    return new Operand(area, address, hasBit ? 1 : Operand.NO_BIT);
  }

  Action action() {
    return instruction.action();
  }

  Optional<Operand> operand() {
    return Optional.ofNullable(actual).or(instruction::operand);
  }

  Area area() {
    return operand().map(Operand::area).orElse(null);
  }

  boolean existsOn(CpuProfile cpu) {
    return instruction.operation().existsOn(cpu)
        && (actual == null || cpu.range(actual.area()).isPresent())
        && (!namesRegister(action()) || cpu.registers().contains(instruction.value()));
  }

  Footprint footprint() {
    return actual == null ? Footprint.of(instruction) : Footprint.of(action(), actual.area());
  }

  @Override
  public String toString() {
    return instruction + (actual == null ? "" : " with " + actual);
  }
}
