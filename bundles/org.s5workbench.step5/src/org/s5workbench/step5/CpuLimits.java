package org.s5workbench.step5;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The figures of one {@link CpuProfile}. It starts from the widest CPU and is narrowed. */
final class CpuLimits {
  final Map<Area, Range> ranges = new EnumMap<>(Area.class);
  final Map<BlockType, Range> programmable = new EnumMap<>(BlockType.class);
  final Set<BlockId> integral = new TreeSet<>();
  final Set<Action> supplementary = EnumSet.noneOf(Action.class);
  List<Integer> registers = List.of();
  Range userSystemData = new Range(0, 255);
  List<Integer> userMemoryWords = List.of();
  int blockAlignment = 1;
  int codeWords = 4096;
  int dataWords = 4096;
  int openBrackets = 7;
  int typicalNanos;
  boolean sharesRack;
  boolean stopsAtMissingBlock;

  CpuLimits(int typicalNanos) {
    this.typicalNanos = typicalNanos;
  }

  CpuLimits range(int first, int last, Area... areas) {
    for (Area area : areas) {
      ranges.put(area, new Range(first, last));
    }
    return this;
  }

  /** Blocks that may be written, where that differs from those that may be called or opened. */
  CpuLimits programmable(int first, int last, BlockType... types) {
    for (BlockType type : types) {
      programmable.put(type, new Range(first, last));
    }
    return this;
  }

  /** Takes numbers as in {@code "110-113 120"}. */
  CpuLimits integral(BlockType type, String numbers) {
    for (String run : numbers.split(" ")) {
      String[] ends = run.split("-");
      IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
          .forEach(number -> integral.add(new BlockId(type, number)));
    }
    return this;
  }

  CpuLimits supplementary(Action... actions) {
    supplementary.addAll(List.of(actions));
    return this;
  }

  CpuLimits registers(Integer... numbers) {
    registers = List.of(numbers);
    return this;
  }

  CpuLimits userSystemData(int first, int last) {
    userSystemData = new Range(first, last);
    return this;
  }

  CpuLimits blockWords(int code, int data) {
    codeWords = code;
    dataWords = data;
    return this;
  }

  /** Takes the size of each version of the CPU in Kbytes, as the manuals give it. */
  CpuLimits userMemory(int... kilobytes) {
    userMemoryWords = IntStream.of(kilobytes).mapToObj(size -> size * 512).toList();
    return this;
  }

  CpuLimits blockAlignment(int words) {
    blockAlignment = words;
    return this;
  }

  CpuLimits sharesRack() {
    sharesRack = true;
    return this;
  }

  CpuLimits stopsAtMissingBlock() {
    stopsAtMissingBlock = true;
    return this;
  }

  CpuLimits openBrackets(int count) {
    openBrackets = count;
    return this;
  }
}
