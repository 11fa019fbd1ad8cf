package org.s5workbench.diagram.internal.reading;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Reason;
import org.s5workbench.diagram.Value;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.code.Storage;

/**
 * Reads logic with its outputs from the statements of a segment. Boxes are {@link RungJoiner}'s
 * job.
 */
final class RungReader {
  /** These are drawn as coils on the rail, as are unconditional calls and block ends. */
  private static final Set<Action> UNCONDITIONAL =
      EnumSet.of(
          Action.JUMP,
          Action.OPEN_DB,
          Action.OPEN_DX,
          Action.STOP,
          Action.SET_BIT,
          Action.RESET_BIT,
          Action.DISABLE_INTERRUPTS,
          Action.ENABLE_INTERRUPTS);

  private final LineReader lines;
  private final List<BlockLine> statements;
  private final RegisterFlow flow;
  private int start;
  private int at;
  private boolean tooLarge;

  RungReader(LineReader lines, List<BlockLine> segment, RegisterFlow flow) {
    this.lines = lines;
    statements = segment;
    this.flow = flow;
  }

  /** The rung that starts at this index, with the padding behind it. */
  Part.Rung read(int index) throws NotDrawable {
    start = index;
    at = index;

    tooLarge = false;
    if (flow.isWithinLogic(statements.get(index))) {
      throw new NotDrawable(Reason.RLO_FLOWS_IN);
    }
    Part.Rung rung = limitedRung();
    if (flow.leavesValues(rung.statements())) {
      throw new NotDrawable(Reason.ACCUMULATOR_FLOWS_OUT);
    }
    if (rung.logic().filter(Hazards::writesAfterScan).isPresent()) {
      throw new NotDrawable(Reason.WRITTEN_BETWEEN);
    }
    return rung;
  }

  private Part.Rung limitedRung() throws NotDrawable {
    try {
      Part.Rung rung = rung(false);
      if (!tooLarge) {
        return rung;
      }
    } catch (NotDrawable refusal) {
      if (!tooLarge) {
        throw refusal;
      }
    }
    throw new NotDrawable(Reason.TOO_LARGE);
  }

  private Part.Rung rung(boolean inBracket) throws NotDrawable {
    int from = at;
    Optional<Logic> logic = logic();
    List<Output> outputs = new ArrayList<>();
    if (logic.isPresent()) {
      conditionalOutputs(outputs);
      if (outputs.isEmpty() && !(inBracket && sees(s -> s.is(Action.CLOSE)))) {
        throw refusal(true);
      }
    } else if (!isAtEnd()) {
      outputs.add(unconditionalOutput());
    }
    skipPadding();
    return new Part.Rung(List.copyOf(statements.subList(from, at)), logic, List.copyOf(outputs));
  }

  private Optional<Logic> logic() throws NotDrawable {
    var chain = new LogicChain();
    while (true) {
      if (sees(s -> s.isScan() || s.opensBracket())) {
        BlockLine s = take();
        Logic input = s.isScan() ? new Logic.Contact(s) : bracket(s);
        if (s.is(Action.AND, Action.AND_NOT, Action.AND_OPEN)) {
          chain.and(input);
        } else {
          chain.or(input);
        }
      } else if (sees(s -> s.is(Action.OR_GROUP))) {
        take();
        chain.endGroup();
      } else if (!comparison(chain)) {
        return chain.isEmpty() ? Optional.empty() : Optional.of(chain.result());
      }
    }
  }

  private boolean comparison(LogicChain chain) throws NotDrawable {
    int from = at;
    List<Value> values = values();
    if (values.size() < 2 || !sees(s -> s.has(Effect.COMPARISON))) {
      at = from;
      return false;
    }
    if (!chain.isEmpty()) {
      throw new NotDrawable(Reason.COMPARISON_OVERWRITES);
    }
    chain.and(new Logic.Compare(values.get(0), values.get(1), take()));
    return true;
  }

  private Logic bracket(BlockLine open) throws NotDrawable {
    List<Part.Rung> rungs = new ArrayList<>();
    while (!sees(s -> s.is(Action.CLOSE))) {
      if (isAtEnd() || tooLarge) {
        throw new NotDrawable(Reason.UNFINISHED);
      }
      rungs.add(rung(true));
    }
    List<Part.Rung> folded = RungJoiner.inBracket(rungs);
    if (folded.size() != 1
        || !folded.get(0).outputs().isEmpty()
        || folded.get(0).logic().filter(inner -> !RungJoiner.isOpenBox(inner)).isEmpty()) {
      throw new NotDrawable(folded.isEmpty() ? Reason.RLO_FLOWS_IN : Reason.OUTPUT_IN_BRACKET);
    }
    return new Logic.Bracket(open, folded.get(0).logic().orElseThrow(), take());
  }

  /** A conditional jump, call or block end changes the RLO, and so is the last. */
  private void conditionalOutputs(List<Output> outputs) {
    while (outputs.isEmpty() || !outputs.get(outputs.size() - 1).statement().has(Effect.BRANCH)) {
      int from = at;
      List<Value> values = values();
      if (!sees(s -> s.usesRlo() && values.size() == (s.takesValue() ? 1 : 0))) {
        at = from;
        return;
      }
      outputs.add(output(values.stream().findFirst()));
    }
  }

  private Output unconditionalOutput() throws NotDrawable {
    if (sees(RungReader::isUnconditional)) {
      return output(Optional.empty());
    }
    int from = at;
    List<Value> values = values();
    List<BlockLine> targets = new ArrayList<>();
    while (values.size() == 1 && sees(s -> s.is(Action.TRANSFER))) {
      targets.add(take());
    }
    if (targets.isEmpty()) {
      at = from;
      throw refusal(false);
    }
    return new Output.Transfer(values.get(0), List.copyOf(targets));
  }

  private Output output(Optional<Value> value) {
    BlockLine s = take();
    if (!s.step().isCall()) {
      return new Output.Coil(value, s);
    }
    List<BlockLine> actuals = new ArrayList<>();
    while (at < statements.size() && statements.get(at).isActual()) {
      actuals.add(take());
    }
    return new Output.Call(
        s, lines.callee(s.step()).map(FunctionHead::name).orElse(""), List.copyOf(actuals));
  }

  /** Reads loads and calculations for as long as two accumulators hold all that they give. */
  private List<Value> values() {
    List<Value> stack = new ArrayList<>();
    while (sees(s -> continues(s, stack.size()))) {
      BlockLine s = take();
      List<Value> arguments =
          stack.subList(stack.size() - (s.isLoad() ? 0 : isBinary(s) ? 2 : 1), stack.size());
      var value = new Value(List.copyOf(arguments), s);
      arguments.clear();
      stack.add(value);
    }
    return stack;
  }

  private boolean continues(BlockLine s, int values) {
    if (s.isLoad()) {
      return values < 2;
    }
    if (values == 0) {
      return false;
    }
    boolean passesOn = isUnary(s) || s.is(Action.TRANSFER) && flow.usesStoredValue(s);
    return passesOn || isBinary(s) && values == 2;
  }

  private NotDrawable refusal(boolean afterLogic) {
    int from = at;
    boolean loaded = !values().isEmpty();
    if (loaded && !afterLogic && !flow.leavesValues(statements.subList(from, at))) {
      return new NotDrawable(Reason.UNUSED_VALUE);
    } else if (isAtEnd()) {
      return new NotDrawable(afterLogic ? Reason.UNFINISHED : Reason.ACCUMULATOR_FLOWS_OUT);
    }
    return new NotDrawable(reason(statements.get(at), afterLogic, loaded));
  }

  private Reason reason(BlockLine s, boolean afterLogic, boolean loaded) {
    if (s.has(Effect.SUBSTITUTED) || s.step().indexed()) {
      return Reason.SUBSTITUTION;
    }
    if (s.action() == null) {
      return Reason.RAW_WORDS;
    }
    if (!loaded && usesAccus(s)) {
      return Reason.ACCUMULATOR_FLOWS_IN;
    }
    if (afterLogic) {
      return s.has(Effect.BOUNDARY) || s.is(Action.JUMP) ? Reason.UNFINISHED : Reason.INTERRUPTED;
    }
    if (s.usesRlo() || s.is(Action.CLOSE)) {
      return Reason.RLO_FLOWS_IN;
    }
    return loaded ? Reason.ACCUMULATOR_FLOWS_OUT : Reason.NO_SYMBOL;
  }

  private static boolean isUnconditional(BlockLine s) {
    return s.has(Effect.BOUNDARY) || UNCONDITIONAL.contains(s.action());
  }

  /** A shift by 0 reads nothing, but is drawn like any other. */
  private static boolean isUnary(BlockLine s) {
    return s.has(Effect.SHIFT) || calculatesWith(s, Set.of(Storage.ACCU1));
  }

  private static boolean isBinary(BlockLine s) {
    return calculatesWith(s, Set.of(Storage.ACCU1, Storage.ACCU2));
  }

  private static boolean calculatesWith(BlockLine s, Set<Storage> arguments) {
    return s.footprint().writes(Storage.ACCU1) && s.footprint().reads().equals(arguments);
  }

  private static boolean usesAccus(BlockLine s) {
    return s.takesValue()
        || isUnary(s)
        || isBinary(s)
        || s.is(Action.TRANSFER)
        || s.has(Effect.COMPARISON);
  }

  /** Skips padding, and tests the statement behind it. */
  private boolean sees(Predicate<BlockLine> test) {
    boolean seen =
        !isAtEnd() && !statements.get(at).step().indexed() && test.test(statements.get(at));
    tooLarge |= seen && at - start >= Part.Rung.MOST_STATEMENTS;
    return seen && !tooLarge;
  }

  private boolean isAtEnd() {
    skipPadding();
    return isAtBarrier();
  }

  private void skipPadding() {
    while (!isAtBarrier()
        && statements.get(at).isPadding()
        && !statements.get(at).step().indexed()) {
      at++;
    }
  }

  private boolean isAtBarrier() {
    return at == statements.size() || at > start && flow.isEntry(statements.get(at));
  }

  private BlockLine take() {
    return statements.get(at++);
  }
}
