package org.s5workbench.stl.internal.ide;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Directive;
import org.s5workbench.model.Segment;
import org.s5workbench.model.SegmentHeading;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.ParsedListing;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/**
 * A block with its segments, or a segment.
 *
 * @param block the block that it is, or lies in
 * @param segment from 1, or 0 for the block itself
 * @param title of a segment or data block, or the name of a function block; it may be empty
 * @param start the offset of its first line
 * @param end the offset behind its last line
 */
public record OutlineNode(
    BlockId block, int segment, String title, int start, int end, List<OutlineNode> children) {
  public static List<OutlineNode> of(ScannedListing listing) {
    List<OutlineNode> blocks = new ArrayList<>();
    for (ListingLine line : listing.lines()) {
      if (line.startsBlock()) {
        List<ListingLine> lines = listing.blockAround(line);
        // The first line of each segment is enough.
        ParsedListing parsed =
            listing.parse(
                lines.stream()
                    .filter(
                        other ->
                            other.has(TokenKind.SEGMENT_START)
                                || !other.has(TokenKind.COLON, TokenKind.UNREADABLE)
                                    && !(other.has(TokenKind.NAME_KEYWORD)
                                        && listing.segmentNumber(other) > 0))
                    .toList());
        Block block = parsed.model().getBlocks().get(0);
        Resolver.idOf(block)
            .ifPresent(
                id -> blocks.add(block(id, block, parsed, lines.get(lines.size() - 1).next())));
      }
    }
    return blocks;
  }

  private static OutlineNode block(BlockId id, Block block, ParsedListing parsed, int blockEnd) {
    var segments = new LinkedList<OutlineNode>();
    if (block instanceof CodeBlock code) {
      int end = blockEnd;
      for (int index = code.getSegments().size() - 1; index >= 0; index--) {
        Segment segment = code.getSegments().get(index);
        // The first segment's heading may stand above the name.
        SegmentHeading heading =
            index == 0 && code.getHeading() != null ? code.getHeading() : segment.getHeading();
        int start = parsed.lineStart(heading == null ? segment : heading);
        segments.addFirst(
            new OutlineNode(
                id,
                index + 1,
                heading == null ? "" : Objects.toString(heading.getTitle(), ""),
                start,
                end,
                List.of()));
        end = start;
      }
    }
    return new OutlineNode(
        id, 0, titleOf(block), parsed.lineStart(block), blockEnd, List.copyOf(segments));
  }

  private static String titleOf(Block block) {
    if (block instanceof CodeBlock code && code.getName() != null) {
      return Objects.toString(code.getName().getText(), "");
    }
    return block.getDirectives().stream()
        .filter(
            directive ->
                directive.getKeyword().equals(Spelling.TITLE) && directive.getValue() != null)
        .map(Directive::getValue)
        .map(text -> Quoted.unquote(text).orElse(text))
        .findFirst()
        .orElse("");
  }

  public String name() {
    return segment == 0 ? block.toString() : "Segment " + segment;
  }
}
