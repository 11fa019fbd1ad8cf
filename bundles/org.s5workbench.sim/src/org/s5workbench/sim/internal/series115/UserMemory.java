package org.s5workbench.sim.internal.series115;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Range;

/**
 * The blocks of an S5-115U (sections 2.11, 4.3.2 and 7.5). What the program generates goes above
 * the fill level, so the room of a deleted block is free only after compressing.
 */
public final class UserMemory extends ProgramMemory {
  public static final int MOST_WORDS = 0xFFFA;

  private static final int FILL_LEVEL_WORD = 36;
  private static final int HEADER_BYTES = 2 * BinaryBlock.HEADER_WORDS;
  private static final int TYPE_BYTE = 2;
  private static final int EPROM_BIT = 7;

  private final Cpu115U cpu;

  private final Set<BlockId> cancelledIntegral = new HashSet<>();

  UserMemory(Cpu115U cpu) {
    super(cpu.machine);
    this.cpu = cpu;
  }

  /** G DB and GX DX: ACCU 1 holds the number of the last word, and 0 deletes the block. */
  public static void generate(Machine m, Level r, Statement s) {
    int lastWord = r.accu1 & 0xFFFF;
    if (!generate(m, s.block, lastWord)) {
      if (lastWord >= MOST_WORDS) {
        m.report(Fault.GENERATE_ILLEGAL, lastWord, s.block, Message.count(lastWord + 1, "word"));
      } else {
        m.report(Fault.GENERATE_NO_ROOM, lastWord, s.block);
      }
    }
  }

  /** False for what would be a transfer error. */
  public static boolean generate(Machine m, BlockId id, int lastWord) {
    if (lastWord == 0) {
      delete(m, id);
      return true;
    }
    return lastWord < MOST_WORDS
        && (m.blocks.has(id) || append(m, new BinaryBlock(id, new int[lastWord + 1])));
  }

  /** False if there is no room. */
  public boolean add(BinaryBlock block) {
    return append(m, block);
  }

  private static boolean append(Machine m, BinaryBlock block) {
    BlockLayout layout = m.architecture.layout;
    int lead = 2 * Math.floorMod(-BinaryBlock.HEADER_WORDS, layout.alignment());
    int from = (fillLevel(m) - lead) & -2 * layout.alignment();
    var free = new Range(Math.max(from, layout.memory().first()), layout.memory().last());
    boolean added = free.first() < free.last() && m.blocks.add(block, free);
    setFillLevel(m, fillLevel(m));
    return added;
  }

  private static boolean delete(Machine m, BlockId id) {
    return m.blocks.has(id) && !isInEprom(m, id) && m.blocks.delete(id);
  }

  private static int fillLevel(Machine m) {
    int noted = m.ram.read(m.map.base(Area.RS) + 2 * FILL_LEVEL_WORD, Integer.SIZE, 0);
    return Math.max(noted, m.blocks.endAddress());
  }

  private static void setFillLevel(Machine m, int address) {
    m.ram.write(m.map.base(Area.RS) + 2 * FILL_LEVEL_WORD, Integer.SIZE, 0, address);
  }

  /** Sets the fill level anew. The CPU also does this when it has moved blocks itself. */
  @Override
  public void changed() {
    setFillLevel(m, m.blocks.endAddress());
  }

  @Override
  public boolean protects(BlockId block) {
    return SystemOption.PROTECTED.isSet(m);
  }

  private static boolean isInEprom(Machine m, BlockId id) {
    return m.blocks.has(id) && m.ram.read(typeByte(m, id), 1, EPROM_BIT) != 0;
  }

  private static int typeByte(Machine m, BlockId id) {
    return m.blocks.body(id) - HEADER_BYTES + TYPE_BYTE;
  }

  /** Gives a listed block the identifier "valid in EPROM", or "valid in RAM". */
  public void mark(BlockId id, boolean eprom) {
    if (m.blocks.has(id)) {
      m.ram.write(typeByte(m, id), 1, EPROM_BIT, eprom ? 1 : 0);
    }
  }

  /** Takes a block off its address list. False if it is not on it. */
  public boolean cancel(BlockId id) {
    if (!m.blocks.has(id)) {
      return m.integralBlocks.containsKey(id) && cancelledIntegral.add(id);
    }
    m.ram.setWord(m.map.offset(m.architecture.layout.lists().get(id.type())) + 2 * id.number(), 0);
    return true;
  }

  boolean isCancelled(BlockId integral) {
    return !cancelledIntegral.isEmpty() && cancelledIntegral.contains(integral);
  }

  /** False if it finds a header overwritten, which stops the CPU. */
  public boolean rebuildLists() {
    cancelledIntegral.clear();
    m.blocks.rebuildLists();
    return m.blocks.ids().stream().allMatch(this::checkHeader);
  }

  /** False if it is overwritten, which stops the CPU with its address in the system data. */
  boolean checkHeader(BlockId id) {
    int header = m.blocks.body(id) - HEADER_BYTES;
    boolean intact = m.ram.word(header) == BinaryBlock.START_MARK;
    if (!intact) {
      m.setSystemData(Cpu115U.FAILED_CALL_WORD, 0);
      cpu.noteFaultyAddress(m.blocks.address(header));
      cpu.halt(FaultEvent.of(Fault.BLOCK_HEADER, 0, id));
    }
    return intact;
  }

  void overallReset() {
    cancelledIntegral.clear();
    m.blocks.ids().forEach(id -> mark(id, true));
    changed();
  }

  /** At power on: the card's blocks replace their old copies, but none that is valid in RAM. */
  void loadCard() {
    if (card.isEmpty()) {
      return;
    }
    m.blocks.rebuildLists();
    m.blocks.ids().stream().filter(id -> isInEprom(m, id)).forEach(m.blocks::delete);
    m.blocks.compress();
    for (BinaryBlock block : card.get()) {
      if (m.blocks.has(block.id())) {
        continue;
      }
      if (!m.blocks.add(block)) {
        m.notice("there is no room for " + block.id() + " of the memory card; it is left out");
      }
      mark(block.id(), true);
    }
    changed();
  }

  /** FB 239, with the type in ASCII, the number, and the error byte. */
  void deleteNamed() {
    m.actuals.require(3);
    int letters = m.actuals.read(1, 16);
    String name = "" + (char) (letters >> 8) + (char) (letters & 0xFF) + m.actuals.read(2, 8);
    Optional<BlockId> id =
        BlockId.parse(name).filter(b -> m.architecture.layout.lists().containsKey(b.type()));
    m.actuals.write(3, 8, id.map(this::deletionCode).orElse(0xF1));
  }

  private int deletionCode(BlockId id) {
    if (cpu.compression.isActive()) {
      return 0xF4;
    } else if (!m.blocks.has(id)) {
      return 0xF0;
    }
    return delete(m, id) ? 0 : 0xF2;
  }

  /** Moves a block into the first gap that holds it. False if it stays where it is. */
  boolean move(BlockId id) {
    int before = m.blocks.body(id);
    boolean eprom = isInEprom(m, id);
    m.blocks.add(m.blocks.read(id).orElseThrow());
    mark(id, eprom);
    return m.blocks.body(id) != before;
  }
}
