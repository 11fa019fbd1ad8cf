package org.s5workbench.formats.internal.s5d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.formats.ProgramFile;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.internal.s5d.ContainerReader.Found;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Words;

/** Reads a program file into blocks with their notes, and extras. */
public final class ProgramReader {
  private static final int TYPE_BITS = 0x3F;

  private final CodePage codePage;
  private final Findings findings;
  private final SortedMap<ItemId, Found> unused = new TreeMap<>();

  private ProgramReader(String fileName, CodePage codePage) {
    this.codePage = codePage;
    this.findings = new Findings(fileName);
  }

  public static ReadResult<ProgramFile> read(String fileName, byte[] bytes, CodePage codePage)
      throws FormatException {
    return new ProgramReader(fileName, codePage).read(bytes);
  }

  private ReadResult<ProgramFile> read(byte[] bytes) throws FormatException {
    ContainerReader.read(bytes, findings).forEach(this::admit);
    List<BlockId> ids =
        unused.keySet().stream()
            .filter(id -> id.role() == ItemType.Role.BLOCK)
            .map(ItemId::block)
            .sorted()
            .toList();
    List<AnnotatedBlock> blocks = new ArrayList<>();
    for (BlockId id : ids) {
      BinaryBlock block = block(unused.remove(ItemId.of(id)));
      BlockNotes notes = BlockNotes.NONE;
      for (ItemType type : ItemType.companionsOf(id.type())) {
        notes = annotate(ItemId.of(type, id.number()), block, notes);
      }
      blocks.add(new AnnotatedBlock(block, notes));
    }
    unused.values().forEach(found -> keep(found.item(), new Hints()));
    return new ReadResult<>(
        new ProgramFile(blocks, new ProgramExtras(findings.extras)), findings.problems);
  }

  private void admit(Found found) {
    Item item = found.item();
    Optional<String> fault = Headers.fault(item);
    Found first = fault.isEmpty() ? unused.putIfAbsent(item.id(), found) : null;
    if (fault.isPresent()) {
      findings.damaged(item.id(), found.offset(), item.bytes(), fault.get());
    } else if (first != null && Arrays.equals(first.item().bytes(), item.bytes())) {
      findings.warn(
          item.id(),
          found.offset(),
          "block-listed-twice",
          "is listed twice, with the same content");
    } else if (first != null) {
      findings.damaged(
          item.id(),
          found.offset(),
          item.bytes(),
          "it is listed twice, and differs from the one at byte %d, which is used"
              .formatted(first.offset()));
    }
  }

  private BinaryBlock block(Found found) {
    Item item = found.item();
    int typeByte = item.bytes()[2] & 0xFF;
    if ((typeByte & TYPE_BITS) != item.id().code()) {
      findings.warn(
          item.id(),
          found.offset(),
          "other-type-code",
          "has the type code %02X in its header; the directory's type is used",
          typeByte);
    }
    int identifier = Item.copiedKey(item.id(), item.bytes());
    var hints = new Hints();
    hints.noteKey(item.key(), identifier);
    findings.extras.setHints(item.id(), hints);
    int[] words = Words.fromBytes(item.bytes());
    return new BinaryBlock(
        item.id().block(),
        typeByte,
        identifier,
        Arrays.copyOfRange(words, BinaryBlock.HEADER_WORDS, words.length));
  }

  private BlockNotes annotate(ItemId id, BinaryBlock block, BlockNotes notes) {
    Found found = unused.remove(id);
    var hints = new Hints();
    if (found != null) {
      try {
        return decode(found.item(), block, notes);
      } catch (NotationException e) {
        findings.warn(
            id,
            found.offset(),
            "undecodable-notes",
            "cannot be decoded and is kept as it is: %s",
            e.getMessage());
        hints.add(Hint.OWNER, Checksum.of(block));
        keep(found.item(), hints);
      }
    }
    Companion.of(id, block, hints).noteAbsence();
    findings.extras.setHints(id, hints);
    return notes;
  }

  private BlockNotes decode(Item item, BinaryBlock block, BlockNotes notes)
      throws NotationException {
    var hints = new Hints();
    Companion companion = Companion.of(item.id(), block, hints);
    BlockNotes result = companion.read(item.bytes(), notes, codePage);
    hints.noteKey(item.key(), companion.usualKey(item.bytes()));
    findings.extras.setHints(item.id(), hints);
    return result;
  }

  private void keep(Item item, Hints hints) {
    hints.noteKey(item.key(), Item.copiedKey(item.id(), item.bytes()));
    findings.extras.kept.put(item.id(), item.bytes());
    findings.extras.setHints(item.id(), hints);
  }
}
