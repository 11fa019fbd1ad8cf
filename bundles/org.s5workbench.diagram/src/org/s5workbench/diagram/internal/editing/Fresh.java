package org.s5workbench.diagram.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Insert;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.NewOutput;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Statement;
import org.s5workbench.diagram.Value;
import org.s5workbench.diagram.internal.reading.Kinds;
import org.s5workbench.diagram.internal.reading.Listing;
import org.s5workbench.diagram.internal.reading.StatementReader;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.Spelling;

/** Statements and elements that are not in the listing yet. Their line number is 0. */
public final class Fresh {
  private static final CodeLine NOWHERE = new CodeLine(CodeLine.Kind.STATEMENT, 0, 0, 0);

  private final Program program;
  private final CompiledBlock block;

  public Fresh(Program program, CompiledBlock block) {
    this.program = program;
    this.block = block;
  }

  public static Action scan(boolean isAnd, boolean negated) {
    if (isAnd) {
      return negated ? Action.AND_NOT : Action.AND;
    }
    return negated ? Action.OR_NOT : Action.OR;
  }

  static boolean is(Statement s) {
    return s.line() == 0;
  }

  /** The statement with another action, and its operand as it is written. */
  public Statement keeping(Statement old, Action action) {
    return make(old.code(), action, "", old.absolute(), old.type());
  }

  public Statement withOperand(Statement old, String operand) throws EditRefused {
    if (Kinds.isActual(old)) {
      return actual(old.mnemonic(), operand);
    }
    Statement changed = statement(FormalActions.plain(old), operand);
    if (old.isOnTimer() != changed.isOnTimer() || old.isOnCounter() != changed.isOnCounter()) {
      if (old.has(Effect.USES_EDGE) || Kinds.takesValue(old) || Kinds.takesValue(changed)) {
        throw new EditRefused(
            changed.operand() + " is another kind of operand than " + old.operand() + ".");
      }
    }
    return changed;
  }

  public Logic leaf(Insert what) throws EditRefused {
    if (what instanceof Insert.Contact contact) {
      return new Logic.Contact(statement(scan(true, contact.negated()), contact.operand()));
    } else if (what instanceof Insert.Comparator compare
        && compare.comparison().effect() == Effect.COMPARISON) {
      return new Logic.Compare(
          load(compare.left()), load(compare.right()), plain(compare.comparison(), ""));
    }
    throw new EditRefused("Only a contact or a comparator can stand here.");
  }

  public Output output(NewOutput output) throws EditRefused {
    Action action = output.action();
    boolean bare = OperationTable.find(action, new OperandShape.Fixed("")).isPresent();
    Statement s = bare ? plain(action, "") : statement(action, output.operand());
    if (action.isCall()) {
      return call(s, output.arguments());
    }
    boolean loads = action == Action.TRANSFER || Kinds.takesValue(s);
    if (loads && output.arguments().size() != 1) {
      throw new EditRefused(s.mnemonic() + " " + s.operand() + " needs a value.");
    }
    Optional<Value> value = loads ? Optional.of(load(output.arguments().get(0))) : Optional.empty();
    return action == Action.TRANSFER
        ? new Output.Transfer(value.orElseThrow(), List.of(s))
        : new Output.Coil(value, s);
  }

  /** A box or connector behind this logic. */
  Logic behind(Logic input, Insert what) throws EditRefused {
    if (what instanceof Insert.Connector connector) {
      return new Logic.Connector(
          input,
          statement(Action.ASSIGN, connector.flag()),
          statement(Action.AND, connector.flag()));
    }
    var box = (Insert.Box) what;
    List<Logic.Pin> pins =
        new ArrayList<>(List.of(pin(input, box.first(), box.operand(), box.second())));
    Statement head = pins.get(0).coil().statement();
    if (!head.isOnTimer() && !head.isOnCounter()) {
      Action other = box.first() == Action.SET ? Action.RESET : Action.SET;
      pins.add(pin(leaf(new Insert.Contact(box.second(), false)), other, box.operand(), ""));
    }
    return new Logic.Box(pins, List.of(), Optional.of(statement(Action.AND, box.operand())));
  }

  Logic.Pin pin(Logic input, Action action, String operand, String value) throws EditRefused {
    if (output(new NewOutput(action, operand, List.of(value))) instanceof Output.Coil coil
        && coil.statement().has(Effect.USES_RLO, Effect.USES_EDGE)) {
      return new Logic.Pin(input, coil);
    }
    throw new EditRefused("A box has no such input.");
  }

  /** The operand of a statement in the listing, as a new statement would write it. */
  String operandOf(Statement s) {
    return new Listing(block).line(s.line()).hasSymbol()
        ? Spelling.symbol(s.symbol())
        : s.operand();
  }

  Statement plain(Action action, String operand) {
    return make(NOWHERE, action, operand, Optional.empty(), Optional.empty());
  }

  Statement statement(Action action, String written) throws EditRefused {
    String operand = checked(written);
    Optional<Operand> absolute =
        operand.startsWith("-")
            ? program
                .symbols()
                .named(Quoted.unquote(operand.substring(1)).orElse(operand.substring(1)))
                .map(Symbols.Entry::operand)
            : Operand.scan(operand, block.source().mnemonics());
    Optional<ParameterType> type =
        block.head().stream()
            .flatMap(head -> head.parameters().stream())
            .filter(formal -> operand.equalsIgnoreCase("=" + formal.name()))
            .map(FunctionHead.Parameter::type)
            .findFirst();
    String tidy =
        absolute
            .filter(one -> !operand.startsWith("-"))
            .map(one -> one.format(block.source().mnemonics()))
            .orElse(operand);
    return make(
        NOWHERE,
        type.map(formal -> FormalActions.fitted(action, formal)).orElse(action),
        tidy,
        absolute,
        type);
  }

  private Value load(String operand) throws EditRefused {
    return new Value(List.of(), statement(Action.LOAD, operand));
  }

  private Output call(Statement s, List<String> arguments) throws EditRefused {
    Optional<FunctionHead> head = StatementReader.callee(program, s);
    List<FunctionHead.Parameter> formals = head.map(FunctionHead::parameters).orElse(List.of());
    if (formals.size() != arguments.size()) {
      throw new EditRefused(s.operand() + " takes " + formals.size() + " parameters.");
    }
    List<Statement> actuals = new ArrayList<>();
    for (FunctionHead.Parameter formal : formals) {
      actuals.add(actual(formal.name(), arguments.get(actuals.size())));
    }
    return new Output.Call(s, head.map(FunctionHead::name).orElse(""), actuals);
  }

  private static Statement actual(String name, String operand) throws EditRefused {
    return new Statement(
        new CodeLine(CodeLine.Kind.ACTUAL_PARAMETER, 0, 0, 0),
        Optional.empty(),
        "",
        name,
        checked(operand),
        "",
        Optional.empty(),
        Optional.empty(),
        "",
        List.of(),
        "");
  }

  private Statement make(
      CodeLine code,
      Action action,
      String operand,
      Optional<Operand> absolute,
      Optional<ParameterType> type) {
    var instruction = new Instruction(OperationTable.of(action).get(0), 0);
    return new Statement(
        code,
        Optional.of(instruction),
        "",
        action.mnemonic(block.source().mnemonics()),
        operand,
        "",
        absolute,
        type,
        "",
        List.of(),
        "");
  }

  private static String checked(String operand) throws EditRefused {
    if (operand.isBlank()) {
      throw new EditRefused("The operand is missing.");
    }
    if (operand.chars().anyMatch(Character::isISOControl)
        || operand.replaceAll("'[^']*'", "").contains(";")) {
      throw new EditRefused("An operand cannot hold a comment or a line break.");
    }
    return operand.strip();
  }
}
