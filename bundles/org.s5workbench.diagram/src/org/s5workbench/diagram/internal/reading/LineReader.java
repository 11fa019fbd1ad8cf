package org.s5workbench.diagram.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Commented;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.ListingText;
import org.s5workbench.stl.model.ProgramModel;
import org.s5workbench.stl.model.Resolver;

/** Joins the steps of a block's code with the objects of its model. */
final class LineReader {
  private final Program program;
  private final CompiledBlock block;
  private final ProgramModel model;
  private final Resolver resolver;
  private final Mnemonics mnemonics;

  LineReader(Program program, CompiledBlock block) {
    this.program = program;
    this.block = block;
    model = ProgramModel.of(program);
    mnemonics = block.source().mnemonics();
    resolver = model.resolver(mnemonics);
  }

  /** The step's own line, and those of its actual parameters. */
  Stream<BlockLine> linesOf(Step step) {
    return Stream.concat(
        Stream.of(statement(step)), step.actuals().stream().map(actual -> actual(step, actual)));
  }

  /** A line of a block with errors, of which only the text is known. */
  BlockLine textOnly(int line) {
    var code = new CodeLine(CodeLine.Kind.RAW, line, -1, 0);
    var step = new Step(-1, code, 1, null, false, List.of());
    return line(step, code, null, "", "", Optional.empty(), Optional.empty());
  }

  private BlockLine statement(Step step) {
    Statement object = model.objectOf(block, step.line()) instanceof Statement found ? found : null;
    if (step.line().kind() != CodeLine.Kind.STATEMENT) {
      return line(step, step.line(), object, "", "", Optional.empty(), Optional.empty());
    }
    Instruction instruction = step.instruction();
    Optional<FunctionHead.Parameter> formal =
        block.head().filter(head -> step.isFormal()).flatMap(head -> head.at(instruction.value()));
    String operand =
        step.isJump() && object.getOperand() instanceof LocalOperand label
            ? "=" + label.getText()
            : formal
                .map(one -> "=" + one.name())
                .orElseGet(() -> instruction.formatOperand(mnemonics, program.text().codePage()));
    return line(
        step,
        step.line(),
        object,
        instruction.action().mnemonic(mnemonics),
        operand,
        step.operand(),
        formal);
  }

  private BlockLine actual(Step call, Step.Actual actual) {
    var object = (ActualParameter) model.objectOf(block, actual.line());
    Optional<Operand> operand = actual.operand().filter(one -> resolver.constant(object).isEmpty());
    return line(
        call,
        actual.line(),
        object,
        object.getName(),
        operand.map(one -> one.format(mnemonics)).orElse(object.getOperand().getText()),
        operand,
        callee(call).flatMap(head -> head.at(actual.position())));
  }

  Optional<FunctionHead> callee(Step call) {
    return call.block().flatMap(resolver::head);
  }

  private BlockLine line(
      Step step,
      CodeLine code,
      Commented object,
      String mnemonic,
      String operand,
      Optional<Operand> absolute,
      Optional<FunctionHead.Parameter> formal) {
    return new BlockLine(
        step,
        code,
        object,
        ListingText.of(block.source()),
        mnemonic,
        operand,
        absolute.flatMap(program.symbols()::nameOf).orElse(""),
        absolute,
        formal.map(FunctionHead.Parameter::type));
  }
}
