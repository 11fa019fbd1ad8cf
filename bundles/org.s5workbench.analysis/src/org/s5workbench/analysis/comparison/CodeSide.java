package org.s5workbench.analysis.comparison;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.s5workbench.analysis.code.ControlFlow;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.ListingText;
import org.s5workbench.stl.model.ProgramModel;

/** One version of a logic block, as the differencer sees it. */
final class CodeSide implements IRangeComparator {
  private final Program program;
  private final CompiledBlock block;
  private final List<Meaning> lines;
  private final List<String> keys;

  CodeSide(Program program, CompiledBlock block, CompiledBlock other) {
    this.program = program;
    this.block = block;
    lines = Meaning.of(block);
    Set<String> shared =
        other.head().stream()
            .flatMap(head -> head.parameters().stream())
            .map(FunctionHead.Parameter::name)
            .collect(Collectors.toSet());
    keys = lines.stream().map(line -> key(line, shared)).toList();
  }

  /** A formal operand goes by its name where both have that, so a new declaration is one change. */
  private String key(Meaning line, Set<String> sharedNames) {
    Step step = line.step();
    String code = (line.target() == ControlFlow.NOWHERE ? "" : "jump ") + Words.toHex(line.words());
    if (step == null || !step.isFormal()) {
      return line.line().kind() == CodeLine.Kind.ACTUAL_PARAMETER ? "actual " + code : code;
    }
    return block
        .head()
        .flatMap(head -> head.at(step.instruction().value()))
        .map(FunctionHead.Parameter::name)
        .filter(sharedNames::contains)
        .map(name -> step.instruction().action() + " =" + name)
        .orElse(code);
  }

  /** The index of the line that this one jumps to, or {@link ControlFlow#NOWHERE}. */
  int target(int index) {
    return lines.get(index).target();
  }

  BlockDifference.Line line(int index) {
    Meaning meaning = lines.get(index);
    int number = meaning.line().line();
    ListingText text = ListingText.of(block.source());
    String address =
        ProgramModel.of(program).objectOf(block, meaning.line()).eContents().stream()
            .filter(SymbolicOperand.class::isInstance)
            .flatMap(
                written -> program.symbols().named(((SymbolicOperand) written).getText()).stream())
            .map(symbol -> "  (" + symbol.operand().format(block.source().mnemonics()) + ")")
            .findFirst()
            .orElse("");
    boolean implied = meaning.line().kind() == CodeLine.Kind.IMPLIED_SEGMENT_END;
    return new BlockDifference.Line(
        text.place(number),
        meaning.segment(),
        implied ? ":***" : text.labelledCode(number) + address);
  }

  @Override
  public int getRangeCount() {
    return keys.size();
  }

  @Override
  public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
    return keys.get(index).equals(((CodeSide) other).keys.get(otherIndex));
  }

  @Override
  public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
    return false;
  }
}
