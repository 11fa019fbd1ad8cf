package org.s5workbench.analysis.refactoring;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.Spelling;

/** Renames a label or a formal parameter. The assembler judges the new name. */
record LocalRenaming(Draft draft, BlockId id, String newName) {
  void label(int segment, String name) {
    CompiledBlock block = block().orElse(null);
    if (block == null) {
      return;
    }
    BlockCode code = BlockCode.of(block);
    List<Step> steps =
        code.steps().stream()
            .filter(
                step ->
                    step.segment() == segment
                        && step.line().kind() != CodeLine.Kind.IMPLIED_SEGMENT_END)
            .toList();
    Optional<Step> labelled = find(steps, step -> label(line(block, step.line())), name);
    if (labelled.isEmpty()) {
      draft.refuse(
          block.source().name(), "segment %d of %s has no label %s".formatted(segment, id, name));
      return;
    }
    replace(line(block, labelled.get().line()), TokenKind.LABEL);
    steps.stream()
        .filter(step -> code.flow().target(step) == labelled.get().index())
        .forEach(step -> replace(line(block, step.line()), TokenKind.LOCAL));
  }

  private static String label(ListingLine line) {
    return line.token(TokenKind.LABEL).map(line::text).map(Written::unquoted).orElse(null);
  }

  void parameter(String name) {
    CompiledBlock block = block().orElse(null);
    if (block == null) {
      return;
    }
    List<FunctionHead.Parameter> formals =
        block.head().map(FunctionHead::parameters).orElse(List.of());
    int index = find(formals, FunctionHead.Parameter::name, name).map(formals::indexOf).orElse(-1);
    if (index < 0) {
      draft.refuse(block.source().name(), "%s has no parameter %s".formatted(id, name));
      return;
    }
    CodeLine declaration = block.lines().get(1 + index);
    replace(line(block, declaration), TokenKind.NAME);
    draft.proof().expects(id, declaration, words -> words[0] == formals.get(index).type().code());
    int position = block.head().orElseThrow().position(index);
    BlockCode.of(block).steps().stream()
        .filter(step -> step.isFormal() && step.instruction().value() == position)
        .forEach(step -> replace(line(block, step.line()), TokenKind.LOCAL));
    draft.program().text().sources().forEach(source -> calls(source, index, name));
    for (Source source : draft.texts().testListings()) {
      if (isReplacedIn(source.name())) {
        draft.warn(
            new Place(source.name(), source.firstLine(), 1, 0),
            "this file has an %s of its own, so its calls stay as they are".formatted(id));
      } else {
        calls(source, index, name);
      }
    }
  }

  private boolean isReplacedIn(String file) {
    return draft.texts().testListings().stream()
        .filter(source -> source.name().equals(file))
        .flatMap(source -> Listings.split(source.text()).stream())
        .anyMatch(part -> part.block().equals(id));
  }

  private void calls(Source source, int index, String name) {
    List<ListingLine> lines = ListingLines.of(source).all();
    for (Occurrence call : Occurrence.in(source, draft.program().symbols())) {
      if (call.written().operand().equals(id.operand())
          && !call.placeholder()
          && call.line().token(TokenKind.OPERATION).isPresent()) {
        lines.subList(call.line().number() - source.firstLine() + 1, lines.size()).stream()
            .takeWhile(line -> line.token(TokenKind.OPERATION).isEmpty())
            .filter(line -> line.token(TokenKind.PARAMETER).isPresent())
            .skip(index)
            .findFirst()
            .filter(
                line ->
                    Written.unquoted(line.text(line.token(TokenKind.PARAMETER).orElseThrow()))
                        .equalsIgnoreCase(name))
            .ifPresent(line -> replace(line, TokenKind.PARAMETER));
      }
    }
  }

  /** As the assembler does: the exact name, or else one that differs in letter case. */
  private static <T> Optional<T> find(List<T> all, Function<T, String> nameOf, String name) {
    return all.stream()
        .filter(one -> name.equals(nameOf.apply(one)))
        .findFirst()
        .or(() -> all.stream().filter(one -> name.equalsIgnoreCase(nameOf.apply(one))).findFirst());
  }

  private Optional<CompiledBlock> block() {
    Optional<CompiledBlock> block = draft.program().block(id);
    if (block.isEmpty()) {
      draft.refuse(draft.texts().symbolTable().name(), "the program has no " + id);
    } else if (newName.isBlank() || newName.chars().anyMatch(Character::isISOControl)) {
      draft.refuse(
          block.get().source().name(), "the new name must have 1 to 4 printable characters");
    }
    return block;
  }

  private static ListingLine line(CompiledBlock block, CodeLine line) {
    return ListingLines.of(block.source()).line(line.line());
  }

  private void replace(ListingLine line, TokenKind kind) {
    String text = (kind == TokenKind.LOCAL ? "=" : "") + Spelling.name(newName);
    line.token(kind).ifPresent(token -> draft.add(line.replace(line.place(token), text)));
  }
}
