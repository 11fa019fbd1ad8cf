package org.s5workbench.sim.internal.cpu948;

import java.util.Optional;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataCopy;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.memory.BlockStore;

/** OB 180, 181 and 182: the window of the open data block, testing one, and copying data. */
final class DataFunctions {
  private static final int PARAGRAPH = 16;

  private DataFunctions() {}

  /** OB 180. */
  static void moveWindow(Machine m, Level r) {
    BlockFrame frame = m.stack.frame;
    int shift = (short) r.accu1;
    r.status = 0;
    if (frame.dataBlock == null) {
      SpecialFunctions948.fail(r, 0xB401);
    } else if (shift >= 0 && shift % PARAGRAPH != 0) {
      SpecialFunctions948.fail(r, 0xB410);
    } else if (shift < 0 || shift >= frame.dataWords) {
      SpecialFunctions948.fail(r, 0xB411);
    } else {
      frame.moveWindow(shift);
      r.accu1 = 0;
    }
  }

  /** OB 181. */
  static void test(Machine m, Level r) {
    int area = r.accu1 >> 8 & 0xFF;
    int number = r.accu1 & 0xFF;
    int body = m.blocks.body(DataField.block(area, number));
    r.setCodes(Status.CC1);
    if (area != DataField.DB && area != DataField.DX) {
      SpecialFunctions948.fail(r, 0xB503);
    } else if (number == 0) {
      SpecialFunctions948.fail(r, 0xB502);
    } else if (body == BlockStore.ABSENT) {
      r.setCodes(Status.CC0);
      SpecialFunctions948.fail(r, 0xB501);
    } else {
      r.accu1 = m.blocks.address(body);
      r.accu2 = m.blocks.bodyWords(body);
      r.setCodes(0);
      r.setRlo(false);
    }
  }

  /** OB 182. */
  static void copy(Machine m, Level r) {
    DataField field =
        DataField.find(
            m, r.accu2 >> 8 & 0xFF, r.accu2 & 0xFF, r.accu1 & 0xFFFF, DataCopy.FIELD_WORDS);
    if (field.problem() == null) {
      SpecialFunctions948.conclude(r, copy(m, DataCopy.read(m.ram, field.offset())));
      return;
    }
    SpecialFunctions948.fail(
        r,
        switch (field.problem()) {
          case BLOCK_MISSING -> 0xB601;
          case BLOCK_TOO_SHORT -> 0xB611;
          case AREA -> 0xB612;
          case BLOCK_NUMBER -> 0xB613;
          case START -> 0xB621;
        });
  }

  private static int copy(Machine m, DataCopy job) {
    Optional<DataCopy.Problem> problem = job.problem(m);
    if (problem.isEmpty()) {
      job.execute(m);
      m.now += job.words() * Time.MICROSECOND;
      return 0;
    }
    return switch (problem.get()) {
      case SOURCE_TYPE -> 0xB622;
      case SOURCE_NUMBER -> 0xB623;
      case SOURCE_START -> 0xB624;
      case TARGET_TYPE -> 0xB626;
      case TARGET_NUMBER -> 0xB627;
      case TARGET_START -> 0xB628;
      case COUNT -> 0xB62A;
      case SOURCE_MISSING, TARGET_MISSING -> 0xB601;
      case SOURCE_TOO_SHORT -> m.blocks.hasBrokenHeader(job.source().block()) ? 0xB625 : 0xB62B;
      case TARGET_TOO_SHORT -> m.blocks.hasBrokenHeader(job.target().block()) ? 0xB629 : 0xB62C;
    };
  }
}
