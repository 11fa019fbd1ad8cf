package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Block;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Resolver;

/** Explains the operation, operand or name at a place in a listing. */
public final class Hovers {
  private final EditedPart part;
  private final EObject object;
  private final Scope scope;
  private final Mnemonics mnemonics;
  private final ListingLine line;
  private final Token token;

  private Hovers(ScannedListing listing, Scope scope, ListingLine line, Token token) {
    part = EditedPart.around(listing, scope, line);
    object = part.objectAt(line);
    this.scope = scope;
    this.line = line;
    this.token = token;
    mnemonics = scope.mnemonics();
  }

  public static Optional<Hover> at(ScannedListing listing, Scope scope, int offset) {
    ListingLine line = listing.lineAt(offset);
    return line.tokenAt(offset).flatMap(token -> new Hovers(listing, scope, line, token).explain());
  }

  private Optional<Hover> explain() {
    return switch (token.kind()) {
      case OPERATION -> operation();
      case SYMBOL, OPERAND, FORMAT ->
          part.address(object)
              .map(this::operand)
              .or(() -> part.resolver().constant(object).map(this::constant));
      case CODE_BLOCK, DATA_BLOCK, NUMBER ->
          part.id().filter(id -> object instanceof Block).map(BlockId::operand).map(this::operand);
      case LOCAL -> formal();
      case PARAMETER, LABEL ->
          part.parameterAt(object).map(formal -> parameter(formal.name(), formal.type(), ""));
      default -> Optional.empty();
    };
  }

  private Optional<Hover> operation() {
    List<Operation> operations = meanings();
    List<Action> actions = operations.stream().map(Operation::action).distinct().toList();
    if (actions.isEmpty()) {
      return Optional.empty();
    }
    String help = actions.stream().map(Action::help).collect(Collectors.joining(" / "));
    return Optional.of(
        hover(
            actions.get(0).mnemonic(mnemonics) + "  " + help,
            Stream.of(
                actions.size() == 1 ? actions.get(0).effect().description() : "",
                MachineFacts.code(part, line),
                operations.size() == 1 ? MachineFacts.time(operations.get(0), scope.cpu()) : "")));
  }

  /** One mnemonic may stand for several operations, which the operand tells apart. */
  private List<Operation> meanings() {
    Optional<Instruction> instruction = part.instruction(object);
    if (instruction.isPresent()) {
      return List.of(instruction.get().operation());
    }
    Optional<OperandShape> address =
        part.address(object)
            .map(operand -> new OperandShape.Address(operand.area(), operand.hasBit()));
    Predicate<Operation> fits =
        Resolver.operandOf(object) instanceof LocalOperand
            ? operation -> operation.operandPrefix(mnemonics).equals("=")
            : operation -> address.equals(Optional.of(operation.shape()));
    List<Operation> fitting = part.operations(object).stream().filter(fits).toList();
    return fitting.isEmpty() ? part.operations(object) : fitting;
  }

  private Hover constant(Constant constant) {
    return hover(
        constant.format(mnemonics, scope.program().text().codePage()),
        PlainUnits.of(constant).stream());
  }

  private Hover operand(Operand operand) {
    Optional<Symbols.Entry> entry =
        part.symbol(object).or(() -> scope.program().symbols().of(operand));
    String symbol =
        entry
            .map(Symbols.Entry::name)
            .filter(name -> !name.isEmpty())
            .map(name -> "  -" + name)
            .orElse("");
    String kind =
        operand.area().description()
            + operand
                .block()
                .filter(scope.cpu().integralBlocks()::contains)
                .map(id -> ", built into the CPU")
                .orElse("");
    String purpose = operand.block().flatMap(scope.cpu()::integralPurpose).orElse("");
    Stream<String> head = operand.block().flatMap(scope::head).stream().flatMap(this::headLines);
    return hover(
        operand.format(mnemonics) + symbol,
        Stream.concat(
            Stream.of(entry.map(Symbols.Entry::comment).orElse(""), kind, purpose), head));
  }

  private Stream<String> headLines(FunctionHead head) {
    return Stream.concat(
        Stream.of("NAME: " + head.name()),
        head.parameters().stream()
            .map(p -> Layout.declaration(p.name(), p.type().text(mnemonics))));
  }

  private Optional<Hover> formal() {
    return part.resolver()
        .parameter((Statement) object)
        .flatMap(
            declaration ->
                Resolver.typeOf(declaration, mnemonics)
                    .map(
                        type ->
                            parameter(
                                declaration.getName(),
                                type,
                                Objects.toString(declaration.getComment(), ""))));
  }

  private Hover parameter(String name, ParameterType type, String comment) {
    String takes = Descriptions.actualsOf(type, scope);
    return hover(
        name + "  " + type.text(mnemonics),
        Stream.of(comment, takes.isEmpty() ? "" : "takes " + takes));
  }

  private Hover hover(String title, Stream<String> details) {
    return new Hover(
        token.start(),
        token.end(),
        title,
        details.map(String::strip).filter(text -> !text.isEmpty()).toList());
  }
}
