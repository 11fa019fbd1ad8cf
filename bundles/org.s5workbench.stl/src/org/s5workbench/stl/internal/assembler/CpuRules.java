package org.s5workbench.stl.internal.assembler;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandHelp;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.Range;

/** Checks a statement against what the chosen CPU has. */
final class CpuRules {
  private static final Set<Action> WRITING =
      EnumSet.of(Action.TRANSFER, Action.SET_BIT, Action.RESET_BIT);

  private final BlockContext context;
  private final CpuProfile cpu;
  private final Mnemonics mnemonics;
  private final Report report;

  CpuRules(BlockContext context) {
    this.context = context;
    cpu = context.cpu();
    mnemonics = context.mnemonics();
    report = context.report();
  }

  /**
   * @param placeholder the statement follows DO, so its operand is not the one that is used
   */
  void check(Statement statement, Instruction instruction, boolean placeholder) {
    Operation operation = instruction.operation();
    if (!operation.existsOn(cpu)) {
      report.error(
          statement,
          Message.of(
              "operation-not-on-cpu",
              "the %s has no %s; %s",
              cpu.title(),
              operation.name(mnemonics),
              alternatives(operation)));
    }
    if (!placeholder) {
      instruction.operand().ifPresent(operand -> checkRange(statement, operand));
      checkSystemAccess(statement, instruction);
    }
    if (!operation.isBasicOn(cpu) && !context.id().type().isFunction()) {
      report.refuse(
          statement,
          Message.of(
              "supplementary-operation",
              "%s is a supplementary operation, allowed in function blocks only; move it into an FB",
              operation.name(mnemonics)));
    }
  }

  private String alternatives(Operation operation) {
    List<Operation> others =
        OperationTable.of(operation.action()).stream()
            .filter(other -> other.existsOn(cpu))
            .toList();
    if (!others.isEmpty()) {
      return "allowed: " + OperandHelp.allowed(others, mnemonics);
    }
    return Arrays.stream(CpuProfile.values())
        .filter(operation::existsOn)
        .map(CpuProfile::code)
        .collect(Collectors.joining(", ", "it is allowed on: ", ""));
  }

  void checkRange(EObject line, Operand operand) {
    Optional<Range> range = cpu.range(operand.area());
    if (range.isEmpty()) {
      report.error(
          line,
          Message.of(
              "area-not-on-cpu", "the %s has no %s", cpu.title(), operand.area().description()));
    } else if (!range.get().contains(operand.address())) {
      report.error(
          line,
          Message.of(
              "operand-range",
              "%s is out of range on the %s; allowed is %s",
              operand.format(mnemonics),
              cpu.title(),
              operand.describe(range.get(), mnemonics)));
    }
  }

  private void checkSystemAccess(Statement statement, Instruction instruction) {
    Action action = instruction.action();
    if ((action == Action.LOAD_REGISTER || action == Action.TRANSFER_REGISTER)
        && !cpu.registers().contains(instruction.value())) {
      // STEP 5 stores any number, and the CPU treats an unassigned one in its own way.
      String registers =
          cpu.registers().stream().map(String::valueOf).collect(Collectors.joining(", "));
      report.warning(
          statement,
          Message.of(
              "unknown-register",
              "the %s has no register %d; its registers are %s",
              cpu.title(),
              instruction.value(),
              registers));
    }
    if (instruction.operation().area().equals(Optional.of(Area.RS))
        && (WRITING.contains(action) || action == Action.PROCESS)
        && !cpu.userSystemData().contains(instruction.value())) {
      report.warning(
          statement,
          Message.of(
              "system-data",
              "this word belongs to the system program; free for the user are %s %s",
              Area.RS.letters(mnemonics),
              cpu.userSystemData()));
    }
  }
}
