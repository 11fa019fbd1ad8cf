package org.s5workbench.stl.internal.ide;

import java.util.stream.Collectors;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;

/** The words that completion and hover have in common. */
final class Descriptions {
  private Descriptions() {}

  /** What a parameter of this type takes on this CPU; empty if the CPU has nothing of the kind. */
  static String actualsOf(ParameterType type, Scope scope) {
    ConstantFormat format = type.constantFormat().orElse(null);
    if (format == null) {
      return type.areas().stream()
          .filter(area -> scope.cpu().range(area).isPresent())
          .map(area -> area.letters(scope.mnemonics()))
          .collect(Collectors.joining(", "));
    }
    boolean loadable =
        OperationTable.all().stream()
            .anyMatch(
                op ->
                    op.shape() instanceof OperandShape.Formal
                        && type.suits(op.action())
                        && op.existsOn(scope.cpu()));
    return loadable ? format.letters(scope.mnemonics()) + " " + format.allowed() : "";
  }

  /** A block's own name, or else its symbol. */
  static String nameOf(BlockId id, Scope scope) {
    String name =
        scope
            .head(id)
            .map(FunctionHead::name)
            .or(() -> scope.program().symbols().nameOf(id.operand()))
            .orElse("");
    return scope
        .cpu()
        .integralPurpose(id)
        .map(purpose -> (name + " (built in) " + purpose).strip())
        .orElse(name);
  }
}
