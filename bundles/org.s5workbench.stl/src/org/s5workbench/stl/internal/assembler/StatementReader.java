package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandHelp;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.model.Spelling;

/** Finds the operation that a statement names, and resolves its symbol or formal operand. */
final class StatementReader {
  private final HeadAssembler head;
  private final BlockContext context;
  private final Mnemonics mnemonics;

  StatementReader(HeadAssembler head, BlockContext context) {
    this.head = head;
    this.context = context;
    mnemonics = context.mnemonics();
  }

  /** A jump has distance 0 so far. */
  Instruction read(Statement statement) throws NotationException {
    String mnemonic = statement.getOperation();
    OperandText operand = statement.getOperand();
    if (operand instanceof SymbolicOperand) {
      return symbolic(mnemonic, operand);
    }
    if (operand instanceof LocalOperand) {
      return local(statement, context.resolver().mnemonic(statement), operand.getText());
    }
    if (mnemonic == null || operand == null && mnemonic.equals(Spelling.SEGMENT_END)) {
      int word = mnemonic == null ? Instruction.BLANK_LINE : Instruction.SEGMENT_END;
      return OperationTable.decode(new int[] {word}, 0).orElseThrow();
    }
    return context.resolver().absolute(statement);
  }

  private Instruction symbolic(String mnemonic, OperandText symbol) throws NotationException {
    List<Operation> operations = operations(mnemonic);
    Operand operand = context.symbol(symbol);
    var shape = new OperandShape.Address(operand.area(), operand.hasBit());
    for (Operation operation : operations) {
      if (operation.shape().equals(shape)) {
        return new Instruction(operation, operand.address(), operand.bit());
      }
    }
    throw cannotTake(
        mnemonic, "-%s, which is %s".formatted(symbol.getText(), operand.format(mnemonics)));
  }

  private Instruction local(Statement statement, String mnemonic, String name)
      throws NotationException {
    List<Operation> formal = new ArrayList<>();
    for (Operation operation : operations(mnemonic)) {
      if (operation.shape() instanceof OperandShape.Label) {
        return new Instruction(operation, 0);
      } else if (operation.shape() instanceof OperandShape.Formal) {
        formal.add(operation);
      }
    }
    if (formal.isEmpty()) {
      throw cannotTake(mnemonic, "a label or formal operand");
    }
    HeadAssembler.Formal parameter = head.formal(statement, context.resolver());
    // The manuals use LD = for two operations; the parameter's type tells them apart.
    for (Operation operation : formal) {
      if (parameter.type() == null || parameter.type().suits(operation.action())) {
        return new Instruction(operation, parameter.position());
      }
    }
    if (formal.get(0).action() == Action.LOAD_FORMAL_WORD && parameter.type().words() == 1) {
      // The tables allow constants only, but the CPU 945 manual's own FB 11 loads addresses so.
      context
          .report()
          .warning(
              statement,
              Message.of(
                  "address-loaded",
                  "=%s is declared %s, so %s loads the code of its address, not its value; for the value, write L =%s",
                  name,
                  parameter.type().text(mnemonics),
                  mnemonic,
                  name));
      return new Instruction(formal.get(0), parameter.position());
    }
    String allowed =
        Arrays.stream(ParameterType.values())
            .filter(type -> formal.stream().anyMatch(operation -> type.suits(operation.action())))
            .map(type -> type.text(mnemonics))
            .collect(Collectors.joining(", "));
    context
        .report()
        .refuse(
            statement,
            Message.of(
                "formal-type",
                "%s cannot take =%s, which is declared %s; allowed are %s",
                mnemonic,
                name,
                parameter.type().text(mnemonics),
                allowed));
    return new Instruction(
        formal.stream()
            .filter(operation -> operation.action().mnemonic(mnemonics).equalsIgnoreCase(mnemonic))
            .findFirst()
            .orElse(formal.get(0)),
        parameter.position());
  }

  private List<Operation> operations(String mnemonic) throws NotationException {
    List<Operation> operations = OperationTable.withMnemonic(mnemonic, mnemonics);
    if (operations.isEmpty()) {
      Message message =
          Message.of(
              "unknown-operation",
              "'%s' is not a STEP 5 operation in %s mnemonics",
              mnemonic,
              mnemonics.title());
      throw OperationTable.withMnemonic(mnemonic, mnemonics.other()).isEmpty()
          ? new NotationException(message)
          : new NotationException(
              Message.of(
                  "other-mnemonics",
                  "%s. The line is valid in %s mnemonics",
                  message.text(),
                  mnemonics.other().title()));
    }
    return operations;
  }

  private NotationException cannotTake(String mnemonic, String what) throws NotationException {
    return new NotationException(
        Message.of(
            "wrong-operand",
            "%s cannot take %s; allowed: %s",
            mnemonic,
            what,
            OperandHelp.allowed(operations(mnemonic), mnemonics)));
  }
}
