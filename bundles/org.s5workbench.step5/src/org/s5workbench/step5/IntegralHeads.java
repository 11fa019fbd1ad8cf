package org.s5workbench.step5;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.step5.code.TableFiles;

/** The content of {@code integral-heads.txt}. */
final class IntegralHeads {
  private static final Map<CpuProfile, Map<BlockId, FunctionHead>> HEADS =
      new EnumMap<>(CpuProfile.class);

  static {
    for (String row : TableFiles.rows("integral-heads.txt")) {
      String[] cells = row.split(" \\| ");
      var head =
          new FunctionHead(
              cells[2], Arrays.stream(cells[3].split(", ")).map(IntegralHeads::parameter).toList());
      for (String cpu : cells[0].split(" ")) {
        HEADS
            .computeIfAbsent(CpuProfile.ofCode(cpu).orElseThrow(), key -> new HashMap<>())
            .put(BlockId.parse(cells[1]).orElseThrow(), head);
      }
    }
  }

  private IntegralHeads() {}

  static Optional<FunctionHead> of(CpuProfile cpu, BlockId id) {
    return Optional.ofNullable(HEADS.getOrDefault(cpu, Map.of()).get(id));
  }

  private static FunctionHead.Parameter parameter(String text) {
    String[] parts = text.split(" ", 2);
    return new FunctionHead.Parameter(
        parts[0], ParameterType.ofText(parts[1], Mnemonics.ENGLISH).orElseThrow());
  }
}
