package org.s5workbench.link;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Words;

/**
 * The table in which a CPU says where its operands lie and which blocks it has (CPU 948 programming
 * guide, section 8.3.6).
 */
public final class SystemParameters {
  private static final int LENGTH = 50;

  /** The areas whose addresses stand from byte 4 on, each by its first operand. */
  static final List<Area> AREAS = List.of(Area.IB, Area.QB, Area.FY, Area.T, Area.C, Area.RS);

  private static final List<BlockType> LISTS =
      List.of(
          BlockType.DB,
          BlockType.SB,
          BlockType.PB,
          BlockType.FB,
          BlockType.OB,
          BlockType.FX,
          BlockType.DX);
  private static final int FIRST_AREA = 4;
  private static final int VERSION = 16;
  private static final int END_OF_RAM = 18;
  private static final int FIRST_LIST = 22;
  private static final int SLOT = 38;
  private static final int CPU_TYPE = 39;
  private static final int HEADER_LENGTH = 40;
  private static final int CPU_IDENTIFIER = 42;

  /** Behind the words that the guides describe, the simulator signs with "S5WB". */
  private static final int SIGNATURE = 44;

  private static final int SIMULATOR = 0x5335_5742;
  private static final int PERIPHERALS = 0xF000;
  private static final int LIST_BYTES = 512;

  /** The low half of the CPU type names the controller. */
  private static final int S5_100U = 1;

  private static final int S5_115U = 4;
  private static final int S5_135U = 7;
  private static final int S5_155U = 8;
  private static final Map<Integer, String> FAMILIES =
      Map.of(
          S5_100U, "S5-90U to S5-100U", S5_115U, "S5-115U", S5_135U, "S5-135U", S5_155U, "S5-155U");
  private static final Map<CpuProfile, Integer> CPU_TYPES =
      Map.of(
          CpuProfile.CPU_95U,
          S5_100U,
          CpuProfile.CPU_944,
          S5_115U,
          CpuProfile.CPU_945,
          S5_115U,
          CpuProfile.CPU_928,
          0x30 | S5_135U,
          CpuProfile.CPU_928B,
          0xB0 | S5_135U,
          CpuProfile.CPU_948,
          0x20 | S5_155U);

  /** Clients take the CPU type of the S5-135U and S5-155U for one only with this identifier. */
  private static final int LARGE_CPU = 0x0200;

  private final ByteBuffer table;

  SystemParameters(byte[] table) {
    this.table = ByteBuffer.wrap(table);
  }

  static SystemParameters of(ClientCpu cpu, AddressMap map) {
    var table = ByteBuffer.allocate(LENGTH);
    map.areas()
        .forEach(
            (area, address) ->
                table.putShort(FIRST_AREA + 2 * AREAS.indexOf(area), address.shortValue()));
    table.putShort(END_OF_RAM, (short) map.userMemory(cpu.memoryUse()).last());
    LISTS.stream()
        .filter(type -> cpu.profile().programmable(type).isPresent())
        .forEach(type -> table.putShort(FIRST_LIST + 2 * LISTS.indexOf(type), (short) LIST_BYTES));
    int model = CPU_TYPES.getOrDefault(cpu.profile(), 0);
    table.put(CPU_TYPE, (byte) model);
    table.putShort(HEADER_LENGTH, (short) (map.perWord() * BinaryBlock.HEADER_WORDS));
    if (map.countsWords()
        || model == S5_115U && cpu.profile().programmable(BlockType.FX).isEmpty()) {
      table.putShort(0, (short) PERIPHERALS).putShort(2, (short) PERIPHERALS);
    }
    if (map.countsWords()) {
      table.put(SLOT, (byte) (1 << cpu.index())).putShort(CPU_IDENTIFIER, (short) LARGE_CPU);
    }
    return new SystemParameters(table.putInt(SIGNATURE, SIMULATOR).array());
  }

  byte[] bytes() {
    return table.array();
  }

  /** A byte that is lost or doubled moves all that follows, and then the table makes no sense. */
  boolean makesSense() {
    return table.limit() >= FIRST_LIST + 2 * LISTS.size()
        && table.limit() % 2 == 0
        && AREAS.stream().map(this::address).distinct().count() == AREAS.size()
        && LISTS.stream().allMatch(type -> listLength(type) <= 2 * LIST_BYTES)
        && Stream.of(BlockType.OB, BlockType.PB, BlockType.FB, BlockType.DB).allMatch(this::has)
        && has(BlockType.FX) == has(BlockType.DX)
        && cpu().stream().allMatch(this::hasBlockTypesOf);
  }

  /** The smallest CPUs of a family lack the sequence blocks. */
  private boolean hasBlockTypesOf(CpuProfile cpu) {
    return LISTS.stream()
        .filter(type -> type != BlockType.SB || family() != S5_100U || isSimulated())
        .allMatch(type -> has(type) || cpu.programmable(type).isEmpty());
  }

  /**
   * The table's lengths count bytes, or perhaps words; a CPU may also send a list for 256 blocks.
   */
  boolean isListLength(BlockType type, int bytes) {
    return bytes == listLength(type) || bytes == 2 * listLength(type) || bytes == LIST_BYTES;
  }

  private int listLength(BlockType type) {
    return table.getChar(FIRST_LIST + 2 * LISTS.indexOf(type));
  }

  /** Empty if the table does not tell, or names a CPU that has no profile. */
  public Optional<CpuProfile> cpu() {
    if (family() == 0) {
      return Optional.of(CpuProfile.CPU_110S).filter(cpu -> isSimulated());
    }
    int type = countsWords() ? table.get(CPU_TYPE) & 0xFF : family();
    return CPU_TYPES.keySet().stream()
        .filter(cpu -> CPU_TYPES.get(cpu) == type)
        .filter(
            cpu -> countsWords() || cpu.programmable(BlockType.FX).isPresent() == has(BlockType.FX))
        .findFirst();
  }

  /**
   * Whether {@link #cpu} stands for several models, of which the table does not tell which it is.
   */
  public boolean tellsOnlyFamily() {
    return !isSimulated() && !has(BlockType.FX);
  }

  /** Whether {@link As511#CONTROL_BYTE} is known to show the mode. */
  boolean hasControlByte() {
    return cpu().isPresent() && !has(BlockType.FX);
  }

  /** The words from this address to the end of RAM. */
  int wordsFrom(int address) {
    return (table.getChar(END_OF_RAM) + 1 - address) / (countsWords() ? 1 : 2);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SystemParameters parameters && table.equals(parameters.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode();
  }

  int address(Area area) {
    return table.getChar(FIRST_AREA + 2 * AREAS.indexOf(area));
  }

  private int family() {
    return table.limit() > CPU_TYPE ? table.get(CPU_TYPE) & 0x0F : 0;
  }

  /** Without a known type: only words make 256 timers fit in 256 addresses. */
  boolean countsWords() {
    return family() == S5_135U
        || family() == S5_155U
        || has(BlockType.FX) && Math.abs(address(Area.T) - address(Area.C)) == 256;
  }

  /** The S5-155U is read with long addresses, of which the table has the low half. */
  boolean needsLongAddresses() {
    return family() == S5_155U;
  }

  /** Whether a block's address fits in the one word that its information has for it. */
  boolean tellsBlockAddresses() {
    return family() != S5_155U && !(family() == S5_115U && has(BlockType.FX));
  }

  /** Whether this is the simulator of S5 Workbench, and no real CPU. */
  public boolean isSimulated() {
    return table.limit() >= SIGNATURE + Integer.BYTES && table.getInt(SIGNATURE) == SIMULATOR;
  }

  public boolean has(BlockType type) {
    return listLength(type) != 0;
  }

  /** Names and values for the user. */
  public Map<String, String> describe() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "controller",
        FAMILIES.getOrDefault(family(), "unknown") + (isSimulated() ? ", simulated" : ""));
    lines.put(
        "CPU",
        cpu()
            .map(cpu -> cpu.title() + (tellsOnlyFamily() ? " or one of its family" : ""))
            .orElse("unknown"));
    if (table.limit() >= CPU_IDENTIFIER + 2) {
      lines.put("slot and CPU type", Words.toHex(table.getChar(SLOT)));
      lines.put("CPU identifier", Words.toHex(table.getChar(CPU_IDENTIFIER)));
    }
    lines.put("version and status", Words.toHex(table.getChar(VERSION)));
    lines.put("end of RAM", Words.toHex(table.getChar(END_OF_RAM)));
    List<String> names =
        List.of("input image", "output image", "flags", "timers", "counters", "system data");
    AREAS.forEach(area -> lines.put(names.get(AREAS.indexOf(area)), Words.toHex(address(area))));
    lines.put(
        "block types",
        Stream.of(BlockType.values())
            .filter(this::has)
            .map(BlockType::name)
            .collect(Collectors.joining(" ")));
    return lines;
  }
}
