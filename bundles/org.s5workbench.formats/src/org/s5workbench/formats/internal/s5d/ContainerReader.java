package org.s5workbench.formats.internal.s5d;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.s5workbench.formats.FormatException;

/** Follows the directories of a program file to its items. It never searches for blocks. */
public final class ContainerReader {
  /** Twice the largest file: only directories of overlapping nonsense list more. */
  static final int MOST_LISTED_BYTES = 2 * Layout.FIELD_LIMIT * Layout.RECORD;

  /** An item whose bytes are all there, and where they start. */
  record Found(Item item, int offset) {}

  private final byte[] file;
  private final Findings findings;
  private final List<Found> found = new ArrayList<>();
  private int listedBytes;

  private ContainerReader(byte[] file, Findings findings) {
    this.file = file;
    this.findings = findings;
  }

  public static boolean hasRoot(byte[] file) {
    if (file.length < Layout.HEAD) {
      return false;
    }
    ByteBuffer head = Layout.littleEndian(file);
    Directory root = Directory.read(file, 0, Layout.NAMED_ENTRY);
    boolean isEmptyFile =
        root.stated() == 0
            && head.getChar(Layout.HEAD_DIRECTORY_RECORDS) >= Layout.LEAST_DIRECTORY_RECORDS
            && head.getChar(Layout.HEAD_RECORDS) * Layout.RECORD == file.length;
    return isEmptyFile || root.allEntries().anyMatch(Directory.Entry::namesSection);
  }

  static List<Found> read(byte[] file, Findings findings) throws FormatException {
    if (file.length == 0) {
      throw new FormatException(findings.fileName, "empty-file", "the file is empty");
    } else if (!hasRoot(file)) {
      throw new FormatException(
          findings.fileName,
          "not-s5d",
          "not an S5D program file, or destroyed: there is no directory at byte 0");
    }
    var reader = new ContainerReader(file, findings);
    Directory root = reader.directory(ItemId.ROOT, 0);
    if (!root.uncounted().isEmpty()) {
      findings.warn(
          ItemId.ROOT,
          0,
          "uncounted-sections",
          "counts %d sections, but links to more; all are read",
          root.stated());
    }
    for (Directory.Entry entry : root.allEntries().toList()) {
      reader.section(entry);
    }
    int stated = Layout.littleEndian(file).getChar(Layout.HEAD_RECORDS) * Layout.RECORD;
    if (stated > file.length && findings.extras.damaged.isEmpty()) {
      findings.warn(
          ItemId.ROOT,
          0,
          "file-shorter-than-stated",
          "counts %d bytes, but the file has %d; all that it lists is there",
          stated,
          file.length);
    }
    return reader.found;
  }

  private Directory directory(ItemId id, int start) throws FormatException {
    Directory directory = Directory.read(file, start, Layout.entrySize(id));
    if (directory.entries().size() < directory.stated()) {
      findings.damaged(
          id,
          start,
          take(start, directory.size()),
          "its head counts %d entries, but only %d are there"
              .formatted(directory.stated(), directory.entries().size()));
    }
    var hints = new Hints();
    hints.noteHead(
        Layout.slice(file, start, Layout.HEAD),
        Layout.usualHead(id),
        at -> Layout.isUnexplained(id, at));
    findings.extras.setHints(id, hints);
    return directory;
  }

  private void section(Directory.Entry entry) throws FormatException {
    ItemId id = ItemId.section(entry.name().charAt(0));
    int start = entry.offset();
    Optional<String> fault = headFault(id, start);
    if (fault.isEmpty() && isUnderstood(id, start)) {
      items(id, entry);
      return;
    }
    byte[] bytes = take(start, entry.size() * Layout.RECORD);
    fault = fault.or(() -> foreignFault(id, entry, bytes));
    if (fault.isPresent()) {
      findings.damaged(id, start, bytes, fault.get());
    } else {
      findings.extras.kept.put(id, bytes);
      findings.warn(id, start, "unknown-section", "is of an unknown kind; it is kept as it is");
    }
  }

  private void items(ItemId section, Directory.Entry place) throws FormatException {
    Directory directory = directory(section, place.offset());
    for (Directory.Entry entry : directory.entries()) {
      item(section, place, entry);
    }
    // Such a block may have been deleted on purpose, so it must not come back by itself.
    for (Directory.Entry entry : directory.uncounted()) {
      int offset = place.offset() + entry.offset();
      if (directory.stated() == 0 && directory.uncounted().size() == 1) {
        findings.warn(
            entry.id(section),
            offset,
            "left-over-block",
            "is left over in an empty section, and is taken as deleted");
      } else {
        findings.damaged(
            entry.id(section),
            offset,
            take(offset, entry.size()),
            "the directory links to its entry, but does not count it");
      }
    }
  }

  private boolean isUnderstood(ItemId id, int start) {
    return id.type().isPresent()
        && (id.role() != ItemType.Role.OPAQUE
            || file[start + Layout.HEAD_NUMBERED] == Layout.usualHead(id)[Layout.HEAD_NUMBERED]);
  }

  private Optional<String> headFault(ItemId id, int start) {
    if (start == 0) {
      return Optional.of("it starts inside the root directory");
    }
    if (start + Layout.HEAD > file.length) {
      return Optional.of(cutShort());
    }
    int code = file[start + Layout.HEAD_CODE] & 0xFF;
    boolean namesKnownType =
        ItemType.ofCode(code).isPresent()
            && Arrays.equals(
                Layout.slice(file, start + Layout.HEAD_CODE, ItemId.NAME_LENGTH),
                Layout.typeName(code));
    if (code == id.code() || id.type().isEmpty() && !namesKnownType) {
      return Optional.empty();
    }
    return Optional.of(
        namesKnownType
            ? "its head says that it is " + ItemId.section(code)
            : "it does not start with its directory");
  }

  private Optional<String> foreignFault(ItemId id, Directory.Entry entry, byte[] bytes) {
    if (!entry.namesSection() || entry.size() == 0) {
      return Optional.of("its entry in the root directory is not well formed");
    }
    if (bytes.length < entry.size() * Layout.RECORD) {
      return Optional.of(cutShort());
    }
    return findings.extras.kept.containsKey(id)
        ? Optional.of("the root directory lists this type twice")
        : Optional.empty();
  }

  private void item(ItemId section, Directory.Entry place, Directory.Entry entry)
      throws FormatException {
    ItemId id = entry.id(section);
    int offset = place.offset() + entry.offset();
    byte[] bytes = take(offset, entry.size());
    boolean inSection =
        entry.offset() >= Layout.LEAST_DIRECTORY_RECORDS * Layout.RECORD
            && entry.offset() + entry.size() <= place.size() * Layout.RECORD;
    if (bytes.length < entry.size()) {
      findings.damaged(
          id,
          offset,
          bytes,
          "only %d of its %d bytes are there, because %s"
              .formatted(bytes.length, entry.size(), cutShort()));
    } else if (!inSection && id.role() == ItemType.Role.OPAQUE) {
      // All other items have a header that proves or refutes their place.
      findings.damaged(id, offset, bytes, "it lies outside its section");
    } else {
      found.add(new Found(new Item(id, entry.key(), bytes), offset));
    }
  }

  private String cutShort() {
    return "the file ends at byte " + file.length;
  }

  private byte[] take(int offset, int length) throws FormatException {
    byte[] bytes = Layout.slice(file, offset, length);
    listedBytes += bytes.length + Layout.RECORD;
    if (listedBytes > MOST_LISTED_BYTES) {
      throw new FormatException(
          findings.fileName,
          "directories-unusable",
          "the directories from byte 0 are unusable: they list more than a file can hold");
    }
    return bytes;
  }
}
