package org.s5workbench.stl.internal.disassembler;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Quoted;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/**
 * Lays out the lines of one block. It hands out each note once; those left over become STRAY lines.
 */
public final class ListingWriter {

  private final BinaryBlock block;
  private final Mnemonics mnemonics;
  private final SortedMap<Integer, String> titles;
  private final SortedMap<BlockNotes.Line, String> comments;
  private final SortedMap<Integer, String> labels;
  private final SortedMap<Integer, ConstantFormat> strayFormats = new TreeMap<>();
  private final StringBuilder body = new StringBuilder();
  private int segment = 1;
  private int displayedLine;

  public ListingWriter(AnnotatedBlock annotated, Mnemonics mnemonics) {
    block = annotated.block();
    this.mnemonics = mnemonics;
    titles = new TreeMap<>(annotated.notes().titles());
    comments = new TreeMap<>(annotated.notes().comments());
    labels = new TreeMap<>(annotated.notes().labels());
  }

  void line(String text) {
    body.append(text).append('\n');
  }

  /** Writes a line that STEP 5 displays, with the comment that is stored for it. */
  void displayedLine(String text) {
    commentedLine(text, new BlockNotes.Line(segment, ++displayedLine));
  }

  void skipDisplayedLine() {
    displayedLine++;
  }

  void commentedLine(String text, BlockNotes.Line place) {
    String comment = comments.remove(place);
    line(comment == null ? text : Layout.commented(text, Spelling.comment(comment)));
  }

  boolean hasComment(BlockNotes.Line place) {
    return comments.containsKey(place);
  }

  void heading() {
    line(("SEGMENT " + segment + " " + takeTitle()).stripTrailing());
  }

  void nextSegment() {
    segment++;
    displayedLine = 0;
    line("");
    heading();
  }

  /** The title of the current segment as it is written, or nothing. */
  String takeTitle() {
    return Spelling.text(Objects.requireNonNullElse(titles.remove(segment), ""));
  }

  /** The stored labels that are not placed yet, by position from the start of the header. */
  SortedMap<Integer, String> labels() {
    return labels;
  }

  void strayFormat(int word, ConstantFormat format) {
    strayFormats.put(word, format);
  }

  public String text(boolean lenient) {
    var text = new StringBuilder().append(block.id()).append('\n');
    BiConsumer<String, String> directive =
        (keyword, value) -> text.append(keyword).append(": ").append(value).append('\n');
    header().ifPresent(bytes -> directive.accept(Spelling.HEADER, bytes));
    if (lenient) {
      directive.accept(Spelling.CHECK, Spelling.LENIENT);
    }
    strays().forEach(stray -> directive.accept(Spelling.STRAY, stray));
    return text.append(body).toString();
  }

  private Optional<String> header() {
    BlockType type = block.id().type();
    HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
    String identifier = hex.formatHex(Words.toBytes(Words.split(block.identifier())));
    if (block.typeByte() != type.code()) {
      return Optional.of(hex.toHexDigits((byte) block.typeByte()) + " " + identifier);
    }
    return block.identifier() == BinaryBlock.defaultIdentifier(type)
        ? Optional.empty()
        : Optional.of(identifier);
  }

  private List<String> strays() {
    List<String> strays = new ArrayList<>();
    titles.forEach((number, title) -> strays.add("TITLE " + number + " " + Quoted.quote(title)));
    comments.forEach(
        (at, comment) ->
            strays.add(
                "COMMENT " + at.segment() + "." + at.number() + " " + Quoted.quote(comment)));
    labels.forEach((position, name) -> strays.add("LABEL " + position + " " + Quoted.quote(name)));
    strayFormats.forEach(
        (word, format) -> strays.add("FORMAT " + word + " " + format.letters(mnemonics)));
    return strays;
  }
}
