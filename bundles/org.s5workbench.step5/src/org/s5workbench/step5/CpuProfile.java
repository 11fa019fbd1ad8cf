package org.s5workbench.step5;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a program may use on each CPU. Its operations and times are in the operation table. */
public enum CpuProfile {
  CPU_110S(
      "110S",
      "S5-110S",
      new CpuLimits(8000)
          .range(1, 127, Area.T, Area.C)
          .range(1, 255, Area.D, Area.DL, Area.DR, Area.DW)
          .range(0, 127, Area.PY, Area.PB)
          .range(0, 126, Area.PW)
          .range(0, 47, Area.FB)
          .range(1, 63, Area.DB)
          .programmable(1, 1, BlockType.OB)
          .supplementary(Action.ADD_F, Action.SUBTRACT_F)
          .userMemory(49)
          .blockWords(4096, 256 + BinaryBlock.HEADER_WORDS)),
  CPU_928("928", "CPU 928 (S5-135U)", family135(11_000).range(2, 255, Area.DX)),
  CPU_928B(
      "928B",
      "CPU 928B (S5-135U)",
      family135(1000)
          .range(3, 255, Area.DX)
          .range(0, 1023, Area.S, Area.SY)
          .range(0, 1022, Area.SW)
          .range(0, 1020, Area.SD)
          .integral(BlockType.OB, "150-153 182")),
  CPU_945(
      "945",
      "CPU 945 (S5-115U)",
      new CpuLimits(100)
          .integral(BlockType.OB, "31 125 160 182-184 190-193 220 250 251 254 255")
          .integral(BlockType.FB, "238-251")
          .registers(0, 1, 2, 3, 8)
          .userMemory(256, 384)
          .blockWords(4096, 32_767)
          .openBrackets(8)),
  CPU_948(
      "948",
      "CPU 948 (S5-155U)",
      new CpuLimits(500)
          .range(1, 255, Area.OB)
          .range(2, 255, Area.DB)
          .range(3, 255, Area.DX)
          .programmable(1, 39, BlockType.OB)
          .programmable(1, 255, BlockType.DB)
          .programmable(0, 255, BlockType.DX)
          .integral(BlockType.OB, "121 122 124-126 129 131-133 141-143 150 151 153 180-182")
          .integral(BlockType.OB, "200 202-205 222 223 254 255")
          .registers(0, 1, 2, 3, 5, 6, 8, 9, 10, 11, 12)
          .userSystemData(60, 63)
          .userMemory(640, 1664)
          .sharesRack()
          .blockAlignment(16)
          .blockWords(32_767, 32_767)),
  CPU_95U(
      "95U",
      "S5-95U",
      smallCpu(2000).integral(BlockType.OB, "31 251").integral(BlockType.FB, "240-243 250 251")),
  CPU_944(
      "944",
      "CPU 941 to 944 (S5-115U)",
      smallCpu(800).integral(BlockType.OB, "31 160 251 254 255").integral(BlockType.FB, "238-251"));

  /** The jump over a function block's head, three words a parameter, reaches no further. */
  public static final int MAX_PARAMETERS = 40;

  /** All CPUs, in the order in which they are tried for a program that names none. */
  public static final List<CpuProfile> USUAL_FIRST =
      List.of(CPU_948, CPU_928B, CPU_945, CPU_944, CPU_95U, CPU_928, CPU_110S);

  /** The CPU that is taken where nothing speaks for another. */
  public static final CpuProfile USUAL = USUAL_FIRST.get(0);

  private final String code;
  private final String title;
  private final CpuLimits limits;

  CpuProfile(String code, String title, CpuLimits limits) {
    this.code = code;
    this.title = title;
    this.limits = limits;
  }

  private static CpuLimits family135(int typicalNanos) {
    return new CpuLimits(typicalNanos)
        .range(1, 255, Area.OB)
        .range(3, 255, Area.DB)
        .programmable(1, 39, BlockType.OB)
        .programmable(1, 255, BlockType.DB)
        .programmable(0, 255, BlockType.DX)
        .integral(BlockType.OB, "110-113 120-123 160-163 170 180 181 190-193 200 202-205")
        .integral(BlockType.OB, "216-218 220-224 226-228 230-237 240-242 250 251 254 255")
        .registers(0, 1, 2, 3, 6, 8, 9, 10, 11, 12, 15)
        .userMemory(64)
        .sharesRack()
        .stopsAtMissingBlock()
        .userSystemData(60, 63);
  }

  private static CpuLimits smallCpu(int typicalNanos) {
    return new CpuLimits(typicalNanos)
        .range(0, 127, Area.T, Area.C)
        .programmable(1, 255, BlockType.DB)
        .registers(0, 2);
  }

  /** Finds {@code 948}, {@code 95U} and so on, in any letter case. */
  public static Optional<CpuProfile> ofCode(String code) {
    return Arrays.stream(values()).filter(cpu -> cpu.code.equalsIgnoreCase(code)).findFirst();
  }

  /**
   * The CPUs that a name on a cabinet or a module may mean, as {@code S5-95U}, {@code 135U} or
   * {@code CPU 943B}; none if it is unknown.
   */
  public static List<CpuProfile> named(String name) {
    Matcher parts =
        Pattern.compile("(?:SIMATIC)?(?:S5|AG)?(\\d{2,3}[US])?(?:CPU)?(\\d{3}[A-Z]?)?")
            .matcher(name.toUpperCase(Locale.ROOT).replaceAll("[\\s\\p{Pd}/()_,]", ""));
    if (!parts.matches() || parts.group(1) == null && parts.group(2) == null) {
      return List.of();
    }
    return Arrays.stream(values())
        .filter(cpu -> parts.group(1) == null || cpu.title.contains("S5-" + parts.group(1)))
        .filter(cpu -> parts.group(2) == null || ofModule(parts.group(2)).equals(Optional.of(cpu)))
        .toList();
  }

  /** A letter behind the number is a version, unless it makes another CPU, as in 928B. */
  private static Optional<CpuProfile> ofModule(String name) {
    String number = name.substring(0, 3);
    return ofCode(name)
        .or(() -> ofCode(number))
        .or(() -> Optional.of(CPU_944).filter(family -> number.matches("94[123]")));
  }

  /** All codes, for a message. */
  public static String codes() {
    return Arrays.stream(values()).map(CpuProfile::code).collect(Collectors.joining(", "));
  }

  /** The name in settings, scenarios and on the command line. */
  public String code() {
    return code;
  }

  public String title() {
    return title;
  }

  /** The addresses that a statement may name; empty if no operation of this CPU has the area. */
  public Optional<Range> range(Area area) {
    return CpuAreas.of(this).contains(area)
        ? Optional.of(limits.ranges.getOrDefault(area, new Range(0, area.lastAddress())))
        : Optional.empty();
  }

  /** The numbers of the blocks that a user may write; empty if this CPU lacks the type. */
  public Optional<Range> programmable(BlockType type) {
    return Optional.ofNullable(limits.programmable.get(type)).or(() -> range(type.area()));
  }

  /** The blocks that are built into the CPU. */
  public Set<BlockId> integralBlocks() {
    return Collections.unmodifiableSet(limits.integral);
  }

  /** The head of an integral function block, where it is known. */
  public Optional<FunctionHead> integralHead(BlockId id) {
    return IntegralHeads.of(this, id);
  }

  /** What an integral block does, in a sentence or two. */
  public Optional<String> integralPurpose(BlockId id) {
    return IntegralPurposes.of(this, id);
  }

  /** The longest block of this type in words, header included. */
  public int maxBlockWords(BlockType type) {
    return type.isData() ? limits.dataWords : limits.codeWords;
  }

  /** The user memory of each version of this CPU, smallest first; none if it is not known. */
  public List<Integer> userMemoryWords() {
    return limits.userMemoryWords;
  }

  /** Block bodies start at multiples of this many words. */
  public int blockAlignment() {
    return limits.blockAlignment;
  }

  public int maxOpenBrackets() {
    return limits.openBrackets;
  }

  /** The register numbers of LIR and TIR. */
  public List<Integer> registers() {
    return limits.registers;
  }

  /** The system data words that the manual leaves to the user's program. */
  public Range userSystemData() {
    return limits.userSystemData;
  }

  /** Whether it can work together with other CPUs in one rack. */
  public boolean canShareRack() {
    return limits.sharesRack;
  }

  /** Whether calling a block that is not there is an error. Other CPUs pass over the call. */
  public boolean stopsAtMissingBlock() {
    return limits.stopsAtMissingBlock;
  }

  CpuLimits limits() {
    return limits;
  }
}
