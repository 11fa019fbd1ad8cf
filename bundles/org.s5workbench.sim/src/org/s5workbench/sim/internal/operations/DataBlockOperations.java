package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Range;

/** Opening and generating data blocks. */
public final class DataBlockOperations {
  private static final int MOST_GENERATED_WORDS = 4091;

  private DataBlockOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.OPEN_DB, DataBlockOperations::open);
    ops.define(Action.OPEN_DX, DataBlockOperations::open);
    ops.define(Action.GENERATE_DB, DataBlockOperations::generate);
    ops.define(Action.GENERATE_DX, DataBlockOperations::generate);
  }

  private static void open(Machine m, Level r, Statement s) {
    BlockFrame frame = m.stack.frame;
    int body = m.blocks.body(s.block);
    if (s.area == Area.DB && s.value < m.architecture.firstDataBlock) {
      frame.close();
      m.report(Fault.DATA_BLOCK_RESERVED, s.value, s.block);
    } else if (body == BlockStore.ABSENT) {
      frame.close();
      m.report(Fault.DATA_BLOCK_MISSING, s.value, s.block);
    } else {
      frame.open(s.block, body, m.blocks.bodyWords(body));
    }
  }

  private static void generate(Machine m, Level r, Statement s) {
    generateIn(m.architecture.layout.memory(), m, r, s);
  }

  /** G DB or GX DX within a part of user memory. */
  public static void generateIn(Range addresses, Machine m, Level r, Statement s) {
    int words = r.accu1 & 0xFFFF;
    boolean reserved = !m.architecture.profile.range(s.area).orElseThrow().contains(s.value);
    if (reserved || words == 0 || words > MOST_GENERATED_WORDS) {
      m.report(Fault.GENERATE_ILLEGAL, words, s.block, Message.count(words, "word"));
    } else if (m.blocks.has(s.block)) {
      m.report(Fault.GENERATE_EXISTS, words, s.block);
    } else {
      create(m, s.block, words, addresses);
    }
  }

  /** Makes a block of zeros. */
  public static void create(Machine m, BlockId block, int words) {
    create(m, block, words, m.architecture.layout.memory());
  }

  private static void create(Machine m, BlockId block, int words, Range addresses) {
    if (!m.blocks.add(new BinaryBlock(block, new int[words]), addresses)) {
      m.report(Fault.GENERATE_NO_ROOM, words, block);
    }
  }
}
