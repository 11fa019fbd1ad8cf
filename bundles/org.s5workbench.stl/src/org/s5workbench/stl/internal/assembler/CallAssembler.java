package org.s5workbench.stl.internal.assembler;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.BlockName;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.model.Resolver;

/** The NAME line and actual parameters that follow the call of a function block. */
final class CallAssembler {
  private final Statement call;
  private final BlockContext context;
  private final Jumps jumps;
  private final Report report;
  private final Mnemonics mnemonics;

  CallAssembler(Statement call, BlockContext context, Jumps jumps) {
    this.call = call;
    this.context = context;
    this.jumps = jumps;
    report = context.report();
    mnemonics = context.mnemonics();
  }

  /**
   * @param instruction of the statement, or null if that is faulty or raw
   * @param placeholder the statement follows DO, so the callee is not known
   */
  void assemble(Instruction instruction, boolean placeholder) {
    if (instruction != null && instruction.callsFunctionBlock()) {
      BlockId callee = instruction.operand().flatMap(Operand::block).orElseThrow();
      boolean comparable = !placeholder && call.getUnreadable().isEmpty();
      parameters(callee, comparable ? context.environment().head(callee) : Optional.empty());
    } else if (call.getCalleeName() != null || !call.getActuals().isEmpty()) {
      call.getActuals().forEach(actual -> jumps.excuse(actual.getName()));
      if (!report.hasError(call) && call.getUnreadable().isEmpty()) {
        report.error(
            call.getCalleeName() != null ? call.getCalleeName() : call.getActuals().get(0),
            Message.of(
                "parameter-without-call",
                "this is no statement, and a name or parameter is allowed only below the call of an FB or FX"));
      }
    }
  }

  private void parameters(BlockId callee, Optional<FunctionHead> head) {
    BlockBuffer buffer = context.buffer();
    int jump = buffer.address();
    BlockName name = call.getCalleeName();
    buffer.addDisplayed(
        CodeLine.Kind.CALL_NAME,
        name == null ? call : name,
        name == null ? null : name.getComment(),
        0);
    head.ifPresent(known -> checkName(callee, known));
    boolean inStep = head.isPresent() && namesFit(callee, head.get());
    for (int i = 0; i < call.getActuals().size(); i++) {
      ActualParameter actual = call.getActuals().get(i);
      try {
        int[] words = words(actual, inStep ? head.get().parameters().get(i) : null);
        buffer.addDisplayed(CodeLine.Kind.ACTUAL_PARAMETER, actual, actual.getComment(), words);
      } catch (NotationException e) {
        jumps.excuse(actual.getName());
        report.error(actual, e.reason());
      }
    }
    if (buffer.address() - jump > Byte.MAX_VALUE) {
      report.error(
          call,
          Message.of("call-size", "a call may have %s words of parameters", (Byte.MAX_VALUE - 1)));
    }
    buffer.patch(jump, Instruction.JUMP + (buffer.address() - jump & 0xFF));
  }

  private void checkName(BlockId callee, FunctionHead head) {
    BlockName name = call.getCalleeName();
    if (name != null && name.getText() != null && !name.getText().equalsIgnoreCase(head.name())) {
      report.warning(
          name,
          Message.of(
              "outdated-call", "%s is named %s, not %s", callee, head.name(), name.getText()));
    }
  }

  /** Reports the first place at which the actual parameters leave the order of the formal ones. */
  private boolean namesFit(BlockId callee, FunctionHead head) {
    List<String> formals = head.parameters().stream().map(FunctionHead.Parameter::name).toList();
    List<ActualParameter> actuals = call.getActuals();
    String expected =
        "%s takes %s"
            .formatted(callee, formals.isEmpty() ? "no parameters" : String.join(", ", formals));
    for (int i = 0; i < actuals.size(); i++) {
      ActualParameter actual = actuals.get(i);
      if (i == formals.size()) {
        jumps.excuse(actual.getName());
        report.refuse(
            actual,
            Message.of(
                "outdated-call", "this line is neither a statement nor a parameter; %s", expected));
        return false;
      } else if (Resolver.formal(head, i, actual.getName()).orElse(null)
          != head.parameters().get(i)) {
        report.refuse(
            actual,
            Message.of(
                "outdated-call", "expected the parameter %s here; %s", formals.get(i), expected));
        return false;
      }
    }
    if (actuals.size() < formals.size()) {
      report.refuse(
          call,
          Message.of(
              "outdated-call",
              "the parameter %s is missing; %s",
              formals.get(actuals.size()),
              expected));
    }
    return true;
  }

  /**
   * @param formal null if it is not known
   */
  private int[] words(ActualParameter actual, FunctionHead.Parameter formal)
      throws NotationException {
    String text = actual.getOperand().getText();
    boolean symbolic = actual.getOperand() instanceof SymbolicOperand;
    if (!symbolic && Constant.formatOf(text, mnemonics).isPresent()) {
      Constant constant = Constant.parse(text, mnemonics, context.codePage());
      if (formal != null
          && !formal.type().constantFormat().equals(Optional.of(constant.format()))) {
        report.refuse(actual, mismatch(formal));
      } else if (!constant.format().isDataFormat()) {
        throw new NotationException(
            Message.of(
                "no-actual-parameter",
                "%s cannot be an actual parameter; write it as KF, KH or KG",
                text));
      }
      return constant.words();
    }
    if (!symbolic && formal != null && Operand.scan(text, mnemonics).isEmpty()) {
      throw new NotationException(mismatch(formal));
    }
    return new int[] {
      word(
          actual,
          symbolic ? context.symbol(actual.getOperand()) : Operand.parse(text, mnemonics),
          formal)
    };
  }

  private int word(ActualParameter actual, Operand written, FunctionHead.Parameter formal)
      throws NotationException {
    Operand operand =
        formal == null ? written : context.resolver().address(actual.getOperand()).orElse(written);
    OptionalInt word = ActualParameters.encode(operand);
    if (word.isEmpty()) {
      throw new NotationException(
          Message.of(
              "no-actual-parameter",
              "%s cannot be an actual parameter; %s",
              operand.format(mnemonics),
              formal == null ? "copy it to a flag first" : mismatch(formal).text()));
    }
    new CpuRules(context).checkRange(actual, operand);
    if (formal != null && !formal.type().accepts(operand.area())) {
      report.refuse(actual, mismatch(formal));
    } else if (operand.area() == Area.RS || operand.area() == Area.RT) {
      report.warning(
          actual,
          Message.of(
              "system-data-parameter",
              "the manuals disagree on whether system data may be an actual parameter; to be safe, copy it to a flag word first"));
    } else if (operand.area() == Area.FB && hasParameters(operand.block().orElseThrow())) {
      report.refuse(
          actual,
          Message.of(
              "block-parameter",
              "only a function block without parameters can be an actual parameter"));
    }
    return word.getAsInt();
  }

  private boolean hasParameters(BlockId id) {
    return context.environment().head(id).filter(head -> !head.parameters().isEmpty()).isPresent();
  }

  private Message mismatch(FunctionHead.Parameter formal) {
    ParameterType type = formal.type();
    String allowed =
        type.constantFormat()
            .map(format -> "a " + format.letters(mnemonics) + " constant")
            .orElseGet(
                () ->
                    type.areas().stream()
                        .map(area -> area.letters(mnemonics))
                        .collect(Collectors.joining(", ")));
    return Message.of(
        "parameter-type",
        "%s is declared %s and takes %s",
        formal.name(),
        type.text(mnemonics),
        allowed);
  }
}
