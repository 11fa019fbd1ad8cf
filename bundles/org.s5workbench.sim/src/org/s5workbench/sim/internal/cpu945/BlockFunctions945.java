package org.s5workbench.sim.internal.cpu945;

import org.s5workbench.model.parameters.Location;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.functions.DataCopy;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.functions.FlagTransfer;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.series115.UserMemory;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Instruction;

/** OB 125, 182 to 184, 190 to 193 and 220, with their times (manual, section 2.11). */
final class BlockFunctions945 {

  private static final int BLOCK_END_NOW = Instruction.BLOCK_END + 1;

  private static final int GENERATED = 0x01;
  private static final int NOT_LOADED = 0x1A06;
  private static final int WRONG_JOB = 0x1A34;

  private final UserMemory memory;

  private BlockFunctions945(UserMemory memory) {
    this.memory = memory;
  }

  static void install(Cpu945 cpu) {
    var functions = new BlockFunctions945(cpu.memory);
    cpu.install(BlockType.OB, 125, functions::generate);
    cpu.install(BlockType.OB, 182, BlockFunctions945::copy);
    cpu.install(BlockType.OB, 183, (m, r) -> functions.duplicate(m, r, BlockType.DX));
    cpu.install(BlockType.OB, 184, (m, r) -> functions.duplicate(m, r, BlockType.DB));
    for (FlagTransfer transfer : FlagTransfer.ALL) {
      long nanos = (transfer.swaps() ? 13 : 12) * Time.MICROSECOND;
      long byteNanos = transfer.swaps() ? 1850 : 1300;
      cpu.install(
          BlockType.OB,
          transfer.number(),
          (m, r) -> m.now += nanos + transfer.copy(m, r) * byteNanos);
    }
    cpu.install(
        BlockType.OB,
        220,
        (m, r) -> {
          m.now += 3 * Time.MICROSECOND;
          r.accu1 = (short) r.accu1;
        });
  }

  private void generate(Machine m, Level r) {
    m.now += 41 * Time.MICROSECOND;
    r.accu1 =
        DataField.blockOfAnyType(r.accu1).map(id -> generate(m, id, r.accu2 & 0xFFFF)).orElse(0x45);
    r.setRlo(r.accu1 != GENERATED);
    r.setCodes(r.accu1 == GENERATED ? 0 : Status.CC0);
  }

  private int generate(Machine m, BlockId id, int words) {
    if (words == 0 || words > UserMemory.MOST_WORDS) {
      return 0x44;
    } else if (m.blocks.has(id) || m.integralBlocks.containsKey(id)) {
      return 0x42;
    }
    int[] body = new int[words];
    if (!id.type().isData()) {
      body[0] = BLOCK_END_NOW;
      body[words - 1] = Instruction.BLOCK_END;
    }
    return memory.add(new BinaryBlock(id, body)) ? GENERATED : 0x43;
  }

  private void duplicate(Machine m, Level r, BlockType type) {
    var target = new BlockId(type, r.accu1 >> 16 & 0xFF);
    BinaryBlock source = m.blocks.read(new BlockId(type, r.accu1 & 0xFF)).orElse(null);
    m.now += 52 * Time.MICROSECOND;
    if (m.blocks.has(target)) {
      r.accu1 = 1;
    } else if (source == null) {
      r.accu1 = 2;
    } else {
      m.now += 2350L * source.length();
      r.accu1 =
          memory.add(new BinaryBlock(target, source.typeByte(), source.identifier(), source.body()))
              ? 0
              : 3;
    }
    r.setRlo(r.accu1 != 0);
  }

  private static void copy(Machine m, Level r) {
    m.now += 35 * Time.MICROSECOND;
    int area = r.accu2 >> 8 & 0xFF;
    if (area < 1 || area > Location.Memory.values().length) {
      refuse(r, 0x0100);
      return;
    }
    boolean flags = area > 2;
    var location =
        new Location(
            Location.Memory.values()[area - 1], flags ? 0 : r.accu2 & 0xFF, r.accu1 & 0xFFFF);
    DataArea job = DataArea.at(m, location);
    if (job.words() >= DataCopy.FIELD_WORDS) {
      copy(m, r, DataCopy.read(m.ram, job.offset()));
    } else if (flags || location.address() > UserMemory.MOST_WORDS - DataCopy.FIELD_WORDS) {
      refuse(r, 0x0102);
    } else if (m.blocks.has(location.dataBlock().orElseThrow())) {
      refuse(r, 0x0001);
    } else {
      r.accu1 = NOT_LOADED;
    }
  }

  private static void copy(Machine m, Level r, DataCopy job) {
    if (!job.source().isDataBlock()) {
      refuse(r, 0x0200);
    } else if (!job.target().isDataBlock()) {
      refuse(r, 0x0210);
    } else if (job.words() == 0 || job.words() > UserMemory.MOST_WORDS) {
      refuse(r, 0x0220);
    } else if (!m.blocks.has(job.source().block()) || !m.blocks.has(job.target().block())) {
      r.accu1 = NOT_LOADED;
    } else if (job.words() > job.source().room(m)) {
      refuse(r, 0x0221);
    } else if (job.words() > job.target().room(m)) {
      refuse(r, 0x0222);
    } else {
      job.execute(m);
      m.now += 2650L * job.words();
      r.accu1 = 0;
    }
  }

  private static void refuse(Level r, int identifier) {
    r.accu1 = WRONG_JOB;
    r.accu2 = identifier;
  }
}
