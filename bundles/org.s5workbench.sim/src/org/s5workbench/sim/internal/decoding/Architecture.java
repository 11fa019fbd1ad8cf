package org.s5workbench.sim.internal.decoding;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.snapshot.Stateless;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.Range;

/** All that is fixed for one kind of CPU, and its decoder. Shared by all racks and threads. */
@Stateless
public final class Architecture {
  private static final int UNKNOWN_NANOS = 1000;
  private static final Semantics NO_SUCH_OPERATION =
      (m, r, s) -> m.report(Fault.ILLEGAL_OPERATION, s.firstWord, s.firstWord);
  private static final Semantics NO_SUCH_OPERAND =
      (m, r, s) -> m.report(Fault.ILLEGAL_OPERAND, s.value, s);
  private static final Statement BEYOND_END =
      new Statement(0, 0, UNKNOWN_NANOS, (m, r, s) -> m.report(Fault.LEFT_CODE, 0));

  private record Pair(int code, Statement statement) {}

  public final CpuProfile profile;
  public final MemoryMap map;
  public final BlockLayout layout;
  public final Dialect dialect;

  /** The data blocks below this number cannot be opened. */
  public final int firstDataBlock;

  private final InstructionSet operations;

  // Statements are immutable, so threads may race to fill these caches.
  private final Statement[] oneWord = new Statement[0x10000];
  private final Pair[] twoWords = new Pair[0x8000];

  public Architecture(
      CpuProfile profile,
      MemoryMap map,
      BlockLayout layout,
      Dialect dialect,
      InstructionSet operations) {
    this.profile = profile;
    this.map = map;
    this.layout = layout;
    this.dialect = dialect;
    this.operations = operations;
    this.firstDataBlock = profile.range(Area.DB).orElseThrow().first();
  }

  /** The statement of one word; the first word of a longer one is no operation. */
  public Statement decode(int word) {
    Statement statement = oneWord[word];
    if (statement == null) {
      statement = build(new int[] {word}, 0);
      oneWord[word] = statement;
    }
    return statement;
  }

  /** A statement of one or two words. */
  public Statement decode(int first, int second) {
    Statement single = decode(first);
    if (single.instruction != null) {
      return single;
    }
    int code = first << 16 | second;
    int slot = (31 * first + second) & twoWords.length - 1;
    Pair pair = twoWords[slot];
    if (pair == null || pair.code() != code) {
      pair = new Pair(code, build(new int[] {first, second}, 0));
      twoWords[slot] = pair;
    }
    return pair.statement();
  }

  public Statement decode(int[] words, int at) {
    Statement single = decode(words[at]);
    return single.instruction != null ? single : build(words, at);
  }

  public Statement beyondEnd() {
    return BEYOND_END;
  }

  public boolean isStandard(Action action) {
    return operations.isStandard(action);
  }

  private Statement build(int[] words, int at) {
    Instruction instruction = OperationTable.decode(words, at).orElse(null);
    if (instruction == null) {
      return new Statement(words[at], 1, UNKNOWN_NANOS, NO_SUCH_OPERATION);
    }
    Operation operation = instruction.operation();
    int nanos = operation.nanosOn(profile);
    if (!operation.existsOn(profile)) {
      return new Statement(instruction, map, nanos, false, NO_SUCH_OPERATION);
    }
    boolean legal = instruction.isInRange() && instruction.operand().map(this::has).orElse(true);
    return new Statement(
        instruction, map, nanos, legal, legal ? operations.of(operation) : NO_SUCH_OPERAND);
  }

  /** Reserved numbers pass: DO can reach a reserved timer, and a reserved DB has its own error. */
  private boolean has(Operand operand) {
    Range range = profile.range(operand.area()).orElseThrow();
    boolean logicBlock = operand.area().blockType().filter(type -> !type.isData()).isPresent();
    return logicBlock ? range.contains(operand.address()) : operand.address() <= range.last();
  }
}
