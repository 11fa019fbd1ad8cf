package org.s5workbench.stl.internal.ide;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.syntax.ListingLine;

/** The machine code and the time of a statement, in words. */
final class MachineFacts {
  private MachineFacts() {}

  /** Empty if the words are not known. */
  static String code(EditedPart part, ListingLine line) {
    return part.instruction(part.objectAt(line))
        .map(Instruction::encode)
        .or(() -> assembled(part, line))
        .map(words -> "Machine code: " + Words.toHex(words))
        .orElse("");
  }

  /** An error anywhere in the block may shift its jumps and parameters. */
  private static Optional<int[]> assembled(EditedPart part, ListingLine line) {
    Scope scope = part.scope();
    ScannedListing listing = part.listing();
    Optional<Source> source = scope.sourceOf(listing);
    List<Problem> errors = scope.problemsOf(listing).stream().filter(Problem::isError).toList();
    return part.id()
        .flatMap(scope.program()::block)
        .filter(block -> source.equals(Optional.of(block.source())))
        .filter(
            block -> errors.stream().noneMatch(error -> block.lineRange().contains(error.line())))
        .flatMap(
            block ->
                block.lines().stream()
                    .filter(
                        code ->
                            code.kind() == CodeLine.Kind.STATEMENT
                                && code.line() == line.index() + block.source().firstLine())
                    .findFirst()
                    .map(
                        code ->
                            Arrays.copyOfRange(
                                block.binary().body(),
                                code.address(),
                                code.address() + code.length())));
  }

  static String time(Operation operation, CpuProfile cpu) {
    if (!operation.existsOn(cpu)) {
      return "The " + cpu.title() + " lacks this operation.";
    }
    String micros =
        BigDecimal.valueOf(operation.nanosOn(cpu), 3).stripTrailingZeros().toPlainString();
    return (operation.isTimedOn(cpu)
            ? "Time on the %s: %s µs"
            : "Time on the %s: not published; simulated as %s µs")
        .formatted(cpu.title(), micros);
  }
}
