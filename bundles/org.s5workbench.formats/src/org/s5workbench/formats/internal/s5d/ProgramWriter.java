package org.s5workbench.formats.internal.s5d;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.WriteResult;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.Words;

/** Writes blocks, their notes and extras as a program file. */
public final class ProgramWriter {
  private static final String ADVICE =
      "; its bytes stay in the project's extras until you delete them";

  private final String fileName;
  private final CodePage codePage;
  private final Extras extras;
  private final SortedMap<ItemId, Item> items = new TreeMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private ProgramWriter(String fileName, Extras extras, CodePage codePage) {
    this.fileName = fileName;
    this.extras = extras;
    this.codePage = codePage;
  }

  public static WriteResult write(
      String fileName, List<AnnotatedBlock> blocks, Extras extras, CodePage codePage)
      throws FormatException {
    return new ProgramWriter(fileName, extras, codePage).write(blocks);
  }

  private WriteResult write(List<AnnotatedBlock> blocks) throws FormatException {
    extras.kept.forEach((id, bytes) -> add(id, bytes, Item.copiedKey(id, bytes)));
    for (AnnotatedBlock block : blocks) {
      addBlock(block);
    }
    for (ItemId id : extras.kept.keySet()) {
      if (id.isSection() && items.subMap(id, ItemId.section(id.code() + 1)).size() > 1) {
        items.remove(id);
        warn(
            "section-not-written",
            "%s of unknown layout is not written, as there are other blocks of its type%s",
            id,
            ADVICE);
      }
    }
    extras.damaged.stream()
        .map(Extras.Damage::id)
        .distinct()
        .filter(id -> !items.containsKey(id))
        .forEach(
            id ->
                warn(
                    "damaged-not-written",
                    "%s was damaged in the original file, and what could not be read is not written%s",
                    id,
                    ADVICE));
    return new WriteResult(new ContainerWriter(fileName, extras).write(items.values()), problems);
  }

  private void addBlock(AnnotatedBlock annotated) throws FormatException {
    BinaryBlock block = annotated.block();
    ItemId id = ItemId.of(block.id());
    if (items.containsKey(id)) {
      throw new FormatException(
          fileName, "block-twice", "%s is given twice; a program file holds each block once", id);
    }
    add(id, Words.toBytes(block.words()), block.identifier());
    var texts = new TextFitter(fileName, block.id(), codePage, problems);
    if (!block.id().type().isFunction() && !LabelBlock.allInvented(annotated.notes())) {
      texts.warn(
          "labels-not-written",
          "the names of its labels are not written; only FB and FX have a label list");
    }
    for (ItemType type : ItemType.companionsOf(block.id().type())) {
      addCompanion(ItemId.of(type, id.number()), annotated, texts);
    }
  }

  private void addCompanion(ItemId id, AnnotatedBlock owner, TextFitter texts)
      throws FormatException {
    Hints hints = extras.hints(id);
    Companion companion = Companion.of(id, owner.block(), hints);
    Optional<byte[]> rebuilt = companion.write(owner.notes(), texts);
    if (items.containsKey(id)) {
      if (rebuilt.isEmpty() && hints.numbers(Hint.OWNER).contains(Checksum.of(owner.block()))) {
        return;
      }
      items.remove(id);
      warn(
          "outdated-not-written",
          "the kept %s is not written, as it does not describe %s as it is now%s",
          id,
          id.block(),
          ADVICE);
    }
    rebuilt.ifPresent(bytes -> add(id, bytes, companion.usualKey(bytes)));
  }

  private void add(ItemId id, byte[] bytes, int usualKey) {
    items.put(id, new Item(id, extras.hints(id).restoreKey(usualKey), bytes));
  }

  private void warn(String id, String format, Object... arguments) {
    problems.add(Problem.warning(fileName, 0, Message.of(id, format, arguments)));
  }
}
