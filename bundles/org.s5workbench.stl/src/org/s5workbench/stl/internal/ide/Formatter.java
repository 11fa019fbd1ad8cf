package org.s5workbench.stl.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Block;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/**
 * Gives a listing the disassembler's layout, line by line. Faulty lines stay as they are. The
 * result is assembled, and dropped unless its machine code and notes are the same.
 */
public final class Formatter {
  private final EditedPart part;
  private final Mnemonics mnemonics;

  private Formatter(EditedPart part) {
    this.part = part;
    mnemonics = part.scope().mnemonics();
  }

  /** An edit for each line that changes, among those that touch this range. */
  public static List<Edit> edits(ScannedListing listing, Scope scope, int start, int end) {
    Program before = compile(scope, listing.text());
    if (before.blocks().isEmpty()) {
      // A listing beyond the limits gives no code, so nothing could be proven.
      return List.of();
    }
    Set<Integer> faulty =
        Stream.concat(before.problems().stream(), scope.problemsOf(listing).stream())
            .filter(
                problem -> problem.isError() && problem.code() != Problem.Code.MISSING_BLOCK_END)
            .map(problem -> problem.line() - 1)
            .collect(Collectors.toSet());
    List<Edit> edits = new ArrayList<>();
    EditedPart.blocks(listing, scope)
        .forEach(
            part ->
                part.objects()
                    .forEach(
                        object -> {
                          ListingLine line = part.lineOf(object);
                          if (line.end() >= start
                              && line.start() < end
                              && !faulty.contains(line.index())) {
                            new Formatter(part)
                                .line(line, object)
                                .filter(text -> !text.equals(line.text()))
                                .ifPresent(
                                    text -> edits.add(new Edit(line.start(), line.end(), text)));
                          }
                        }));
    return edits.isEmpty()
            || stored(before).equals(stored(compile(scope, Edit.apply(listing.text(), edits))))
        ? edits
        : List.of();
  }

  private static Program compile(Scope scope, String text) {
    Program around = scope.program();
    return new StlCompiler()
        .compile(
            new ProgramText(around.cpu(), around.text().codePage())
                .with(around.symbols())
                .plus(List.of(new Source("", Lines.withLineFeeds(text), scope.mnemonics()))));
  }

  private static List<AnnotatedBlock> stored(Program program) {
    return program.blocks().stream()
        .map(block -> new AnnotatedBlock(block.binary(), block.notes()))
        .toList();
  }

  private Optional<String> line(ListingLine line, EObject object) {
    Optional<String> comment = line.token(TokenKind.COMMENT, TokenKind.REMARK).map(line::text);
    return line.tokens().stream()
        .filter(token -> token.kind() != TokenKind.SEGMENT_START)
        .findFirst()
        .map(first -> code(line, first, object))
        .map(String::stripTrailing)
        .map(code -> comment.map(it -> Layout.commented(code, it)).orElse(code));
  }

  /** Null for a line that has no layout. */
  private String code(ListingLine line, Token first, EObject object) {
    String keyword = upperCase(line.text(first));
    String name = text(line, TokenKind.NAME);
    return switch (first.kind()) {
      case CODE_BLOCK, DATA_BLOCK -> keyword + " " + line.value(TokenKind.NUMBER);
      case KEYWORD -> keyword + ": " + text(line, TokenKind.TEXT);
      case SEGMENT_KEYWORD ->
          (keyword + " " + line.value(TokenKind.NUMBER)).strip()
              + " "
              + text(line, TokenKind.TITLE);
      case NAME_KEYWORD ->
          object.eContainer() instanceof Block ? "NAME: " + name : Layout.parameter("NAME", name);
      case DECL_KEYWORD ->
          Resolver.typeOf((FormalParameter) object, mnemonics)
              .map(type -> Layout.declaration(name, type.text(mnemonics)))
              .orElse(null);
      case NUMBER ->
          Layout.row(
              line.value(first),
              upperCase(text(line, TokenKind.FORMAT)),
              text(line, TokenKind.OPERAND));
      case PARAMETER -> Layout.parameter(line.text(first), operand(line));
      case LABEL, COLON -> statement(line);
      default -> null;
    };
  }

  private String statement(ListingLine line) {
    String label = text(line, TokenKind.LABEL);
    return part.instruction(part.objectAt(line))
        .filter(
            instruction ->
                !line.value(TokenKind.OPERATION).equals(Spelling.SEGMENT_END)
                    && !isFloatingPoint(line))
        .map(
            it ->
                Layout.statement(
                    label,
                    it.action().mnemonic(mnemonics),
                    it.formatOperand(mnemonics, codePage())))
        .orElseGet(
            () ->
                Layout.statement(label, upperCase(text(line, TokenKind.OPERATION)), operand(line)));
  }

  private String operand(ListingLine line) {
    if (line.has(TokenKind.SYMBOL, TokenKind.LOCAL) || isFloatingPoint(line)) {
      return text(line, TokenKind.SYMBOL, TokenKind.LOCAL, TokenKind.OPERAND);
    }
    return part.resolver()
        .constant(part.objectAt(line))
        .map(constant -> constant.format(mnemonics, codePage()))
        .or(() -> part.address(part.objectAt(line)).map(operand -> operand.format(mnemonics)))
        .orElse(text(line, TokenKind.OPERAND));
  }

  /** Whoever wrote KG 0.1 would not know it again in STEP 5's spelling. */
  private boolean isFloatingPoint(ListingLine line) {
    return part.resolver()
        .constant(part.objectAt(line))
        .filter(constant -> constant.format() == ConstantFormat.KG)
        .isPresent();
  }

  private CodePage codePage() {
    return part.scope().program().text().codePage();
  }

  private static String text(ListingLine line, TokenKind... kinds) {
    return line.token(kinds).map(line::text).orElse("");
  }

  private static String upperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
