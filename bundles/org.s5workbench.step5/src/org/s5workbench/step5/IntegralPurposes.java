package org.s5workbench.step5;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.code.TableFiles;

/** The content of {@code integral-blocks.txt}. */
final class IntegralPurposes {
  private static final List<String[]> ROWS =
      TableFiles.rows("integral-blocks.txt").stream().map(row -> row.split(" \\| ")).toList();

  private IntegralPurposes() {}

  static Optional<String> of(CpuProfile cpu, BlockId id) {
    return ROWS.stream()
        .filter(
            row -> row[1].equals(id.toString()) && List.of(row[0].split(" ")).contains(cpu.code()))
        .map(row -> row[2])
        .findFirst();
  }
}
