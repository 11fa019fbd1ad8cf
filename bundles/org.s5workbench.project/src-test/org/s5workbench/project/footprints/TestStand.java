package org.s5workbench.project.footprints;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.Registers;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.code.Storage;

/** Runs one statement on a simulated CPU from a given state, once in each cycle. */
final class TestStand implements Monitor {
  /** A state has these parts besides the registers, which go by the names in {@link Storage}. */
  static final String OPERAND = "OPERAND";

  /** Only a result: where the CPU goes on, and what the operand's hidden bits lead to later. */
  static final String SEQUEL = "SEQUEL";

  private static final BlockId TESTED = new BlockId(BlockType.FB, 1);
  private static final int HEAD_WORDS = 5;
  private static final int FIRST_DB = 11;
  private static final BlockId FIELD = new BlockId(BlockType.DB, 13);
  private static final int FIELD_BYTE = 100;
  private static final int FIELD_LENGTH = 24;
  private static final Set<Action> STOPS = Set.of(Action.STOP, Action.STOP_NOW, Action.STOP_HARD);

  /** A statement that brings about or shows a state that the simulator's API cannot reach. */
  private record Helper(String text, Runnable before) {}

  private final CpuProfile profile;
  private final Rack rack;
  private final Cpu cpu;
  private final List<Variable> memory = new ArrayList<>();
  private final Map<Integer, Runnable> script = new HashMap<>();
  private Trial trial;
  private int address;
  private int landing;
  private Map<String, Long> wanted;
  private Map<String, BigInteger> before;
  private Map<String, BigInteger> after;
  private boolean failed;

  /** The state around one run of the statement. */
  record Run(Map<String, BigInteger> before, Map<String, BigInteger> after) {}

  TestStand(CpuProfile profile) throws SimulationException {
    this.profile = profile;
    rack = Rack.of(profile);
    cpu = rack.cpu(0);
    rack.attach(this);
    for (int i = 0; i < FIELD_LENGTH; i++) {
      memory.add(Variable.of(Operand.of(Area.FY, FIELD_BYTE + i)));
      memory.add(Variable.of(FIELD, Operand.of(Area.DW, i)));
    }
    for (int number = FIRST_DB; number <= FIELD.number(); number++) {
      int[] words = new int[FIELD_LENGTH + number];
      Arrays.fill(words, number * 0x1111 & 0xFFFF);
      cpu.load(new BinaryBlock(new BlockId(BlockType.DB, number), words));
    }
    if (OperationTable.of(Action.OPEN_PAGE).get(0).existsOn(profile)) {
      rack.io().plugProcessor(0);
    }
  }

  List<String> parts() {
    return Stream.concat(
            cpu.registers().available().stream().map(Register::name),
            Stream.of("BRACKETS", "DBA", "MEMORY", "BUS", OPERAND))
        .toList();
  }

  void load(Trial next) throws SimulationException, NotationException {
    trial = next;
    cpu.stop();
    script.clear();
    List<Integer> words = new ArrayList<>(List.of(Instruction.JUMP + HEAD_WORDS, 0, 0, 0, 0));
    add(preparation(), words);
    address = words.size();
    IntStream.of(trial.instruction().encode()).forEach(words::add);
    if (trial.instruction().callsFunctionBlock()) {
      words.add(Instruction.JUMP + 1);
    } else if (trial.instruction().indexesNext()) {
      words.add(Instruction.BLANK_LINE);
    }
    landing = words.size();
    add(sequel(), words);
    words.addAll(Collections.nCopies(8, 0));
    words.add(Instruction.BLOCK_END);
    cpu.load(new BinaryBlock(TESTED, words.stream().mapToInt(word -> word).toArray()));
    int actual =
        trial.actual() == null ? 0x1234 : ActualParameters.encode(trial.actual()).getAsInt();
    cpu.load(
        new BinaryBlock(
            new BlockId(BlockType.OB, 1),
            0x3D01,
            Instruction.JUMP + 3,
            actual,
            0x5678,
            Instruction.BLOCK_END));
    Optional<BlockId> block = trial.operand().flatMap(Operand::block);
    if (block.isPresent() && !creates()) {
      cpu.load(
          block.get().type().isFunction()
              ? new BinaryBlock(
                  block.get(), Instruction.JUMP + HEAD_WORDS, 0, 0, 0, 0, Instruction.BLOCK_END)
              : new BinaryBlock(block.get(), Instruction.BLOCK_END));
    }
    cpu.compress();
  }

  private void add(List<Helper> helpers, List<Integer> words) throws NotationException {
    for (Helper helper : helpers) {
      script.put(words.size(), helper.before);
      IntStream.of(Instruction.parse(helper.text, Mnemonics.ENGLISH, CodePage.DOS_437).encode())
          .forEach(words::add);
    }
  }

  private List<Helper> preparation() {
    List<Helper> helpers = new ArrayList<>();
    if (trial.area() == Area.T) {
      Stream.of("SP T 4", "FR T 4").forEach(text -> helpers.add(with(text, () -> 0)));
      helpers.add(with("R T 4", () -> 1));
      helpers.add(with("SE T 4", () -> wanted.get(OPERAND) >> 8));
      helpers.add(with("SE T 4", () -> wanted.get(OPERAND) >> 9));
    } else if (trial.area() == Area.C) {
      Stream.of("CU C 4", "CD C 4", "FR C 4", "S C 4")
          .forEach(text -> helpers.add(with(text, () -> 0)));
      helpers.add(with("S C 4", () -> 1));
      helpers.add(with("CU C 4", () -> wanted.get(OPERAND) >> 8));
      helpers.add(with("S C 4", () -> wanted.get(OPERAND) >> 9));
      helpers.add(with("R C 4", () -> wanted.get(OPERAND) >> 10));
    } else if (usesBus()) {
      for (int offset = 0; offset <= 4; offset += 4) {
        helpers.add(onBus("TY " + busLetter() + "D +" + offset));
      }
    }
    helpers.add(
        new Helper(
            "A(",
            () -> {
              cpu.registers().set(Register.RLO, (int) (wanted.get("BRACKETS") & 1));
              cpu.registers().set(Register.OR, (int) (wanted.get("BRACKETS") >> 1 & 1));
              cpu.registers().set(Register.ERAB, 1);
            }));
    return helpers;
  }

  private List<Helper> sequel() {
    if (usesBus()) {
      return List.of(
          new Helper("LY " + busLetter() + "D +0", () -> cpu.registers().set(Register.BR, bus())),
          new Helper("NOP 0", () -> after.put("BUS", number(cpu.registers().get(Register.ACCU1)))));
    }
    if (trial.action() == Action.AND_OPEN || trial.action() == Action.OR_OPEN) {
      int neutral = trial.action() == Action.AND_OPEN ? 1 : 0;
      return List.of(
          with(")", () -> neutral),
          new Helper("NOP 0", () -> after.put(SEQUEL, number(cpu.registers().get(Register.RLO)))));
    }
    if (trial.action() == Action.LOAD_REGISTER
        && trial.footprint().writes().stream()
            .anyMatch(EnumSet.of(Storage.DBA, Storage.DBL)::contains)) {
      Variable word = memory.get(1);
      return List.of(
          new Helper(
              "TIR " + trial.instruction().value(),
              () ->
                  cpu.registers()
                      .set(Register.ACCU1, unchecked(() -> cpu.memory().addressOf(word)))),
          new Helper("NOP 0", () -> after.put(SEQUEL, number(unchecked(() -> cpu.read(word))))));
    }
    if (trial.area() != Area.T && trial.area() != Area.C) {
      return List.of();
    }
    return List.of(
        with(trial.area() == Area.T ? "SE T 4" : "CU C 4", () -> 1, 7),
        new Helper("NOP 0", () -> after.put(SEQUEL, unchecked(this::operand))));
  }

  private Helper with(String text, LongSupplier rlo) {
    return with(text, rlo, 0);
  }

  /** The time or count in ACCU 1 comes from the wanted operand, and has the slowest time base. */
  private Helper with(String text, LongSupplier rlo, int more) {
    return new Helper(
        text,
        () -> {
          cpu.registers().set(Register.RLO, (int) (rlo.getAsLong() & 1));
          cpu.registers()
              .set(Register.ACCU1, (int) (0x3010 + (wanted.get(OPERAND) & 7)) + (more << 8));
        });
  }

  private Helper onBus(String text) {
    return new Helper(
        text,
        () -> {
          cpu.registers().set(Register.BR, bus());
          cpu.registers().set(Register.ACCU1, wanted.get("BUS").intValue());
        });
  }

  private boolean usesBus() {
    return trial.action().compareTo(Action.TEST_SET_GLOBAL) >= 0
        && trial.action() != Action.OPEN_PAGE;
  }

  private char busLetter() {
    return trial.action() == Action.TEST_SET_GLOBAL || trial.instruction().toString().contains(" G")
        ? 'G'
        : 'C';
  }

  /** In the page window, which the CPU 948 also counts as global memory. */
  private int bus() {
    return 0xFF410 & cpu.memory().lastAddress();
  }

  private boolean creates() {
    return trial.action() == Action.GENERATE_DB || trial.action() == Action.GENERATE_DX;
  }

  /** A random value that lets the statement run without an error, most of the time. */
  long draw(String part, Random random) throws SimulationException {
    OptionalInt pointer = drawAddress(part, random);
    if (pointer.isPresent()) {
      return pointer.getAsInt();
    }
    if (part.equals("ACCU1") && (trial.area() == Area.T || trial.area() == Area.C)) {
      return 0x3020 + random.nextInt(10);
    }
    if (part.startsWith("ACCU") && (copies() || creates() || trial.action() == Action.OPEN_PAGE)) {
      return 1 + random.nextInt(3);
    }
    if (part.equals("BR")) {
      return random.nextInt(0x1000);
    }
    return part.startsWith("ACCU") || part.equals("BUS") ? drawNumber(random) : random.nextInt();
  }

  private static int drawNumber(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> 0;
      case 1 -> random.nextInt(3);
      case 2 -> random.nextBoolean() ? 0x8000 : 0x8000_0000;
      case 3 -> random.nextInt() >> 8;
      default -> random.nextInt();
    };
  }

  private boolean copies() {
    return trial.action().name().startsWith("COPY");
  }

  /** Empty unless the statement takes this register as an address. */
  private OptionalInt drawAddress(String part, Random random) throws SimulationException {
    Action action = trial.action();
    if (action == Action.ACCU_TO_SAC && part.equals("ACCU1")
        || action == Action.BR_TO_SAC && part.equals("BR")) {
      return OptionalInt.of(codeAddress(random.nextInt(4)));
    }
    if (part.equals("BR") && usesBus()) {
      return OptionalInt.of(bus() + random.nextInt(3));
    }
    return pointsAtMemory(part) ? OptionalInt.of(memoryAddress(part, random)) : OptionalInt.empty();
  }

  private boolean pointsAtMemory(String part) {
    return switch (part) {
      case "ACCU1" -> copies() || trial.action().name().contains("_REGISTER");
      case "ACCU2" -> copies();
      case "BR" -> trial.action().name().contains("_LOCAL_");
      default -> false;
    };
  }

  /** Among the flags where bytes are needed, and else in a data block. */
  private int memoryAddress(String part, Random random) throws SimulationException {
    Action withBytesHere =
        part.equals("ACCU1") ? Action.COPY_WORDS_TO_BYTES : Action.COPY_BYTES_TO_WORDS;
    boolean bytes = trial.action() == withBytesHere || trial.action() == Action.COPY_BYTES;
    return cpu.memory().addressOf(memory.get(2 * (8 + random.nextInt(8)) + (bytes ? 0 : 1)));
  }

  private int codeAddress(int beyond) {
    int start =
        cpu.memory().directory().stream()
            .filter(entry -> entry.block().equals(TESTED))
            .findFirst()
            .orElseThrow()
            .address();
    return start + (landing + 1 + beyond) * 2 / cpu.memory().bytesPerAddress();
  }

  /** Empty if the CPU met an error. */
  Optional<Run> run(Map<String, Long> state) throws SimulationException {
    if (cpu.mode() != Mode.RUN) {
      wanted = null;
      rack.powerOff();
      rack.powerOn();
      rack.restart(Restart.COLD);
    }
    if (creates()) {
      cpu.delete(trial.operand().flatMap(Operand::block).orElseThrow());
      cpu.compress();
    }
    wanted = state;
    before = null;
    after = null;
    failed = false;
    rack.runCycles(1);
    return failed || after == null ? Optional.empty() : Optional.of(new Run(before, after));
  }

  @Override
  public void beforeStatement(Position position) {
    boolean inTested = wanted != null && position.block().equals(TESTED);
    if (before != null && after == null && wanted != null) {
      after = unchecked(this::state);
      after.put(SEQUEL, number(position.block().hashCode() * 100 + position.offset()));
      boolean computed = inTested && position.offset() != landing && !isJump();
      after.put("SAC", number(computed ? 1 : 0));
      if (position.depth() == 1) {
        // The caller's data block is part of its own frame.
        after.put("DBA", before.get("DBA"));
      }
    }
    if (inTested && position.offset() == address) {
      before = unchecked(this::establish);
    } else if (inTested) {
      script.getOrDefault(position.offset(), () -> {}).run();
    }
  }

  private boolean isJump() {
    return trial.action().name().startsWith("JUMP");
  }

  @Override
  public void failed(Cpu which, StopReport error) {
    failed = true;
  }

  @Override
  public void stopped(Cpu which) {
    if (before != null && after == null && STOPS.contains(trial.action())) {
      after = unchecked(this::state);
      after.put("DBA", before.get("DBA"));
    }
  }

  private Map<String, BigInteger> establish() throws SimulationException {
    Registers registers = cpu.registers();
    for (Register register : registers.available()) {
      registers.set(register, wanted.get(register.name()).intValue() & -1 >>> 32 - register.bits());
    }
    registers.openDataBlock(new BlockId(BlockType.DB, FIRST_DB + (int) (wanted.get("DBA") & 1)));
    var random = new Random(wanted.get("MEMORY"));
    for (Variable cell : memory) {
      cpu.write(cell, random.nextInt(1 << cell.operand().area().bits()));
    }
    if (trial.instruction().toString().equals("LDI SA")) {
      int target = codeAddress(random.nextInt(4));
      int at = wanted.get("ACCU1").intValue();
      int cells = 4 / cpu.memory().bytesPerAddress();
      for (int i = 0; i < cells; i++) {
        cpu.memory()
            .write(at + i, target >>> 32 / cells * (cells - 1 - i) & -1 >>> 32 - 32 / cells);
      }
    }
    Area area = trial.area();
    if (area != null && area.bits() > 0 && area != Area.T && area != Area.C) {
      Operand operand = trial.operand().orElseThrow();
      int value = wanted.get(OPERAND).intValue() & (operand.hasBit() ? 1 : -1 >>> 32 - area.bits());
      cpu.write(variable(operand, FIRST_DB), value);
      if (area.isData()) {
        cpu.write(variable(operand, FIRST_DB + 1), operand.hasBit() ? 1 : 0x55);
      } else if (EnumSet.range(Area.PY, Area.OW).contains(area)) {
        rack.io().setInput(operand, value);
      }
    }
    return state();
  }

  private static Variable variable(Operand operand, int dataBlock) {
    return operand.area().isData()
        ? Variable.of(new BlockId(BlockType.DB, dataBlock), operand)
        : Variable.of(operand);
  }

  private Map<String, BigInteger> state() throws SimulationException {
    Map<String, BigInteger> state = new HashMap<>();
    Registers registers = cpu.registers();
    registers.available().forEach(one -> state.put(one.name(), number(registers.get(one))));
    state.put("BRACKETS", number(registers.brackets().toString().hashCode()));
    state.put("DBA", number(registers.dataBlock().hashCode()));
    var cells = ByteBuffer.allocate(2 * memory.size());
    for (Variable cell : memory) {
      cells.putShort((short) cpu.read(cell));
    }
    state.put("MEMORY", new BigInteger(1, cells.array()));
    state.put("BUS", number(wanted.get("BUS").intValue()));
    state.put("SAC", BigInteger.ZERO);
    state.put(OPERAND, operand());
    return state;
  }

  private BigInteger operand() throws SimulationException {
    Operand operand = trial.operand().orElse(null);
    if (operand == null) {
      return BigInteger.ZERO;
    } else if (operand.block().isPresent()) {
      return number(cpu.block(operand.block().get()).map(BinaryBlock::length).orElse(0));
    } else if (operand.area() == Area.T || operand.area() == Area.C) {
      Operand whole = Operand.of(operand.area(), operand.address());
      return number(cpu.read(Variable.of(whole)) << 1 | (cpu.status(whole) ? 1 : 0));
    }
    return number(cpu.read(variable(operand, FIRST_DB)));
  }

  private static BigInteger number(int bits) {
    return BigInteger.valueOf(Integer.toUnsignedLong(bits));
  }

  private <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new AssertionError(trial + " on the " + profile.title(), e);
    }
  }
}
