package org.s5workbench.step5;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the text of a statement, in which the space after the mnemonic is optional. */
final class InstructionReader {
  private static final int LONGEST_MNEMONIC = 3;
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
  private static final Pattern SIGNED = Pattern.compile("[+-]?\\s*\\d{1,9}");
  private static final Pattern ADDRESS = Pattern.compile("(?:\\p{XDigit}\\s?){1,8}");

  private final Mnemonics mnemonics;
  private final CodePage codePage;

  InstructionReader(Mnemonics mnemonics, CodePage codePage) {
    this.mnemonics = mnemonics;
    this.codePage = codePage;
  }

  Instruction read(String text) throws NotationException {
    Optional<Instruction> instruction = tryRead(text);
    if (instruction.isPresent()) {
      return instruction.get();
    }
    if (isValidInOtherLanguage(text)) {
      throw new NotationException(
          Message.of(
              "other-mnemonics",
              "%s. The line is valid in %s mnemonics",
              explain(text).text(),
              mnemonics.other().title()));
    }
    throw new NotationException(explain(text));
  }

  /** Empty if the text has no statement's shape; fails if only its numbers are wrong. */
  Optional<Instruction> tryRead(String text) throws NotationException {
    // A longer mnemonic goes first: SD T 3 is not S DT 3, but SD 3.1 can only be S D 3.1.
    for (int length = Math.min(LONGEST_MNEMONIC, text.length()); length > 0; length--) {
      List<Operation> operations =
          OperationTable.withMnemonic(text.substring(0, length), mnemonics);
      Optional<Instruction> instruction = withOperand(operations, text.substring(length).strip());
      if (instruction.isPresent()) {
        return instruction;
      }
    }
    // The manuals print some mnemonics with a space inside: "!= F", "A (".
    return withOperand(
        OperationTable.withMnemonic(SPACE.matcher(text).replaceAll(""), mnemonics), "");
  }

  private Optional<Instruction> withOperand(List<Operation> operations, String text)
      throws NotationException {
    if (operations.isEmpty()) {
      return Optional.empty();
    }
    Optional<Operand> operand = Operand.scan(text, mnemonics);
    for (Operation operation : operations) {
      Optional<Instruction> instruction =
          operation.shape() instanceof OperandShape.Address address
              ? addressed(operation, address, operand)
              : valued(operation, text);
      if (instruction.isPresent()) {
        return instruction;
      }
    }
    return Optional.empty();
  }

  private Optional<Instruction> addressed(
      Operation operation, OperandShape.Address shape, Optional<Operand> scanned)
      throws NotationException {
    if (scanned.isEmpty()
        || scanned.get().area() != shape.area()
        || scanned.get().hasBit() != shape.hasBit()) {
      return Optional.empty();
    }
    Operand operand = scanned.get();
    operand.validate(mnemonics);
    return Optional.of(new Instruction(operation, operand.address(), operand.bit()));
  }

  private Optional<Instruction> valued(Operation operation, String text) throws NotationException {
    String prefix = operation.operandPrefix(mnemonics);
    if (!text.regionMatches(true, 0, prefix, 0, prefix.length())) {
      return Optional.empty();
    }
    String rest = text.substring(prefix.length()).strip();
    OperandShape shape = operation.shape();
    int value;
    if (shape instanceof OperandShape.Literal) {
      value = Constant.parse(text, mnemonics, codePage).value();
    } else if (shape instanceof OperandShape.Fixed && rest.isEmpty()) {
      value = 0;
    } else if (shape instanceof OperandShape.Count count && DIGITS.matcher(rest).matches()) {
      value = number(operation, rest, new Range(0, count.last()));
    } else if (shape instanceof OperandShape.Offset && SIGNED.matcher(rest).matches()) {
      value = number(operation, rest, new Range(Short.MIN_VALUE, Short.MAX_VALUE)) & 0xFFFF;
    } else if (shape instanceof OperandShape.MemoryAddress && ADDRESS.matcher(rest).matches()) {
      value = memoryAddress(rest);
    } else {
      return Optional.empty();
    }
    return Optional.of(new Instruction(operation, value));
  }

  private int number(Operation operation, String text, Range range) throws NotationException {
    int value = Integer.parseInt(SPACE.matcher(text).replaceAll(""));
    if (!range.contains(value)) {
      throw new NotationException(
          Message.of(
              "number-range",
              "%s %s is out of range; allowed is %s",
              operation.name(mnemonics),
              text,
              range));
    }
    return value;
  }

  private static int memoryAddress(String text) throws NotationException {
    long value = Long.parseLong(SPACE.matcher(text).replaceAll(""), 16);
    if (value > 0xF_FFFF) {
      throw new NotationException(
          Message.of("number-range", "MBR %s is out of range; allowed is 0 to FFFFF", text));
    }
    return (int) value;
  }

  private Message explain(String text) {
    String[] parts = SPACE.split(text, 2);
    List<Operation> operations = OperationTable.withMnemonic(parts[0], mnemonics);
    if (operations.isEmpty()) {
      return Message.of(
          "unknown-operation",
          "'%s' is not a STEP 5 operation in %s mnemonics",
          parts[0],
          mnemonics.title());
    }
    String fault = parts.length == 1 ? "needs an operand" : "cannot take '" + parts[1] + "'";
    return Message.of(
        "wrong-operand",
        "%s %s; allowed: %s",
        parts[0],
        fault,
        OperandHelp.allowed(operations, mnemonics));
  }

  private boolean isValidInOtherLanguage(String text) {
    try {
      return new InstructionReader(mnemonics.other(), codePage).tryRead(text).isPresent();
    } catch (NotationException invalidThereToo) {
      return false;
    }
  }
}
