package org.s5workbench.sim.internal.small;

import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BYTES;

import java.util.Map;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.RegisterWord;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.operations.DataBlockOperations;
import org.s5workbench.sim.internal.operations.StandardOperations;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Range;

/** The S5-95U: byte addresses and two accumulators. We lack its manual, and so its memory map. */
final class Architecture95U {
  private static final Range USER_MEMORY = new Range(0x0100, 0xDBFF);

  private static final int MOST_DATA_WORDS = 2043;

  static final Architecture INSTANCE =
      new Architecture(CpuProfile.CPU_95U, map(), layout(), dialect(), operations());

  private Architecture95U() {}

  static MemoryMap map() {
    return new MemoryMap(16, 2)
        .add(0x0000, 0xEFFF, BYTES)
        .place(Area.RS, 0xEA00)
        .place(Area.T, 0xEC00)
        .place(Area.C, 0xED00)
        .place(Area.F, 0xEE00)
        .place(Area.I, 0xEF00)
        .place(Area.Q, 0xEF80);
  }

  static BlockLayout layout() {
    return new BlockLayout(USER_MEMORY, 1, 0, BlockLayout.lists(0xDC00, 0x200, "OB FB PB SB DB"));
  }

  static Dialect dialect() {
    var dialect = new Dialect();
    dialect.accumulators = 2;
    dialect.nesting = 16;
    dialect.clearsOverflow = false;
    dialect.registers = Map.of(0, RegisterWord.ACCU1_LOW, 2, RegisterWord.ACCU2_LOW);
    return dialect;
  }

  private static InstructionSet operations() {
    return StandardOperations.create()
        .replace(Action.GENERATE_DB, standard -> Architecture95U::generate)
        .replace(Action.LOAD_REGISTER, Architecture95U::withNotice)
        .replace(Action.TRANSFER_REGISTER, Architecture95U::withNotice)
        .replace(Action.COPY_BYTES, Architecture95U::withNotice);
  }

  private static Semantics withNotice(Semantics standard) {
    return (m, r, s) -> {
      m.notice(
          s
              + " uses absolute addresses, and those of the S5-95U are not simulated; check the result");
      standard.execute(m, r, s);
    };
  }

  /** ACCU 1 holds the number of the last data word; 0 deletes the block. */
  private static void generate(Machine m, Level r, Statement s) {
    int lastWord = r.accu1 & 0xFFFF;
    if (s.value < 2 || lastWord >= MOST_DATA_WORDS) {
      m.report(Fault.GENERATE_ILLEGAL, lastWord, s.block, Message.count(lastWord + 1, "word"));
    } else if (lastWord == 0) {
      m.blocks.delete(s.block);
    } else if (!m.blocks.has(s.block)) {
      DataBlockOperations.create(m, s.block, lastWord + 1);
    }
  }
}
