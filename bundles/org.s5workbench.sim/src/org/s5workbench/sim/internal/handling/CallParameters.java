package org.s5workbench.sim.internal.handling;

import org.s5workbench.sim.CommunicationsProcessor;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/** The parameters of a data handling block, given directly or in a data block. */
final class CallParameters {
  private static final int INTERFACE = 1;
  private static final int JOB = 2;
  private static final int STATUS = 3;
  private static final int TYPE = 4;

  private final Machine m;

  /** Null if SSNR, A-NR and ANZW are given directly. */
  private final ByteSpan list;

  CallParameters(Machine m) throws Refusal {
    this.m = m;
    int given = m.actuals.constant(INTERFACE);
    list =
        given > 0xFF
            ? TransferArea.inBlock(openBlock(HandlingError.NO_AREA), given & 0xFF).locate(m)
            : null;
  }

  private BlockId openBlock(HandlingError without) throws Refusal {
    BlockId block = m.stack.frame.dataBlock;
    without.unless(block != null);
    return block;
  }

  private int constant(int number) throws Refusal {
    return list == null ? m.actuals.constant(number) : list.word(number - 1);
  }

  SimulatedProcessor processor() throws Refusal {
    return SimulatedProcessor.find(m.bus, constant(INTERFACE) & 0xFF)
        .orElseThrow(HandlingError.NO_INTERFACE::refusal);
  }

  /** 0 stands for all. */
  int job() throws Refusal {
    int job = constant(JOB) & 0xFF;
    HandlingError.WRONG_JOB.unless(job <= CommunicationsProcessor.LAST_JOB);
    return job;
  }

  /** The frame size in bytes. BLGR stands where the other blocks have A-NR. */
  int frameSize() throws Refusal {
    int code = constant(JOB);
    HandlingError.WRONG_FRAME_SIZE.unless(code < 0xFF);
    return code >= 1 && code <= 6 ? 8 << code : 64;
  }

  StatusWord status() throws Refusal {
    if (list != null) {
      int address = constant(STATUS + 1);
      return StatusWord.at(
          m, TransferArea.typeOf(constant(STATUS)), address >> Byte.SIZE, address & 0xFF);
    }
    Statement actual = m.architecture.decode(constant(STATUS));
    OperandLocation at = actual.location;
    if (actual.area == Area.DW && at != null) {
      BlockId block = openBlock(HandlingError.WRONG_STATUS_WORD);
      return StatusWord.at(m, block.type().name(), block.number(), at.offset() / 2);
    }
    HandlingError.WRONG_STATUS_WORD.unless(actual.area == Area.FW && at != null);
    return StatusWord.at(m, "FW", 0, at.offset() - m.map.base(Area.F));
  }

  /** The source or destination as the call names it, which may be indirectly. */
  TransferArea field() {
    return new TransferArea(
        TransferArea.typeOf(m.actuals.constant(TYPE)),
        m.actuals.constant(TYPE + 1),
        m.actuals.constant(TYPE + 2),
        m.actuals.constant(TYPE + 3));
  }
}
