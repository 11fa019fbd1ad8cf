package org.s5workbench.stl.internal.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.util.TextRegion;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/** Proposes operands: local names first, then blocks and areas, then symbols. */
final class OperandCompletion {
  private final EditedPart part;
  private final ScannedListing listing;
  private final Scope scope;
  private final Mnemonics mnemonics;
  private final ListingLine line;
  private final Proposals proposals;
  private boolean isCall;

  OperandCompletion(EditedPart part, ListingLine line, Proposals proposals) {
    this.part = part;
    listing = part.listing();
    scope = part.scope();
    this.proposals = proposals;
    mnemonics = scope.mnemonics();
    this.line = line;
  }

  Proposals of(List<Operation> operations) {
    isCall = operations.stream().anyMatch(operation -> operation.action().isCall());
    List<OperandShape.Address> addresses = new ArrayList<>();
    for (Operation operation : operations) {
      OperandShape shape = operation.shape();
      if (shape instanceof OperandShape.Label) {
        labels();
      } else if (shape instanceof OperandShape.Formal) {
        formals(operation.action());
      } else if (shape instanceof OperandShape.Address address) {
        addresses.add(address);
      }
    }
    addresses.forEach(this::area);
    operations.forEach(this::constant);
    symbols(addresses);
    return proposals;
  }

  Proposals actualFor(ParameterType type) {
    type.constantFormat().ifPresent(this::format);
    List<OperandShape.Address> addresses =
        type.areas().stream()
            .map(area -> new OperandShape.Address(area, area.bits() == 1))
            .toList();
    addresses.forEach(this::area);
    symbols(addresses);
    return proposals;
  }

  private void labels() {
    part.labelsAround(part.objectAt(line)).stream()
        .filter(other -> part.parameterAt(other).isEmpty())
        .sorted(Comparator.comparing(Statement::getLabel))
        .forEach(
            other ->
                proposals.add(
                    Completion.LABEL,
                    local(other.getLabel()),
                    "line " + (part.lineOf(other).index() + 1)));
  }

  private void formals(Action action) {
    // Sorted, so that a name that is typed in full comes before those that it is the start of.
    List<FormalParameter> declarations = new ArrayList<>(part.declarations());
    declarations.sort(Comparator.comparing(FormalParameter::getName));
    for (FormalParameter declaration : declarations) {
      Resolver.typeOf(declaration, mnemonics)
          .filter(type -> type.suits(action))
          .ifPresent(
              type ->
                  proposals.add(
                      Completion.PARAMETER,
                      local(declaration.getName()),
                      type.text(mnemonics)
                          + "  "
                          + Objects.toString(declaration.getComment(), "")));
    }
  }

  private static String local(String name) {
    return "=" + Spelling.name(name);
  }

  private void constant(Operation operation) {
    String prefix = operation.operandPrefix(mnemonics);
    if (operation.shape() instanceof OperandShape.Literal literal) {
      format(literal.format());
    } else if (operation.shape() instanceof OperandShape.Fixed && !prefix.isEmpty()) {
      proposals.add(Completion.OPERAND, prefix, operation.action().help());
    } else if (operation.shape() instanceof OperandShape.Offset && !prefix.isEmpty()) {
      proposals.add(Completion.OPERAND, prefix + " ", operation.action().help());
    }
  }

  private void format(ConstantFormat format) {
    proposals.add(
        Completion.OPERAND, format.letters(mnemonics) + " ", "constant, " + format.allowed());
  }

  private void area(OperandShape.Address address) {
    Area area = address.area();
    Range range = scope.cpu().range(area).orElse(null);
    if (range == null) {
      return;
    }
    List<BlockId> blocks =
        Stream.concat(
                scope.program().blocks().stream().map(CompiledBlock::id),
                scope.cpu().integralBlocks().stream())
            .filter(id -> id.type().area() == area && range.contains(id.number()))
            .sorted()
            .toList();
    for (BlockId id : blocks) {
      proposals
          .add(Completion.BLOCK, id.toString(), Descriptions.nameOf(id, scope))
          .ifPresent(entry -> addParameterList(entry, id));
    }
    if (blocks.isEmpty()) {
      String addresses =
          new Operand(area, 0, address.hasBit() ? 0 : Operand.NO_BIT).describe(range, mnemonics);
      proposals.add(
          Completion.OPERAND, area.letters(mnemonics) + " ", area.description() + ", " + addresses);
    }
  }

  private void symbols(List<OperandShape.Address> addresses) {
    scope.program().symbols().entries().stream()
        .filter(symbol -> !symbol.name().isEmpty() && fits(symbol.operand(), addresses))
        .sorted(Comparator.comparing(Symbols.Entry::name, String.CASE_INSENSITIVE_ORDER))
        .forEach(this::symbol);
  }

  private boolean fits(Operand operand, List<OperandShape.Address> addresses) {
    return addresses.contains(new OperandShape.Address(operand.area(), operand.hasBit()))
        && scope
            .cpu()
            .range(operand.area())
            .filter(range -> range.contains(operand.address()))
            .isPresent();
  }

  private void symbol(Symbols.Entry symbol) {
    proposals
        .add(
            Completion.SYMBOL,
            Spelling.symbol(symbol.name()),
            symbol.operand().format(mnemonics) + "  " + symbol.comment())
        .ifPresent(entry -> symbol.operand().block().ifPresent(id -> addParameterList(entry, id)));
  }

  /** The list goes below the call, so that the call keeps its comment. */
  private void addParameterList(ContentAssistEntry entry, BlockId callee) {
    FunctionHead head = scope.head(callee).orElse(null);
    if (!isCall || head == null || hasParameterList()) {
      return;
    }
    int column = line.token(TokenKind.COLON).orElseThrow().start() - line.start();
    int start = line.end() + entry.getProposal().length() - proposals.typed().length();
    var list = new StringBuilder(listing.lineBreak());
    list.append(LineLayout.label("NAME", column)).append(Spelling.text(head.name()));
    for (FunctionHead.Parameter parameter : head.parameters()) {
      list.append(listing.lineBreak())
          .append(LineLayout.label(Spelling.name(parameter.name()), column));
      parameter
          .type()
          .constantFormat()
          .ifPresent(format -> list.append(format.letters(mnemonics)).append(' '));
      entry.getEditPositions().add(new TextRegion(start + list.length(), 0));
    }
    entry.getTextReplacements().add(new ReplaceRegion(line.end(), 0, list.toString()));
    entry.setEscapePosition(start + list.length());
  }

  private boolean hasParameterList() {
    return listing.lines().stream()
        .skip(line.index() + 1L)
        .limit(1)
        .anyMatch(next -> next.has(TokenKind.NAME_KEYWORD, TokenKind.PARAMETER));
  }
}
