package org.s5workbench.formats.internal.s5d;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.BlockNotes.Line;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Words;

/** An OK, PK, SK, FK, FKX, DK or DKX: for each segment a title record, then its line records. */
record CommentBlock(ItemId id, BinaryBlock owner, Hints hints) implements Companion {
  private static final int HEAD = 0x1A;
  private static final int LINE_FLAG = 0x8000;
  private static final int LENGTH_FLAG = 0x80;
  private static final int RECORD_HEAD = 3;
  private static final int TITLE = -1;

  @Override
  public BlockNotes read(byte[] bytes, BlockNotes notes, CodePage codePage)
      throws NotationException {
    var titles = new TreeMap<Integer, String>();
    var comments = new TreeMap<Line, String>();
    SortedMap<Line, String> records = records(withoutPadding(bytes), codePage);
    records.forEach(
        (line, text) -> {
          if (line.number() == TITLE) {
            titles.put(line.segment(), text);
          } else {
            comments.put(line, text);
          }
        });
    hints.noteHead(bytes, usualHead(bytes.length), CommentBlock::isUnexplained);
    var result = new BlockNotes(titles, comments, notes.labels(), notes.formats());
    noteEmptyRecords(records, result);
    return result;
  }

  /** The directory may round an odd length up. */
  private static byte[] withoutPadding(byte[] bytes) {
    int exact = ByteBuffer.wrap(bytes).getChar(6);
    return exact % 2 == 1 && exact + 1 == bytes.length ? Arrays.copyOf(bytes, exact) : bytes;
  }

  private SortedMap<Line, String> records(byte[] bytes, CodePage codePage)
      throws NotationException {
    if (bytes.length < HEAD) {
      throw new NotationException("it ends inside its head");
    }
    var records = new TreeMap<Line, String>();
    int segment = 1;
    for (int at = HEAD; at < bytes.length; ) {
      int length = at + RECORD_HEAD > bytes.length ? -1 : (bytes[at + 2] & 0xFF) - LENGTH_FLAG;
      if (length < 0 || at + RECORD_HEAD + length > bytes.length) {
        throw new NotationException("its record at byte %d has no valid length".formatted(at));
      }
      int word = Layout.littleEndian(bytes).getChar(at);
      segment = word < LINE_FLAG ? word : segment;
      var line = new Line(segment, word < LINE_FLAG ? TITLE : word - LINE_FLAG);
      if (segment == 0 || isData() && segment > 1) {
        throw new NotationException("%s can have no segment %d".formatted(owner.id(), segment));
      }
      String text = codePage.decodeText(Layout.slice(bytes, at + RECORD_HEAD, length));
      if (!records.computeIfAbsent(line, key -> text).equals(text)) {
        throw new NotationException("it has two texts for " + place(line));
      }
      at += RECORD_HEAD + length;
    }
    return records;
  }

  private void noteEmptyRecords(SortedMap<Line, String> records, BlockNotes notes) {
    SortedMap<Line, String> usual = usualRecords(notes);
    if (usual.isEmpty()) {
      hints.add(Hint.EMPTY);
    }
    if (!records.isEmpty() && records.firstKey().number() != TITLE) {
      hints.add(Hint.UNTITLED);
    }
    for (Line line : records.keySet()) {
      if (!usual.containsKey(line) && line.number() == TITLE) {
        hints.add(Hint.TITLES, line.segment());
      } else if (!usual.containsKey(line)) {
        hints.add(Hint.LINES, line.segment(), line.number());
      }
    }
  }

  /** Every text, and a title record for each segment that has one. */
  private static SortedMap<Line, String> usualRecords(BlockNotes notes) {
    var records = new TreeMap<>(notes.comments());
    notes.comments().keySet().forEach(line -> records.put(new Line(line.segment(), TITLE), ""));
    notes.titles().forEach((segment, title) -> records.put(new Line(segment, TITLE), title));
    return records;
  }

  @Override
  public Optional<byte[]> write(BlockNotes notes, TextFitter texts) throws FormatException {
    SortedMap<Line, String> records = usualRecords(notes);
    if (records.isEmpty() && !hints.has(Hint.EMPTY)) {
      return Optional.empty();
    }
    restoreEmptyRecords(records);
    var body = new ByteArrayOutputStream();
    for (var entry : records.entrySet()) {
      Line line = entry.getKey();
      int word =
          line.number() == TITLE
              ? texts.number("a segment's number", line.segment(), 1, LINE_FLAG - 1)
              : LINE_FLAG
                  + texts.number(
                      "a commented line of segment " + line.segment(),
                      line.number(),
                      0,
                      LINE_FLAG - 1);
      byte[] text = texts.fit(place(line), entry.getValue(), LENGTH_FLAG - 1);
      body.writeBytes(
          new byte[] {(byte) word, (byte) (word >> 8), (byte) (LENGTH_FLAG + text.length)});
      body.writeBytes(text);
    }
    int length = HEAD + body.size();
    byte[] head = hints.restoreHead(usualHead(length), CommentBlock::isUnexplained);
    return Optional.of(ByteBuffer.allocate(length).put(head).put(body.toByteArray()).array());
  }

  /** Only for segments that the block may still have. */
  private void restoreEmptyRecords(SortedMap<Line, String> records) {
    long segments =
        isData()
            ? 1
            : 1
                + Arrays.stream(owner.body())
                    .filter(word -> word == Instruction.SEGMENT_END)
                    .count();
    Stream.concat(
            hints.numbers(Hint.TITLES).stream().map(segment -> new Line(segment, TITLE)),
            hints.pairs(Hint.LINES).stream()
                .flatMap(
                    line ->
                        Stream.of(
                            new Line(line.first(), TITLE), new Line(line.first(), line.second()))))
        .filter(line -> line.segment() >= 1 && line.segment() <= segments)
        .forEach(line -> records.putIfAbsent(line, ""));
    if (hints.has(Hint.UNTITLED)) {
      records.remove(new Line(1, TITLE), "");
    }
  }

  private byte[] usualHead(int length) {
    return Arrays.copyOf(
        Words.toBytes(
            BinaryBlock.START_MARK, id.code() << 8 | id.number(), 0, length, (length + 1) / 2),
        HEAD);
  }

  private static boolean isUnexplained(int offset) {
    return offset == 2 || offset == 4 || offset == 5 || offset >= Headers.BLOCK;
  }

  private boolean isData() {
    return owner.id().type().isData();
  }

  private String place(Line line) {
    if (line.number() == TITLE) {
      return isData() ? "the title" : "the title of segment " + line.segment();
    }
    return isData()
        ? "the comment of DW " + line.number()
        : "the comment of segment %d, line %d".formatted(line.segment(), line.number());
  }

  @Override
  public int usualKey(byte[] bytes) {
    return Item.copiedKey(id, bytes);
  }
}
