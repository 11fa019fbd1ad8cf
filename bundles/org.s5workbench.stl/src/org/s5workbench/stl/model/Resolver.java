package org.s5workbench.stl.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.s5workbench.model.AbsoluteOperand;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.DataRow;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.Segment;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;

/**
 * Says what the names and operands in a listing's model stand for. The assembler, the references of
 * the model and the editor's services all ask here. It takes faulty and unfinished lines too. It
 * remembers the names that it has seen, so take a new one when the model has changed. Not
 * thread-safe.
 */
public final class Resolver {
  private final CpuProfile cpu;
  private final CodePage codePage;
  private final Symbols symbols;
  private final Mnemonics mnemonics;
  private final Function<BlockId, Optional<FunctionHead>> heads;
  private final Map<Segment, NameIndex<Statement>> labels = new HashMap<>();
  private final Map<CodeBlock, NameIndex<FormalParameter>> parameters = new HashMap<>();
  private final Map<Segment, Set<Statement>> placeholders = new HashMap<>();

  /**
   * @param heads gives the head of a function block, of the program or of the CPU
   */
  public Resolver(
      CpuProfile cpu,
      CodePage codePage,
      Symbols symbols,
      Mnemonics mnemonics,
      Function<BlockId, Optional<FunctionHead>> heads) {
    this.cpu = cpu;
    this.codePage = codePage;
    this.symbols = symbols;
    this.mnemonics = mnemonics;
    this.heads = heads;
  }

  public static Resolver of(Program program, Mnemonics mnemonics) {
    return new Resolver(
        program.cpu(),
        program.text().codePage(),
        program.symbols(),
        mnemonics,
        id ->
            program
                .block(id)
                .map(CompiledBlock::head)
                .orElseGet(() -> program.cpu().integralHead(id)));
  }

  public Mnemonics mnemonics() {
    return mnemonics;
  }

  public Optional<FunctionHead> head(BlockId id) {
    return heads.apply(id);
  }

  /** Empty if its number is out of range. */
  public static Optional<BlockId> idOf(Block block) {
    return block.getType() == null || block.getNumber() >> Byte.SIZE != 0
        ? Optional.empty()
        : Optional.of(new BlockId(block.getType(), block.getNumber()));
  }

  /**
   * The operand of a statement or actual parameter; null for any other line, and if it has none.
   */
  public static OperandText operandOf(EObject line) {
    return line instanceof Statement statement
        ? statement.getOperand()
        : line instanceof ActualParameter actual ? actual.getOperand() : null;
  }

  public static boolean isRaw(EObject line) {
    return line instanceof Statement statement
        && Spelling.RAW_WORDS.equalsIgnoreCase(statement.getOperation());
  }

  /** The operations that are written with a statement's mnemonic. */
  public List<Operation> operations(Statement statement) {
    return OperationTable.withMnemonic(mnemonic(statement), mnemonics);
  }

  /** In today's spelling, as far as a formal operand needs that. */
  public String mnemonic(Statement statement) {
    String written = Objects.requireNonNullElse(statement.getOperation(), "");
    return statement.getOperand() instanceof LocalOperand
        ? OldSpellings.formalMnemonic(written, mnemonics, cpu)
        : written;
  }

  /** Reads a statement that holds no name. */
  public Instruction absolute(Statement statement) throws NotationException {
    String text =
        statement.getOperand() == null
            ? mnemonic(statement)
            : mnemonic(statement) + " " + statement.getOperand().getText();
    try {
      return Instruction.parse(text, mnemonics, codePage);
    } catch (NotationException e) {
      return Instruction.parse(
          OldSpellings.statement(text, mnemonics).orElseThrow(() -> e), mnemonics, codePage);
    }
  }

  /** The statement, if it is sound and holds no name. */
  public Optional<Instruction> instruction(Statement statement) {
    OperandText operand = statement.getOperand();
    return operand == null || operand instanceof AbsoluteOperand
        ? attempt(() -> absolute(statement))
        : Optional.empty();
  }

  /** The constant of a statement, actual parameter or data row. */
  public Optional<Constant> constant(EObject line) {
    String text =
        line instanceof DataRow row
            ? row.getFormat() + row.getValue()
            : operandOf(line) instanceof AbsoluteOperand operand && !isRaw(line)
                ? operand.getText()
                : null;
    return text == null
        ? Optional.empty()
        : attempt(() -> Constant.parse(text, mnemonics, codePage));
  }

  /**
   * The address or block that an operand names, also if its statement cannot take it. It may be
   * null.
   */
  public Optional<Operand> address(OperandText operand) {
    if (operand instanceof SymbolicOperand) {
      return symbols.named(operand.getText()).map(Symbols.Entry::operand);
    } else if (!(operand instanceof AbsoluteOperand)
        || operand.getText() == null
        || isRaw(operand.eContainer())) {
      return Optional.empty();
    }
    Optional<Operand> written =
        Operand.scan(operand.getText(), mnemonics)
            .flatMap(shape -> attempt(() -> Operand.parse(operand.getText(), mnemonics)));
    if (operand.eContainer() instanceof ActualParameter actual) {
      return written.map(
          found ->
              found.area().bits() > 0 || isLenient(actual)
                  ? found
                  : formal(actual)
                      .map(formal -> OldSpellings.actual(found, formal.type()))
                      .orElse(found));
    }
    return written.isPresent() && operand.eContainer() instanceof Statement statement
        ? instruction(statement).map(Instruction::operand).orElse(written)
        : written;
  }

  /** Such a block came from machine code, so it has no old spellings. */
  private static boolean isLenient(EObject line) {
    CodeBlock block = EcoreUtil2.getContainerOfType(line, CodeBlock.class);
    return block != null
        && block.getDirectives().stream()
            .anyMatch(directive -> Spelling.CHECK.equals(directive.getKeyword()));
  }

  /** The symbol that is written, or else that of the address; a placeholder's address has none. */
  public Optional<Symbols.Entry> symbol(OperandText operand) {
    if (operand instanceof SymbolicOperand) {
      return symbols.named(operand.getText());
    }
    return address(operand)
        .filter(address -> !isPlaceholder(operand.eContainer()))
        .flatMap(symbols::of);
  }

  /** The block that is called, opened or passed, unless DO chooses it. */
  public Optional<BlockId> block(OperandText operand) {
    return address(operand)
        .flatMap(Operand::block)
        .filter(id -> !isPlaceholder(operand.eContainer()));
  }

  /** The block that a call names, even after DO. */
  public Optional<BlockId> callee(Statement call) {
    return operations(call).stream().anyMatch(operation -> operation.action().isCall())
        ? address(call.getOperand()).flatMap(Operand::block)
        : Optional.empty();
  }

  /** Whether it follows DO DW or DO FW, so that its operand is not the one that is used. */
  public boolean isPlaceholder(EObject line) {
    return line.eContainer() instanceof Segment segment
        && placeholders.computeIfAbsent(segment, this::placeholdersIn).contains(line);
  }

  private Set<Statement> placeholdersIn(Segment segment) {
    Set<Statement> found = new HashSet<>();
    List<Statement> statements = segment.getStatements();
    String process = Action.PROCESS.mnemonic(mnemonics);
    for (int index = 1; index < statements.size(); index++) {
      Statement before = statements.get(index - 1);
      if (process.equalsIgnoreCase(before.getOperation())
          && address(before.getOperand())
              .flatMap(word -> OperationTable.instruction(Action.PROCESS, word))
              .filter(Instruction::indexesNext)
              .isPresent()) {
        found.add(statements.get(index));
      }
    }
    return found;
  }

  public boolean isJump(Statement statement) {
    return operations(statement).stream()
        .anyMatch(operation -> operation.shape() instanceof OperandShape.Label);
  }

  /** A label holds within its segment. */
  public NameIndex<Statement> labels(Segment segment) {
    return labels.computeIfAbsent(
        segment, key -> NameIndex.of(segment.getStatements(), Statement::getLabel));
  }

  /** Where a jump leads. */
  public Optional<Statement> target(Statement jump) {
    return jump.getOperand() instanceof LocalOperand label
            && isJump(jump)
            && jump.eContainer() instanceof Segment segment
        ? labels(segment).find(label.getText())
        : Optional.empty();
  }

  public NameIndex<FormalParameter> parameters(CodeBlock block) {
    return parameters.computeIfAbsent(
        block, key -> NameIndex.of(block.getParameters(), FormalParameter::getName));
  }

  /** The declaration of a statement's formal operand. */
  public Optional<FormalParameter> parameter(Statement statement) {
    CodeBlock block = EcoreUtil2.getContainerOfType(statement, CodeBlock.class);
    return statement.getOperand() instanceof LocalOperand formal
            && block != null
            && !isJump(statement)
        ? parameters(block).find(formal.getText())
        : Optional.empty();
  }

  /** Empty if the declaration is faulty. */
  public static Optional<ParameterType> typeOf(FormalParameter parameter, Mnemonics mnemonics) {
    return ParameterType.ofText(
        Spelling.withoutPrompts(Objects.requireNonNullElse(parameter.getType(), "")), mnemonics);
  }

  /** The head that the actual parameters of a call are held to. */
  public Optional<FunctionHead> head(Statement call) {
    return callee(call).filter(id -> !isPlaceholder(call)).flatMap(heads);
  }

  /** The parameter of the called block that gets this value. */
  public Optional<FunctionHead.Parameter> formal(ActualParameter actual) {
    return actual.eContainer() instanceof Statement call
        ? head(call)
            .flatMap(head -> formal(head, call.getActuals().indexOf(actual), actual.getName()))
        : Optional.empty();
  }

  /** The parameter in this place of the list if it has that name, and else the one of that name. */
  public static Optional<FunctionHead.Parameter> formal(FunctionHead head, int index, String name) {
    List<FunctionHead.Parameter> formals = head.parameters();
    return index >= 0 && index < formals.size() && formals.get(index).name().equalsIgnoreCase(name)
        ? Optional.of(formals.get(index))
        : NameIndex.of(formals, FunctionHead.Parameter::name).find(name);
  }

  private interface Reading<T> {
    T read() throws NotationException;
  }

  private static <T> Optional<T> attempt(Reading<T> reading) {
    try {
      return Optional.of(reading.read());
    } catch (NotationException faulty) {
      return Optional.empty();
    }
  }
}
