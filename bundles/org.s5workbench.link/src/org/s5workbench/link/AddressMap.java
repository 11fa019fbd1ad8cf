package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Range;

/**
 * Where the 16-bit addresses of AS511 lead in a simulated CPU. On the CPUs 945 and 948, whose
 * addresses are longer, and on the S5-110S, which has none, they are stand-ins.
 */
final class AddressMap {
  /** The address of a block that has got no stand-in. */
  static final int NOWHERE = 0xFFFF;

  /** Below it, the first word of an address is the high half of a long one. */
  static final int FIRST_BLOCK = 0x0100;

  private static final int END_OF_BLOCKS = 0xE000;
  private static final Map<Area, Integer> IMAGE_BYTES =
      Map.of(Area.IB, 128, Area.QB, 128, Area.FY, 256);
  private static final Map<Area, Integer> STAND_INS =
      Map.of(
          Area.RS, 0xE000, Area.T, 0xE200, Area.C, 0xE400, Area.FY, 0xEE00, Area.IB, 0xEF00,
          Area.QB, 0xEF80);

  /** A value of one or two bytes at a real address. It lies {@code shift} bits up in its word. */
  record Cell(int address, int bytes, int shift) {}

  private record Window(int start, int size, int real) {
    int end() {
      return start + size;
    }
  }

  private final boolean wide;
  private final int bytesPerAddress;

  /** 2 on the S5-110S, whose words are served as bytes, like those of the other small CPUs. */
  private final int split;

  private final Map<Area, Integer> areas = new EnumMap<>(Area.class);
  private final List<Range> byteWide = new ArrayList<>();
  private final List<Window> operands = new ArrayList<>();
  private final Map<BlockId, Window> blocks = new HashMap<>();

  AddressMap(ClientCpu cpu) throws SimulationException {
    wide = cpu.lastAddress() > 0xFFFF;
    bytesPerAddress = cpu.bytesPerAddress();
    split = bytesPerAddress == 2 && cpu.profile().programmable(BlockType.FX).isEmpty() ? 2 : 1;
    for (Area area : SystemParameters.AREAS) {
      Optional<Range> numbers = cpu.profile().range(area);
      if (numbers.isPresent()) {
        place(area, numbers.get(), cpu);
      } else {
        areas.put(area, STAND_INS.get(area));
      }
    }
  }

  private void place(Area area, Range numbers, ClientCpu cpu) throws SimulationException {
    int real =
        cpu.addressOf(Variable.of(Operand.of(area, numbers.first())))
            - numbers.first() * 2 / bytesPerAddress;
    int size = IMAGE_BYTES.getOrDefault(area, (numbers.last() + 1) * perWord());
    if (IMAGE_BYTES.containsKey(area)) {
      byteWide.add(new Range(real, real + size - 1));
    }
    // The CPU 948's own table of system parameters has the low 16 bits.
    int start = countsWords() || isDirect() ? real & 0xFFFF : STAND_INS.get(area);
    areas.put(area, start);
    operands.add(new Window(start, size, real));
  }

  boolean isDirect() {
    return !wide && split == 1;
  }

  boolean isWide() {
    return wide;
  }

  boolean countsWords() {
    return perWord() == 1;
  }

  int perWord() {
    return 2 * split / bytesPerAddress;
  }

  Map<Area, Integer> areas() {
    return areas;
  }

  /** The addresses of user memory, of which the first part stands for what is in use. */
  Range userMemory(Memory.Use use) {
    int first = isDirect() && countsWords() ? 0 : FIRST_BLOCK;
    return new Range(first, Math.min(END_OF_BLOCKS, first + use.total() * perWord()) - 1);
  }

  /**
   * The address of each block's body. Clients remember those of data blocks, so these keep their
   * stand-ins, and get them first.
   */
  Map<BlockId, Integer> locate(List<Memory.Entry> directory) {
    Map<BlockId, Integer> bodies = new HashMap<>();
    if (isDirect()) {
      directory.forEach(entry -> bodies.put(entry.block(), entry.address()));
      return bodies;
    }
    Map<BlockId, Window> before = Map.copyOf(blocks);
    blocks.clear();
    for (Memory.Entry entry : directory) {
      Window old = before.get(entry.block());
      if (entry.block().type().isData() && old != null && old.size() >= size(entry)) {
        blocks.put(entry.block(), window(old.start(), entry));
      }
    }
    List<Range> gaps = gaps();
    directory.stream()
        .filter(entry -> !blocks.containsKey(entry.block()))
        .sorted(Comparator.comparing(entry -> !entry.block().type().isData()))
        .forEach(entry -> allocate(entry, gaps));
    blocks.forEach(
        (id, window) -> bodies.put(id, window.start() + BinaryBlock.HEADER_WORDS * perWord()));
    return bodies;
  }

  private List<Range> gaps() {
    List<Range> gaps = new ArrayList<>();
    int next = FIRST_BLOCK;
    for (Window window :
        blocks.values().stream().sorted(Comparator.comparing(Window::start)).toList()) {
      if (window.start() > next) {
        gaps.add(new Range(next, window.start()));
      }
      next = window.end();
    }
    gaps.add(new Range(next, END_OF_BLOCKS));
    return gaps;
  }

  /** A gap reaches up to its last address, without it. */
  private void allocate(Memory.Entry entry, List<Range> gaps) {
    for (int i = 0; i < gaps.size(); i++) {
      Window window = window(gaps.get(i).first(), entry);
      if (window.end() <= gaps.get(i).last()) {
        blocks.put(entry.block(), window);
        gaps.set(i, new Range(window.end(), gaps.get(i).last()));
        return;
      }
    }
  }

  private Window window(int start, Memory.Entry entry) {
    return new Window(
        start, size(entry), entry.address() - BinaryBlock.HEADER_WORDS * 2 / bytesPerAddress);
  }

  private int size(Memory.Entry entry) {
    return entry.words() * perWord();
  }

  /** The address that clients use for a real address in a located block. */
  int servedAddress(int real) {
    return isDirect()
        ? real
        : blocks.values().stream()
            .filter(
                window -> real >= window.real() && (real - window.real()) * split < window.size())
            .mapToInt(window -> window.start() + (real - window.real()) * split)
            .findFirst()
            .orElse(NOWHERE);
  }

  /** Empty if no operand or block lies at this address. */
  Optional<Cell> cell(int address, boolean isLong) {
    if (isDirect() || isLong && wide) {
      return Optional.of(whole(address));
    }
    return Stream.concat(operands.stream(), blocks.values().stream())
        .filter(window -> address >= window.start() && address < window.end())
        .findFirst()
        .map(window -> in(window, address - window.start()));
  }

  private Cell in(Window window, int offset) {
    return split == 1
        ? whole(window.real() + offset)
        : new Cell(window.real() + offset / 2, 1, offset % 2 == 0 ? Byte.SIZE : 0);
  }

  private Cell whole(int real) {
    boolean narrow = byteWide.stream().anyMatch(range -> range.contains(real));
    return new Cell(real, narrow ? 1 : bytesPerAddress, 0);
  }
}
