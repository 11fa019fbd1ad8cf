package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.model.NameIndex;
import org.s5workbench.stl.model.Resolver;

/** The NAME and DECL lines of a block. */
final class HeadAssembler {
  /** With more than these, the head has an error in any case. */
  private static final int CHECKED_DECLARATIONS = 2 * CpuProfile.MAX_PARAMETERS;

  /**
   * A formal parameter as statements see it.
   *
   * @param type null if its declaration is faulty
   */
  record Formal(int position, ParameterType type) {}

  private final CodeBlock block;
  private final Mnemonics mnemonics;
  private final CodePage codePage;
  private final Report report;
  private final Map<FormalParameter, Formal> formals = new HashMap<>();
  private final NameIndex<FormalParameter> declared = new NameIndex<>();
  private final List<FunctionHead.Parameter> parameters = new ArrayList<>();
  private final List<int[]> lineWords = new ArrayList<>();
  private final boolean sound;
  private int nextPosition = 1;

  HeadAssembler(CodeBlock block, Mnemonics mnemonics, CodePage codePage, Report report) {
    this.block = block;
    this.mnemonics = mnemonics;
    this.codePage = codePage;
    this.report = report;
    int errorsBefore = report.errorCount();
    if (block.getType().isFunction()) {
      report.unreadable(
          block.getUnreadable(),
          "expected NAME: MOTOR once, DECL: STRT I BI, SEGMENT 1, or a statement such as :BE");
      readName();
      block.getParameters().stream().limit(CHECKED_DECLARATIONS).forEach(this::readParameter);
    } else {
      report.unreadable(block.getUnreadable(), CodeAssembler.EXPECTED);
      Stream.concat(Stream.ofNullable(block.getName()), block.getParameters().stream())
          .forEach(
              line ->
                  report.error(
                      line,
                      Message.of(
                          "head-outside-function", "only an FB or FX has NAME and DECL lines")));
    }
    sound =
        block.getType().isFunction()
            && block.getName() != null
            && report.errorCount() == errorsBefore;
  }

  private void readName() {
    if (block.getName() == null) {
      if (block.getUnreadable().isEmpty() && !startsWithRawWords()) {
        report.error(
            block,
            Message.of(
                "missing-name",
                "a function block needs a name below this line, as in NAME: MOTOR"));
      }
      return;
    }
    try {
      int[] name = Names.encode("name", name(), FunctionHead.NAME_LENGTH, codePage);
      lineWords.add(prepend(Instruction.JUMP, name));
    } catch (NotationException e) {
      report.error(block.getName(), e.reason());
    }
  }

  private String name() {
    return Objects.requireNonNullElse(block.getName().getText(), "");
  }

  /** A head that cannot be shown as NAME and DECL lines is kept among the raw words. */
  private boolean startsWithRawWords() {
    return block.getParameters().isEmpty()
        && block.getSegments().stream()
            .flatMap(segment -> segment.getStatements().stream())
            .findFirst()
            .filter(Resolver::isRaw)
            .isPresent();
  }

  private void readParameter(FormalParameter parameter) {
    String name = Objects.requireNonNullElse(parameter.getName(), "");
    ParameterType type = Resolver.typeOf(parameter, mnemonics).orElse(null);
    formals.put(parameter, new Formal(nextPosition, type));
    Optional<FormalParameter> earlier = declared.add(name, parameter);
    nextPosition += type == null ? 1 : type.words();
    try {
      if (type == null) {
        throw new NotationException(
            Message.of(
                "declaration-type", "a declaration is a name and one of the types %s", allTypes()));
      }
      if (earlier.isPresent()) {
        throw new NotationException(
            Message.of(
                "declared-twice", "%s is already declared; each name is allowed once", name));
      }
      int[] words =
          Names.encode("parameter name", name, FunctionHead.PARAMETER_NAME_LENGTH, codePage);
      lineWords.add(prepend(type.code(), words));
      parameters.add(new FunctionHead.Parameter(name, type));
      if (parameters.size() == CpuProfile.MAX_PARAMETERS + 1) {
        throw new NotationException(
            Message.of(
                "parameter-count",
                "a function block may have %s parameters",
                CpuProfile.MAX_PARAMETERS));
      }
    } catch (NotationException e) {
      report.error(parameter, e.reason());
    }
  }

  private String allTypes() {
    return Arrays.stream(ParameterType.values())
        .map(type -> type.text(mnemonics))
        .collect(Collectors.joining(", "));
  }

  private static int[] prepend(int first, int[] rest) {
    return IntStream.concat(IntStream.of(first), Arrays.stream(rest)).toArray();
  }

  /** Empty unless the block has a head without faults. */
  Optional<FunctionHead> head() {
    return sound ? Optional.of(new FunctionHead(name(), parameters)) : Optional.empty();
  }

  void emit(BlockBuffer buffer) {
    if (!sound) {
      return;
    }
    buffer.addDisplayed(
        CodeLine.Kind.HEAD, block.getName(), block.getName().getComment(), lineWords.get(0));
    for (int i = 0; i < parameters.size(); i++) {
      FormalParameter line = block.getParameters().get(i);
      buffer.addDisplayed(CodeLine.Kind.HEAD, line, line.getComment(), lineWords.get(i + 1));
    }
    buffer.patch(0, Instruction.JUMP + buffer.address());
    // STEP 5 shows an empty line below the head.
    buffer.skipDisplayedLine();
  }

  Formal formal(Statement use, Resolver resolver) throws NotationException {
    String name = use.getOperand().getText();
    Optional<Formal> formal = resolver.parameter(use).map(formals::get);
    if (formal.isPresent()) {
      return formal.get();
    }
    if (Names.isMentioned(block.getUnreadable(), name)) {
      return new Formal(1, null);
    }
    if (!block.getType().isFunction()) {
      throw new NotationException(
          Message.of("formal-outside-function", "formal operands are allowed in an FB or FX only"));
    }
    throw new NotationException(
        Message.of(
            "unknown-parameter",
            "%s is not a parameter of this block; declared are: %s",
            name,
            formals.isEmpty() ? "none" : String.join(", ", declared.names())));
  }
}
