package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Block;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Subject;

/**
 * A place that names a subject.
 *
 * @param name as it is written, without hyphen, equals sign or quotes
 */
public record Occurrence(int start, int end, Subject subject, String name, Role role) {
  /** How the subject is named. */
  public enum Role {
    DEFINITION,
    SYMBOL,
    USE
  }

  public static Optional<Occurrence> at(ScannedListing listing, Scope scope, int offset) {
    ListingLine line = listing.lineAt(offset);
    EditedPart part = EditedPart.around(listing, scope, line);
    return in(part, part.objectAt(line))
        .filter(found -> found.start <= offset && offset <= found.end)
        .reduce((earlier, later) -> later);
  }

  /** All in the listing that name the same as the one at this offset. */
  public static List<Occurrence> alike(ScannedListing listing, Scope scope, int offset) {
    return at(listing, scope, offset)
        .map(found -> in(listing, scope, found.subject))
        .orElse(List.of());
  }

  public static List<Occurrence> in(ScannedListing listing, Scope scope, Subject subject) {
    return EditedPart.blocks(listing, scope)
        .flatMap(part -> part.objects().flatMap(object -> in(part, object)))
        .filter(found -> found.subject.equals(subject))
        .toList();
  }

  /** Those in the line of one object, from the left. */
  private static Stream<Occurrence> in(EditedPart part, EObject object) {
    BlockId block = part.id().orElse(null);
    if (block == null || object == null) {
      return Stream.empty();
    }
    ListingLine line = part.lineOf(object);
    if (object instanceof Block) {
      return Stream.of(
          new Occurrence(
              line.tokens().get(0).start(),
              line.tokens().get(1).end(),
              new Subject.Global(block.operand()),
              block.toString(),
              Role.DEFINITION));
    }
    return line.tokens().stream()
        .flatMap(
            token ->
                subject(part, object, token.kind())
                    .map(
                        subject ->
                            new Occurrence(
                                token.start(),
                                token.end(),
                                subject,
                                line.value(token),
                                roleOf(token.kind())))
                    .stream());
  }

  private static Role roleOf(TokenKind kind) {
    return switch (kind) {
      case LABEL, NAME -> Role.DEFINITION;
      case SYMBOL -> Role.SYMBOL;
      default -> Role.USE;
    };
  }

  private static Optional<Subject> subject(EditedPart part, EObject object, TokenKind kind) {
    return switch (kind) {
      case OPERAND, SYMBOL -> part.address(object).map(Subject.Global::new);
      case LABEL, NAME -> defined(part, object);
      case LOCAL -> Definition.local(part, object).flatMap(definition -> defined(part, definition));
      case PARAMETER ->
          part.parameterAt(object)
              .flatMap(
                  formal ->
                      part.callAbove(object)
                          .flatMap(part::callee)
                          .map(callee -> new Subject.Formal(callee, formal.name())));
      default -> Optional.empty();
    };
  }

  private static Optional<Subject> defined(EditedPart part, EObject definition) {
    if (definition instanceof Statement labelled) {
      return part.id()
          .map(
              block ->
                  new Subject.Label(
                      block,
                      part.listing().segmentNumber(part.lineOf(labelled)),
                      labelled.getLabel()));
    }
    return definition instanceof FormalParameter formal
        ? part.id().map(block -> new Subject.Formal(block, formal.getName()))
        : Optional.empty();
  }
}
