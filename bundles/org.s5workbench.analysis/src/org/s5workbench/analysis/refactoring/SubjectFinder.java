package org.s5workbench.analysis.refactoring;

import java.util.Optional;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.TokenKind;

/** Tells what one line of a block names. */
public record SubjectFinder(Analysis analysis, CompiledBlock block, ListingLine line) {
  public SubjectFinder(Analysis analysis, CompiledBlock block, int line) {
    this(analysis, block, ListingLines.of(block.source()).line(line));
  }

  /** A label or parameter name in front counts if the column is on it, and else the operand. */
  public Optional<Subject> at(int column) {
    Optional<Subject> front = label().or(this::actualParameter);
    boolean inFront =
        line.token(TokenKind.COLON)
            .filter(colon -> column <= line.place(colon).column())
            .isPresent();
    return front
        .filter(found -> inFront)
        .or(this::declaration)
        .or(this::local)
        .or(this::operand)
        .or(this::dataWord)
        .or(() -> front);
  }

  private Optional<Subject> label() {
    return name(TokenKind.LABEL)
        .flatMap(name -> step().map(step -> new Subject.Label(block.id(), step.segment(), name)));
  }

  private Optional<Subject> actualParameter() {
    return name(TokenKind.PARAMETER)
        .flatMap(
            name ->
                step()
                    .map(call -> ListingLines.of(block.source()).line(call.line().line()))
                    .flatMap(this::written)
                    .flatMap(callee -> callee.operand().block())
                    .map(callee -> new Subject.Parameter(callee, name)));
  }

  private Optional<Subject> declaration() {
    return line.token(TokenKind.DECL_KEYWORD)
        .flatMap(keyword -> name(TokenKind.NAME))
        .map(name -> new Subject.Parameter(block.id(), name));
  }

  private Optional<Subject> local() {
    return line.token(TokenKind.LOCAL)
        .map(token -> Written.unquoted(line.text(token).replaceFirst("^=", "").strip()))
        .flatMap(
            name ->
                step()
                    .map(
                        step ->
                            step.isFormal()
                                ? new Subject.Parameter(block.id(), name)
                                : new Subject.Label(block.id(), step.segment(), name)));
  }

  private Optional<Subject> operand() {
    return written(line)
        .map(
            written ->
                new Subject.Global(
                    new Address(dataBlockOf(written.operand()), written.operand()),
                    written.symbol().map(Symbols.Entry::name)));
  }

  private Optional<BlockId> dataBlockOf(Operand operand) {
    return analysis.referencesAt(line.file(), line.number()).stream()
        .filter(reference -> reference.operand().equals(Optional.of(operand)))
        .findFirst()
        .flatMap(reference -> reference.target().dataBlocks().only());
  }

  private Optional<Subject> dataWord() {
    return block.lines().stream()
        .filter(row -> block.id().type().isData() && row.line() == line.number())
        .findFirst()
        .map(row -> Address.of(block.id(), Operand.of(Area.DW, row.address())))
        .map(address -> new Subject.Global(address, Optional.empty()));
  }

  private Optional<Written> written(ListingLine in) {
    return in.operand(block.source().mnemonics(), analysis.program().symbols());
  }

  private Optional<String> name(TokenKind kind) {
    return line.token(kind).map(line::text).map(Written::unquoted);
  }

  /** The statement of the line, or the call that it belongs to. */
  private Optional<Step> step() {
    return block.id().type().isData()
        ? Optional.empty()
        : BlockCode.of(block).steps().stream()
            .filter(step -> step.line().kind() != CodeLine.Kind.IMPLIED_SEGMENT_END)
            .filter(step -> step.line().line() <= line.number())
            .reduce((earlier, later) -> later);
  }
}
