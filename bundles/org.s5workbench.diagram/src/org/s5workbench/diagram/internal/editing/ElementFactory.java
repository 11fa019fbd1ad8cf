package org.s5workbench.diagram.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Insert;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.NewOutput;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Value;
import org.s5workbench.model.AbsoluteOperand;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.ProgramModel;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/** Makes the statements and elements that an edit adds, from operands as the user types them. */
public final class ElementFactory {
  private static final CodeLine NOWHERE = new CodeLine(CodeLine.Kind.STATEMENT, 0, 0, 0);
  private static final S5Factory MODEL = S5Factory.eINSTANCE;

  private final CompiledBlock block;
  private final ProgramModel model;
  private final Mnemonics mnemonics;
  private final Resolver resolver;

  public ElementFactory(Program program, CompiledBlock block) {
    this.block = block;
    model = ProgramModel.of(program);
    mnemonics = block.source().mnemonics();
    resolver = model.resolver(mnemonics);
  }

  public static Action scan(boolean isAnd, boolean negated) {
    if (isAnd) {
      return negated ? Action.AND_NOT : Action.AND;
    }
    return negated ? Action.OR_NOT : Action.OR;
  }

  /** The statement with another action, and its operand as it is written. */
  public BlockLine keeping(BlockLine old, Action action) {
    return make(
        old.code(), action, (Statement) old.object(), old.operand(), old.absolute(), old.type());
  }

  /** The line with another operand. For an actual parameter, only that operand is used. */
  public BlockLine withOperand(BlockLine old, String operand) throws EditRefused {
    if (old.isActual()) {
      return statement(Action.LOAD, operand);
    }
    BlockLine changed = statement(FormalActions.plain(old), operand);
    if (old.isOnTimer() != changed.isOnTimer() || old.isOnCounter() != changed.isOnCounter()) {
      if (old.has(Effect.USES_EDGE) || old.takesValue() || changed.takesValue()) {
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
          load(compare.left()), load(compare.right()), plain(compare.comparison()));
    }
    throw new EditRefused("Only a contact or a comparator can stand here.");
  }

  public Output output(NewOutput output) throws EditRefused {
    Action action = output.action();
    boolean bare = OperationTable.find(action, new OperandShape.Fixed("")).isPresent();
    BlockLine s = bare ? plain(action) : statement(action, output.operand());
    if (action.isCall()) {
      return call(s, output.arguments());
    }
    boolean loads = action == Action.TRANSFER || s.takesValue();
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
    BlockLine head = pins.get(0).coil().statement();
    if (!head.isOnTimerOrCounter()) {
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
  String operandOf(BlockLine s) {
    return Resolver.operandOf(s.object()) instanceof SymbolicOperand
        ? Spelling.symbol(s.symbol())
        : s.operand();
  }

  /** A statement without an operand. */
  BlockLine plain(Action action) {
    return make(NOWHERE, action, MODEL.createStatement(), "", Optional.empty(), Optional.empty());
  }

  BlockLine nop() {
    Statement nop = MODEL.createStatement();
    nop.setOperand(MODEL.createAbsoluteOperand());
    nop.getOperand().setText("0");
    return make(NOWHERE, Action.NO_OPERATION, nop, "0", Optional.empty(), Optional.empty());
  }

  BlockLine statement(Action action, String typed) throws EditRefused {
    Statement object = parse(typed);
    OperandText operand = object.getOperand();
    Optional<Operand> absolute = resolver.address(operand);
    Optional<ParameterType> type = Optional.empty();
    if (operand instanceof AbsoluteOperand) {
      // Also one that is out of range, so that the assembler gets to say what is wrong with it.
      absolute = Operand.scan(operand.getText(), mnemonics);
      absolute.ifPresent(one -> operand.setText(one.format(mnemonics)));
    } else if (operand instanceof LocalOperand) {
      var formals = resolver.parameters((CodeBlock) model.block(block));
      type = formals.find(operand.getText()).flatMap(one -> Resolver.typeOf(one, mnemonics));
    }
    String shown = operand instanceof AbsoluteOperand ? operand.getText() : typed.strip();
    Action fitted = type.map(formal -> FormalActions.fitted(action, formal)).orElse(action);
    return make(NOWHERE, fitted, object, shown, absolute, type);
  }

  /** Reads the operand as that of a statement, which may be of any kind. */
  private Statement parse(String typed) throws EditRefused {
    var listing = new ListingModel(new Source("", "FB 0\n:L " + typed, mnemonics), model);
    if (!(listing.objectAt(2).orElse(null) instanceof Statement statement)) {
      throw new EditRefused("The operand cannot be read.");
    } else if (typed.chars().anyMatch(Character::isISOControl) || statement.getComment() != null) {
      throw new EditRefused("An operand cannot hold a comment or a line break.");
    } else if (statement.getOperand() == null) {
      throw new EditRefused("The operand is missing.");
    }
    return statement;
  }

  private Value load(String operand) throws EditRefused {
    return new Value(List.of(), statement(Action.LOAD, operand));
  }

  private Output call(BlockLine s, List<String> arguments) throws EditRefused {
    Optional<FunctionHead> head = s.absolute().flatMap(Operand::block).flatMap(resolver::head);
    List<FunctionHead.Parameter> formals = head.map(FunctionHead::parameters).orElse(List.of());
    if (formals.size() != arguments.size()) {
      throw new EditRefused(
          s.operand() + " takes " + Message.count(formals.size(), "parameter") + ".");
    }
    var call = (Statement) s.object();
    String name = head.map(FunctionHead::name).orElse("");
    if (!name.isEmpty()) {
      // STEP 5 shows a function block's name below a call.
      call.setCalleeName(MODEL.createBlockName());
      call.getCalleeName().setText(name);
    }
    for (int i = 0; i < formals.size(); i++) {
      ActualParameter actual = MODEL.createActualParameter();
      actual.setName(formals.get(i).name());
      actual.setOperand(parse(arguments.get(i)).getOperand());
      call.getActuals().add(actual);
    }
    return new Output.Call(s, name, List.of());
  }

  private BlockLine make(
      CodeLine code,
      Action action,
      Statement object,
      String operand,
      Optional<Operand> absolute,
      Optional<ParameterType> type) {
    var instruction = new Instruction(OperationTable.of(action).get(0), 0);
    var step = new Step(-1, code, 0, instruction, false, List.of());
    return new BlockLine(
        step, code, object, null, action.mnemonic(mnemonics), operand, "", absolute, type);
  }
}
