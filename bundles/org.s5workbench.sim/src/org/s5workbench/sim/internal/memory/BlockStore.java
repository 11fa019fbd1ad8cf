package org.s5workbench.sim.internal.memory;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Range;

/** The blocks in a CPU's memory. Calls find them as the CPU does: through the address lists. */
public final class BlockStore {
  public static final int ABSENT = -1;
  private static final int VALID = 0x40;
  private static final int TYPE_CODE = 0x3F;
  private static final int NUMBERS = 256;

  private final Ram ram;
  private final BlockLayout layout;
  private final MemoryMap map;
  private final BlockAllocator room;
  private final int[] lists = new int[BlockType.values().length];
  private final BlockCode[] codes = new BlockCode[lists.length * NUMBERS];
  private final int first;
  private final int end;
  private final int cellBytes;

  /** What an EPROM at the start of user memory holds. */
  private byte[] readOnly = {};

  public BlockStore(Ram ram, MemoryMap map, BlockLayout layout) {
    this.ram = ram;
    this.map = map;
    this.layout = layout;
    room = new BlockAllocator(ram, layout.alignment());
    cellBytes = 2 / map.addressesPerWord();
    first = map.offset(layout.memory().first());
    end = map.offset(layout.memory().last()) + cellBytes;
    Arrays.fill(lists, ABSENT);
    layout.lists().forEach((type, address) -> lists[type.ordinal()] = map.offset(address));
  }

  /** The offset of the block's body in the {@link Ram}, or {@link #ABSENT}. */
  public int body(BlockId id) {
    return body(id.type(), id.number());
  }

  private int body(BlockType type, int number) {
    int list = lists[type.ordinal()];
    int entry = list == ABSENT ? 0 : ram.word(list + 2 * number);
    int body = offsetOfEntry(entry);
    return entry != 0 && body >= first + BlockAllocator.HEADER_BYTES && body <= end ? body : ABSENT;
  }

  /** The length of the body at this offset, as its header has it. */
  public int bodyWords(int body) {
    int words = ram.word(body - 2) - BinaryBlock.HEADER_WORDS;
    return Math.max(0, Math.min(words, (end - body) / 2));
  }

  /** The length of a block's body; 0 if the block is not loaded. */
  public int bodyWords(BlockId id) {
    return has(id) ? bodyWords(body(id)) : 0;
  }

  /** Whether a block is loaded, and its header gives a length below its own five words. */
  public boolean hasBrokenHeader(BlockId id) {
    return has(id) && ram.word(body(id) - 2) < BinaryBlock.HEADER_WORDS;
  }

  public boolean has(BlockId id) {
    return body(id) != ABSENT;
  }

  public boolean hasOrganizationBlock(int number) {
    return body(BlockType.OB, number) != ABSENT;
  }

  /** The absolute address of an offset in user memory. */
  public int address(int offset) {
    return layout.memory().first() + (offset - first) / cellBytes;
  }

  /** The address behind the last block. */
  public int endAddress() {
    return address(Math.max(first, room.end()));
  }

  /** The words that blocks take at these addresses, with their fillers. */
  public int usedWords(Range addresses) {
    return within(addresses).stream().mapToInt(extent -> extent.end() - extent.start()).sum() / 2;
  }

  /** The words at these addresses that are free, but lie in front of a block. */
  public int gapWords(Range addresses) {
    List<BlockAllocator.Extent> extents = within(addresses);
    if (extents.isEmpty()) {
      return 0;
    }
    int lead = Math.floorMod(-BinaryBlock.HEADER_WORDS, layout.alignment());
    int span = extents.get(extents.size() - 1).end() - map.offset(addresses.first());
    return span / 2 - lead - usedWords(addresses);
  }

  private List<BlockAllocator.Extent> within(Range addresses) {
    return room.all().stream()
        .filter(extent -> addresses.contains(address(extent.start())))
        .toList();
  }

  /** What an address list or the DBA register holds for this offset. */
  public int entry(int offset) {
    return address(offset) >> layout.entryShift();
  }

  public int offsetOfEntry(int entry) {
    return first + ((entry << layout.entryShift()) - layout.memory().first()) * cellBytes;
  }

  /** Null if the block is not loaded. */
  public BlockCode code(BlockType type, int number) {
    int body = body(type, number);
    if (body == ABSENT) {
      return null;
    }
    int slot = type.ordinal() * NUMBERS + number;
    if (codes[slot] == null || codes[slot].body != body) {
      BinaryBlock block = read(new BlockId(type, number), body);
      codes[slot] =
          new BlockCode(
              block.id(),
              block.hasForeignCode(),
              body,
              address(body),
              map.addressesPerWord(),
              block.body());
    }
    return codes[slot];
  }

  /** The logic block that lies at an absolute address, or null. */
  public BlockCode codeAt(int address) {
    BlockAllocator.Extent extent =
        layout.memory().contains(address) ? room.at(map.offset(address)) : null;
    return extent == null || extent.id().type().isData()
        ? null
        : code(extent.id().type(), extent.id().number());
  }

  public Optional<BinaryBlock> read(BlockId id) {
    return has(id) ? Optional.of(read(id, body(id))) : Optional.empty();
  }

  private BinaryBlock read(BlockId id, int body) {
    int header = body - BlockAllocator.HEADER_BYTES;
    return new BinaryBlock(
        id,
        ram.bytes[header + 2] & TYPE_CODE,
        ram.read(header + 4, Integer.SIZE, 0),
        ram.words(body, bodyWords(body)));
  }

  public List<BlockId> ids() {
    return room.all().stream().map(BlockAllocator.Extent::id).sorted().toList();
  }

  /** Replaces a block of the same name. False, with nothing changed, if there is no room. */
  public boolean add(BinaryBlock block) {
    return add(block, layout.memory());
  }

  /** The same within a part of user memory. */
  public boolean add(BinaryBlock block, Range addresses) {
    Optional<BlockAllocator.Extent> old = room.release(block.id());
    int start =
        room.findRoom(
            block.length(),
            map.offset(addresses.first()),
            map.offset(addresses.last()) + cellBytes);
    if (start < 0) {
      old.ifPresent(room::restore);
      return false;
    }
    old.ifPresent(this::invalidate);
    int[] words = block.words();
    words[1] = (block.typeByte() & TYPE_CODE | VALID) << 8 | block.id().number();
    room.put(block.id(), words, start);
    enter(block.id(), entry(start + BlockAllocator.HEADER_BYTES));
    return true;
  }

  public boolean delete(BlockId id) {
    Optional<BlockAllocator.Extent> old = room.release(id);
    old.ifPresent(this::invalidate);
    return old.isPresent();
  }

  /** Moves all blocks together. No block may be open or running. */
  public void compress() {
    compress(layout.memory());
  }

  /** The same within a part of user memory. */
  public void compress(Range addresses) {
    for (BlockAllocator.Extent extent : List.copyOf(room.all())) {
      if (addresses.contains(address(extent.start()))) {
        add(read(extent.id(), extent.start() + BlockAllocator.HEADER_BYTES), addresses);
      }
    }
  }

  /** From now on {@link #written} undoes each write to the first so many words of user memory. */
  public void makeReadOnly(int words) {
    readOnly = Arrays.copyOfRange(ram.bytes, first, first + 2 * words);
  }

  public boolean isReadOnly(int offset) {
    return offset >= first && offset < first + readOnly.length;
  }

  /** Enters every block in its address list again, as a cold restart does. */
  public void rebuildLists() {
    layout.lists().keySet().forEach(type -> ram.clear(lists[type.ordinal()], 2 * NUMBERS));
    room.all().forEach(e -> enter(e.id(), entry(e.start() + BlockAllocator.HEADER_BYTES)));
  }

  /** A logic block whose words have been changed since it was loaded. */
  public record Change(BlockId id, int expectedChecksum, int checksum) {}

  public Optional<Change> firstChangedCode() {
    for (BlockAllocator.Extent extent : room.all()) {
      if (!extent.id().type().isData()) {
        int body = extent.start() + BlockAllocator.HEADER_BYTES;
        int checksum = BlockAllocator.checksum(ram.words(body, bodyWords(body)));
        if (checksum != extent.checksum()) {
          return Optional.of(new Change(extent.id(), extent.checksum(), checksum));
        }
      }
    }
    return Optional.empty();
  }

  /** Call this after each write that may have hit code or an EPROM. */
  public void written(int offset) {
    if (isReadOnly(offset)) {
      int word = offset - first & ~1;
      System.arraycopy(readOnly, word, ram.bytes, first + word, 2);
      return;
    }
    BlockAllocator.Extent extent = offset >= first && offset < end ? room.at(offset) : null;
    if (extent != null && !extent.id().type().isData()) {
      BlockCode code = codes[slot(extent.id())];
      if (code != null) {
        code.written(ram, offset);
      }
    }
  }

  /** The same for that many words. */
  public void written(int offset, int words) {
    for (int i = 0; i < words; i++) {
      written(offset + 2 * i);
    }
  }

  public void forgetDecoded() {
    Arrays.stream(codes).filter(Objects::nonNull).forEach(BlockCode::forget);
  }

  private void invalidate(BlockAllocator.Extent extent) {
    ram.bytes[extent.start() + 2] &= TYPE_CODE;
    enter(extent.id(), 0);
  }

  private void enter(BlockId id, int entry) {
    ram.setWord(lists[id.type().ordinal()] + 2 * id.number(), entry);
    codes[slot(id)] = null;
  }

  private static int slot(BlockId id) {
    return id.type().ordinal() * NUMBERS + id.number();
  }
}
