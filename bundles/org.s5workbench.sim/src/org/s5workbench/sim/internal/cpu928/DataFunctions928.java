package org.s5workbench.sim.internal.cpu928;

import java.util.Optional;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataCopy;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.StatementFailure;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** OB 180, 181 and 182, and OB 254 and 255, which bring data blocks into the DB RAM. */
final class DataFunctions928 {
  private static final int COPY_ERROR = 0x1A34;
  private static final int COPY_BLOCK_MISSING = 0x1A06;
  private static final long WORD_NANOS = 300;

  private DataFunctions928() {}

  /** OB 180. */
  static void moveWindow(Machine m, Level r) {
    int shift = (short) r.accu1;
    boolean fits = shift >= 0 && shift < m.stack.frame.dataWords;
    if (fits) {
      m.stack.frame.moveWindow(shift);
    }
    r.status = fits ? 0 : Status.RLO;
  }

  /** OB 181. */
  static void test(Machine m, Level r) {
    int area = r.accu1 >> 8 & 0xFF;
    int number = r.accu1 & 0xFF;
    int body = m.blocks.body(DataField.block(area, number));
    if (area != DataField.DB && area != DataField.DX || number == 0 || body == BlockStore.ABSENT) {
      r.status = Status.RLO | Status.CC;
      return;
    }
    r.accu1 = m.blocks.address(body);
    r.accu2 = m.blocks.bodyWords(body);
    r.status = isInDataRam(m, body) ? Status.CC1 : m.blocks.isReadOnly(body) ? Status.CC0 : 0;
  }

  /** OB 182. */
  static void copy(Machine m, Level r) {
    int field =
        FunctionError.checkedField(
            m, r.accu2 >> 8 & 0xFF, DataCopy.FIELD_WORDS, COPY_ERROR, COPY_BLOCK_MISSING);
    DataCopy job = DataCopy.read(m.ram, field);
    Optional<DataCopy.Problem> problem = job.problem(m);
    if (problem.isPresent()) {
      throw refuse(m, job, problem.get());
    } else if (m.blocks.isReadOnly(job.target().offset(m))) {
      throw FunctionError.of(m, COPY_ERROR, 0x0223, "the destination is in the EPROM");
    }
    job.execute(m);
    m.now += job.words() * WORD_NANOS;
  }

  private static StatementFailure refuse(Machine m, DataCopy job, DataCopy.Problem problem) {
    return switch (problem) {
      case SOURCE_TYPE -> refuse(m, 0x0200, "the source's type must be 1 or 2");
      case SOURCE_NUMBER -> refuse(m, 0x0201, "the source's number must be from 3 to 255");
      case SOURCE_START -> refuse(m, 0x0202, "the source's first word must be from 0 to 4090");
      case TARGET_TYPE -> refuse(m, 0x0210, "the destination's type must be 1 or 2");
      case TARGET_NUMBER -> refuse(m, 0x0211, "the destination's number must be from 3 to 255");
      case TARGET_START -> refuse(m, 0x0212, "the destination's first word must be from 0 to 4090");
      case COUNT -> refuse(m, 0x0220, "the number of words must be from 1 to 4091");
      case SOURCE_MISSING -> FunctionError.missing(m, COPY_BLOCK_MISSING, job.source().block());
      case TARGET_MISSING -> FunctionError.missing(m, COPY_BLOCK_MISSING, job.target().block());
      case SOURCE_TOO_SHORT ->
          refuse(
              m,
              m.blocks.hasBrokenHeader(job.source().block()) ? 0x0203 : 0x0221,
              job.source().block() + " is too short");
      case TARGET_TOO_SHORT ->
          refuse(
              m,
              m.blocks.hasBrokenHeader(job.target().block()) ? 0x0213 : 0x0222,
              job.target().block() + " is too short");
    };
  }

  private static StatementFailure refuse(Machine m, int detail, String reason) {
    return FunctionError.of(m, COPY_ERROR, detail, reason);
  }

  /** OB 254 and OB 255: with a new number of 0 the block is moved, otherwise duplicated. */
  static void toDataRam(Machine m, Level r, BlockType type) {
    var source = new BlockId(type, r.accu1 & 0xFF);
    int number = r.accu1 >> 16 & 0xFF;
    BlockId target = number == 0 ? source : new BlockId(type, number);
    BinaryBlock original =
        isAddressLists(source)
            ? addressLists(m, source)
            : m.blocks.read(source).orElseThrow(() -> FunctionError.missing(m, 0x1A05, source));
    if (isAddressLists(target) || isInDataRam(m, m.blocks.body(target))) {
      throw FunctionError.of(
          m, number == 0 ? 0x1A31 : 0x1A32, target + " is in the DB RAM already");
    }
    duplicate(m, original, target);
  }

  static void duplicate(Machine m, BinaryBlock original, BlockId target) {
    var copy = new BinaryBlock(target, original.typeByte(), original.identifier(), original.body());
    if (!m.blocks.add(copy, ShiftRegisters.freeDataRam(m))) {
      throw FunctionError.of(m, 0x1A33, "the DB RAM has no room for " + target);
    }
    m.now += copy.length() * WORD_NANOS;
  }

  private static boolean isAddressLists(BlockId id) {
    return id.type() == BlockType.DB && id.number() == 0;
  }

  private static BinaryBlock addressLists(Machine m, BlockId id) {
    int first = Architecture928.DB_0.first() + BinaryBlock.HEADER_WORDS;
    return new BinaryBlock(
        id, m.ram.words(m.map.offset(first), Architecture928.DB_0.last() + 1 - first));
  }

  private static boolean isInDataRam(Machine m, int body) {
    return body > m.map.offset(Architecture928.DB_RAM.first());
  }
}
