package org.s5workbench.analysis.code;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.code.StatementWords;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CodeLine.Kind;
import org.s5workbench.stl.CompiledBlock;

/** The decoded code of one block: all that can be known of it without its callers. Immutable. */
public final class BlockCode {
  /** The line number of all code that has no listing. */
  public static final int NO_LINE = 0;

  private static final Map<BinaryBlock, BlockCode> DECODED = new MapMaker().weakKeys().makeMap();

  private final List<Step> steps;
  private final Map<Integer, List<Step>> formalUses = new HashMap<>();
  private final List<Step> anyFormalUses = new ArrayList<>();
  private final Map<Integer, List<Step>> differentUses = new ConcurrentHashMap<>();
  private final ControlFlow flow;
  private final DataBlockFlow dataBlocks;

  private BlockCode(BinaryBlock block, List<CodeLine> lines) {
    steps = decode(block, lines);
    flow = new ControlFlow(steps);
    dataBlocks = new DataBlockFlow(steps, flow);
    for (Step step : steps) {
      if (step.is(Action.PROCESS_INDIRECT) || step.isFormal() && step.indexed()) {
        anyFormalUses.add(step);
      } else if (step.isFormal()) {
        formalUses.computeIfAbsent(step.instruction().value(), key -> new ArrayList<>()).add(step);
      }
    }
  }

  /** It is kept as long as the block's machine code. A data block has no steps. */
  public static BlockCode of(CompiledBlock block) {
    return DECODED.computeIfAbsent(block.binary(), key -> new BlockCode(key, block.lines()));
  }

  /**
   * Decodes a block that has no listing, as the disassembler would cut it. Each word of a call's
   * parameters is an actual parameter of its own. The result is not kept.
   */
  public static BlockCode of(BinaryBlock block) {
    List<CodeLine> lines = new ArrayList<>();
    if (!block.id().type().isData()) {
      Optional<FunctionHead> head = FunctionHead.of(block, CodePage.DOS_437);
      for (StatementWords words : StatementWords.of(block, head, false)) {
        boolean raw = words.instruction() == null;
        int length = raw ? words.words().length : words.instruction().operation().length();
        lines.add(new CodeLine(raw ? Kind.RAW : Kind.STATEMENT, NO_LINE, words.address(), length));
        for (int at = length; at < words.words().length; at++) {
          Kind kind = at == length ? Kind.CALL_NAME : Kind.ACTUAL_PARAMETER;
          lines.add(new CodeLine(kind, NO_LINE, words.address() + at, 1));
        }
      }
    }
    return new BlockCode(block, lines);
  }

  private static List<Step> decode(BinaryBlock block, List<CodeLine> lines) {
    List<Step> steps = new ArrayList<>();
    int[] body = block.body();
    int segment = 1;
    boolean indexed = false;
    for (int i = 0; i < lines.size(); i++) {
      CodeLine line = lines.get(i);
      if (line.kind() == Kind.STATEMENT
          || line.kind() == Kind.IMPLIED_SEGMENT_END
          || line.kind() == Kind.RAW) {
        Instruction instruction = instruction(block, body, line);
        var step =
            new Step(steps.size(), line, segment, instruction, indexed, actuals(body, lines, i));
        steps.add(step);
        indexed = instruction != null && instruction.indexesNext();
        segment += step.endsSegment() ? 1 : 0;
      }
    }
    return List.copyOf(steps);
  }

  /** Of raw lines only a jump is understood: import writes one so if it leaves its segment. */
  private static Instruction instruction(BinaryBlock block, int[] body, CodeLine line) {
    if (line.kind() != Kind.RAW) {
      return OperationTable.decode(body, line.address()).orElse(null);
    }
    return line.length() == 0 || block.hasForeignCode()
        ? null
        : OperationTable.decode(body, line.address())
            .filter(found -> found.operation().shape() instanceof OperandShape.Label)
            .filter(found -> found.operation().length() == line.length())
            .orElse(null);
  }

  private static List<Step.Actual> actuals(int[] body, List<CodeLine> lines, int call) {
    List<Step.Actual> actuals = new ArrayList<>();
    int jump = lines.get(call).address() + lines.get(call).length();
    for (int i = call + 1; i < lines.size(); i++) {
      CodeLine line = lines.get(i);
      int at = line.address();
      if (line.kind() == Kind.ACTUAL_PARAMETER) {
        actuals.add(
            line.length() == 1
                ? new Step.Actual(line, at - jump, body[at], ActualParameters.decode(body[at]))
                : new Step.Actual(
                    line, at - jump, body[at] << 16 | body[at + 1], Optional.empty()));
      } else if (line.kind() != Kind.CALL_NAME) {
        break;
      }
    }
    return actuals.isEmpty() ? List.of() : List.copyOf(actuals);
  }

  /** In the order of their addresses. Blank lines and segment ends are among them. */
  public List<Step> steps() {
    return steps;
  }

  /** The last step that starts at or before an address; so for an actual parameter, its call. */
  public Optional<Step> stepAt(int address) {
    int low = 0;
    int high = steps.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).address() <= address) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? Optional.empty() : Optional.of(steps.get(low - 1));
  }

  /** The step on a line of the listing, or the call whose parameters reach down to that line. */
  public Optional<Step> stepOnLine(int line) {
    return steps.stream()
        .filter(step -> step.line().kind() != Kind.IMPLIED_SEGMENT_END)
        .filter(
            step ->
                step.line().line() == line
                    || step.line().line() < line
                        && step.actuals().stream().anyMatch(actual -> actual.line().line() >= line))
        .findFirst();
  }

  public ControlFlow flow() {
    return flow;
  }

  public DataBlockFlow dataBlocks() {
    return dataBlocks;
  }

  /** Of the uses that do the same, with the same data block open, only the first. */
  public List<Step> differentUsesOf(int position) {
    return differentUses.computeIfAbsent(
        position,
        key -> {
          Set<List<Object>> seen = new HashSet<>();
          return usesOf(position).stream()
              .filter(use -> seen.add(List.of(use.instruction().action(), dataBlocks.kindAt(use))))
              .toList();
        });
  }

  /** The steps that may use the formal parameter at this position. */
  public List<Step> usesOf(int position) {
    List<Step> named = formalUses.getOrDefault(position, List.of());
    return anyFormalUses.isEmpty()
        ? named
        : Stream.concat(named.stream(), anyFormalUses.stream()).toList();
  }
}
