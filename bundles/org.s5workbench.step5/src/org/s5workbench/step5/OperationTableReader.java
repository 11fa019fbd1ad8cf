package org.s5workbench.step5;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.s5workbench.step5.code.TableFiles;

/** Reads {@code operations.txt}, whose head explains its columns. */
final class OperationTableReader {
  private static final int FIRST_CPU_COLUMN = 5;

  private OperationTableReader() {}

  static List<Operation> read() {
    List<String> rows = TableFiles.rows("operations.txt");
    List<CpuProfile> cpus =
        cells(rows.get(0)).stream()
            .skip(FIRST_CPU_COLUMN)
            .map(code -> CpuProfile.ofCode(code).orElseThrow())
            .toList();
    return rows.stream().skip(1).map(row -> operation(cells(row), cpus)).toList();
  }

  private static List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    for (var tokens = new StringTokenizer(line); tokens.hasMoreTokens(); ) {
      cells.add(tokens.nextToken());
    }
    return cells;
  }

  private static Operation operation(List<String> cells, List<CpuProfile> cpus) {
    int[] nanos = new int[cpus.size()];
    for (int i = 0; i < nanos.length; i++) {
      nanos[cpus.get(i).ordinal()] = nanos(cells.get(FIRST_CPU_COLUMN + i));
    }
    Field field = Field.valueOf(cells.get(3));
    return new Operation(
        Action.valueOf(cells.get(0)),
        shape(cells.get(1), field),
        cells.get(2).replace("_", ""),
        field,
        cells.get(4).equals("basic"),
        nanos);
  }

  private static int nanos(String micros) {
    return switch (micros) {
      case "-" -> Operation.ABSENT;
      case "+" -> Operation.UNPUBLISHED;
      default -> (int) Math.round(Double.parseDouble(micros) * 1000);
    };
  }

  private static OperandShape shape(String cell, Field field) {
    String keyword = cell.startsWith("'") ? cell.substring(1, cell.lastIndexOf('\'')) : "";
    if (cell.endsWith("signed")) {
      return new OperandShape.Offset(keyword);
    }
    if (cell.equals("-") || !keyword.isEmpty()) {
      return new OperandShape.Fixed(keyword);
    }
    if (cell.startsWith("0..")) {
      return new OperandShape.Count(Integer.parseInt(cell.substring(3)));
    }
    return switch (cell) {
      case "formal" -> new OperandShape.Formal();
      case "label" -> new OperandShape.Label();
      case "hex" -> new OperandShape.MemoryAddress();
      default ->
          ConstantFormat.ofLetters(cell, Mnemonics.ENGLISH)
              .<OperandShape>map(OperandShape.Literal::new)
              .orElseGet(() -> new OperandShape.Address(Area.valueOf(cell), field.hasBit()));
    };
  }
}
