package org.s5workbench.stl.internal.syntax;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.s5workbench.model.Listing;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.ParserSetup;

/** The model of a piece of a source, and where each of its objects stands in the text. */
public final class ParsedListing {
  private static final ListingParser PARSER = (ListingParser) ParserSetup.parser();

  private final ListingPiece piece;
  private final String text;
  private final Listing model;
  private final int[] lineStarts;

  private Map<Integer, EObject> byLine;

  public ParsedListing(ListingPiece piece) {
    this(piece, PARSER.parse(new StringReader(piece.text())));
  }

  /** Of some lines of a text. They must be in order, and make up whole heads and segments. */
  public static ParsedListing of(Source source, List<ListingLine> lines) {
    ListingLine first = lines.get(0);
    var piece =
        new ListingPiece(
            source,
            first.start(),
            lines.get(lines.size() - 1).end(),
            source.firstLine() + first.index(),
            Optional.empty());
    List<Token> tokens = new ArrayList<>();
    for (ListingLine line : lines) {
      for (Token token : line.tokens()) {
        tokens.add(
            new Token(token.kind(), token.start() - first.start(), token.end() - first.start()));
      }
    }
    return new ParsedListing(piece, PARSER.parse(piece.text(), tokens));
  }

  public ParsedListing(ListingPiece piece, IParseResult result) {
    this.piece = piece;
    text = piece.text();
    if (result.hasSyntaxErrors()) {
      // The scanner rules this out. Going on would drop lines without a word.
      int offset = result.getSyntaxErrors().iterator().next().getOffset();
      throw new IllegalStateException(
          source().name() + ": the parser lost its way at offset " + (piece.start() + offset));
    }
    model = (Listing) result.getRootASTElement();

    lineStarts = Lines.starts(text);
  }

  public Source source() {
    return piece.source();
  }

  public Listing model() {
    return model;
  }

  public int line(EObject object) {
    return lineAt(NodeModelUtils.getNode(object).getOffset());
  }

  /** Whether the object was read from this text, and not added to its model since. */
  public boolean hasRead(EObject object) {
    INode node = NodeModelUtils.getNode(object);
    return node != null && node.getRootNode() == NodeModelUtils.getNode(model);
  }

  /** The object that a line gave: a block for its first line, and never a segment or an operand. */
  public synchronized Optional<EObject> objectAt(int line) {
    if (byLine == null) {
      byLine = new HashMap<>();
      LineOrder.of(model, object -> -1).stream()
          .filter(object -> LineFields.hasLine(object) && hasRead(object))
          .forEach(object -> byLine.put(line(object), object));
    }
    return Optional.ofNullable(byLine.get(line));
  }

  public int lastLine(EObject object) {
    return lineAt(NodeModelUtils.getNode(object).getEndOffset());
  }

  /** Where the object's first line starts in the source's text. */
  public int lineStart(EObject object) {
    return piece.start() + lineStarts[line(object) - piece.firstLine()];
  }

  /**
   * A problem about the object's first line, from the first to the last of these features that has
   * a value; about the whole of that line without any.
   */
  public Problem problem(
      Problem.Severity severity, String message, EObject object, EStructuralFeature... features) {
    List<INode> nodes = new ArrayList<>();
    for (EStructuralFeature feature : features) {
      nodes.addAll(NodeModelUtils.findNodesForFeature(object, feature));
    }
    if (nodes.isEmpty()) {
      nodes.add(NodeModelUtils.getNode(object));
    }
    int start = nodes.get(0).getOffset();
    String marked = text.substring(start, nodes.get(nodes.size() - 1).getEndOffset());
    int length = marked.lines().findFirst().orElse("").length();
    int line = lineAt(start);
    int column = start - lineStarts[line - piece.firstLine()] + 1;
    return new Problem(severity, source().name(), line, column, length, message);
  }

  private int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return piece.firstLine() + (found >= 0 ? found : -found - 2);
  }
}
