package org.s5workbench.formats.internal.s5d;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.s5workbench.formats.FormatException;

/** Lays items out as a program file: sorted, without gaps, each directory a plain chain. */
final class ContainerWriter {
  /** The middle bytes of a directory entry, and what the entry stands for. */
  private record Part(byte[] label, byte[] bytes) {}

  private final String fileName;
  private final byte[] storedName;
  private final Extras extras;

  ContainerWriter(String fileName, Extras extras) {
    this.fileName = fileName;
    this.storedName = StoredName.of(fileName).getBytes(StandardCharsets.US_ASCII);
    this.extras = extras;
  }

  /** The items are sorted; one that is a whole section is alone with its type. */
  byte[] write(Collection<Item> items) throws FormatException {
    Map<Integer, List<Item>> byCode =
        items.stream()
            .collect(
                Collectors.groupingBy(item -> item.id().code(), TreeMap::new, Collectors.toList()));
    List<Part> sections = new ArrayList<>();
    for (var section : byCode.entrySet()) {
      Item first = section.getValue().get(0);
      byte[] bytes =
          first.id().isSection()
              ? renamed(first)
              : section(ItemId.section(section.getKey()), section.getValue());
      sections.add(new Part(label(1, Layout.typeName(section.getKey())), bytes));
    }
    return layOut(ItemId.ROOT, sections);
  }

  private byte[] renamed(Item section) {
    byte[] bytes = Arrays.copyOf(section.bytes(), Math.max(Layout.RECORD, section.bytes().length));
    if (Arrays.equals(
        Layout.slice(bytes, Layout.HEAD_CODE, ItemId.NAME_LENGTH),
        Layout.typeName(section.id().code()))) {
      ByteBuffer.wrap(bytes).put(storedName);
    }
    return bytes;
  }

  private byte[] section(ItemId id, List<Item> items) throws FormatException {
    List<Part> parts = new ArrayList<>();
    for (Item item : items) {
      if (item.bytes().length > Layout.FIELD_LIMIT) {
        throw new FormatException(
            fileName,
            "block-too-large-for-file",
            "%s takes %d bytes; a program file holds at most %d in one block",
            item.id(),
            item.bytes().length,
            Layout.FIELD_LIMIT);
      }
      String name = item.id().name();
      byte[] rest =
          name.isEmpty()
              ? ByteBuffer.allocate(4).putInt(item.key()).array()
              : name.getBytes(StandardCharsets.ISO_8859_1);
      parts.add(new Part(label(item.id().number(), rest), item.bytes()));
    }
    return layOut(id, parts);
  }

  private static byte[] label(int number, byte[] rest) {
    return ByteBuffer.allocate(1 + rest.length).put((byte) number).put(rest).array();
  }

  private byte[] layOut(ItemId id, List<Part> parts) throws FormatException {
    boolean root = id.equals(ItemId.ROOT);
    int next =
        Math.max(
            Layout.LEAST_DIRECTORY_RECORDS,
            Layout.records(Layout.HEAD + parts.size() * Layout.entrySize(id)));
    int records = next + parts.stream().mapToInt(part -> Layout.records(part.bytes.length)).sum();
    if (records > Layout.FIELD_LIMIT) {
      throw new FormatException(
          fileName,
          "section-too-large",
          "%s takes %d records of %d bytes; a program file holds at most %d",
          root ? "the program" : id,
          records,
          Layout.RECORD,
          Layout.FIELD_LIMIT);
    }
    ByteBuffer out = Layout.littleEndian(new byte[records * Layout.RECORD]);
    out.put(extras.hints(id).restoreHead(Layout.usualHead(id), at -> Layout.isUnexplained(id, at)));
    out.put(root ? Layout.HEAD_CODE : 0, storedName);
    out.putChar(Layout.HEAD_DIRECTORY_RECORDS, (char) next);
    out.putChar(Layout.HEAD_RECORDS, (char) records);
    out.putChar(Layout.HEAD_ENTRIES, (char) parts.size());
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      int size = Layout.records(part.bytes.length);
      out.putChar((char) (i == 0 ? Layout.NO_LINK : i - 1));
      out.putChar((char) (i + 1 == parts.size() ? Layout.NO_LINK : i + 1));
      out.putChar((char) Layout.NO_LINK).put(part.label);
      out.putChar((char) (root ? size : part.bytes.length)).putChar((char) next);
      out.put(next * Layout.RECORD, part.bytes);
      next += size;
    }
    return out.array();
  }
}
