package org.s5workbench.stl.internal.ide;

import com.google.common.cache.CacheBuilder;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.ParsedListing;
import org.s5workbench.stl.internal.syntax.TokenKind;

/**
 * A listing as lines of tokens. It can be made of any text, however faulty or unfinished. One with
 * too many lines has no tokens, and the compiler says why.
 */
public final class ScannedListing {
  private final String text;
  private final List<ListingLine> lines;
  private final Map<Integer, ParsedListing> blocks =
      CacheBuilder.newBuilder().softValues().<Integer, ParsedListing>build().asMap();

  private volatile int[] segments;

  public ScannedListing(String text) {
    this.text = text;
    lines = ListingLine.scan(Lines.areTooMany(text) ? "" : text);
  }

  public String text() {
    return text;
  }

  List<ListingLine> lines() {
    return lines;
  }

  String lineBreak() {
    return Lines.lineBreak(text);
  }

  ListingLine lineAt(int offset) {
    return ListingLine.at(lines, offset);
  }

  /**
   * The model of the head and the segment around a line, which hold all that its names can mean.
   */
  ParsedListing modelAround(ListingLine line) {
    List<ListingLine> block = blockAround(line);
    Set<Integer> seen = new HashSet<>();
    return parse(
        Stream.concat(
                block.stream()
                    .takeWhile(other -> !other.has(TokenKind.SEGMENT_START, TokenKind.FORMAT)),
                block.get(0).has(TokenKind.DATA_BLOCK)
                    ? Stream.of(line)
                    : segmentAround(line).stream())
            .filter(other -> seen.add(other.index()))
            .toList());
  }

  /**
   * The model of each block. A model takes far more memory than its text, so they come one by one.
   */
  Stream<ParsedListing> models() {
    return lines.stream()
        .filter(ListingLine::startsBlock)
        .map(first -> blocks.computeIfAbsent(first.index(), key -> parse(blockAround(first))));
  }

  /** The model of some lines. Its lines count from 0. */
  ParsedListing parse(List<ListingLine> some) {
    return ParsedListing.of(new Source("", text, Mnemonics.ENGLISH, 0), some);
  }

  private List<ListingLine> segmentAround(ListingLine line) {
    return around(line, other -> other.startsBlock() || other.has(TokenKind.SEGMENT_START));
  }

  /** From 1. */
  int segmentNumber(ListingLine line) {
    if (segments == null) {
      int[] numbers = new int[lines.size()];
      int number = 0;
      for (ListingLine other : lines) {
        number =
            other.startsBlock()
                ? 0
                : number
                    + (int)
                        other.tokens().stream()
                            .filter(token -> token.kind() == TokenKind.SEGMENT_START)
                            .count();
        numbers[other.index()] = number;
      }
      segments = numbers;
    }
    return segments[line.index()];
  }

  List<ListingLine> blockAround(ListingLine line) {
    return around(line, ListingLine::startsBlock);
  }

  private List<ListingLine> around(ListingLine line, Predicate<ListingLine> starts) {
    int first = line.index();
    while (first > 0 && !starts.test(lines.get(first))) {
      first--;
    }
    int end = line.index() + 1;
    while (end < lines.size() && !starts.test(lines.get(end))) {
      end++;
    }
    return lines.subList(first, end);
  }
}
