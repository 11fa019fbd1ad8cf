package org.s5workbench.sim.internal.operations;

import java.util.List;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Range;

/** Access to local memory, global memory and pages at the BR register plus an offset. */
final class BaseAddressOperations {
  private BaseAddressOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.LOAD_BR, (m, r, s) -> r.br = s.value);
    ops.define(Action.ADD_TO_BR, (m, r, s) -> r.br = sum(m, r, s) & m.map.addressMask());
    ops.define(Action.LOAD_LOCAL_WORD, (m, r, s) -> r.load(m.memory.readWord(local(m, r, s, 1))));
    ops.define(
        Action.LOAD_LOCAL_DOUBLE, (m, r, s) -> r.load(m.memory.readDouble(local(m, r, s, 2))));
    ops.define(
        Action.TRANSFER_LOCAL_WORD,
        transfer((m, r, s) -> m.memory.writeWord(local(m, r, s, 1), r.accu1)));
    ops.define(
        Action.TRANSFER_LOCAL_DOUBLE,
        transfer((m, r, s) -> m.memory.writeDouble(local(m, r, s, 2), r.accu1)));
    ops.define(
        Action.LOAD_BYTEWISE,
        (m, r, s) -> r.load(m.memory.readBus(onBus(m, r, s, bytes(s)), bytes(s))));
    ops.define(
        Action.TRANSFER_BYTEWISE,
        transfer((m, r, s) -> m.memory.writeBus(onBus(m, r, s, bytes(s)), bytes(s), r.accu1)));
    ops.define(Action.LOAD_WORDWISE, BaseAddressOperations::loadWords);
    ops.define(Action.TRANSFER_WORDWISE, transfer(BaseAddressOperations::transferWords));
    ops.define(Action.TEST_SET_GLOBAL, (m, r, s) -> testAndSet(m, r, s, m.dialect.global));
    ops.define(Action.TEST_SET_PAGE, (m, r, s) -> testAndSet(m, r, s, m.dialect.pages));
    ops.define(Action.OPEN_PAGE, BaseAddressOperations::openPage);
  }

  private static Semantics transfer(Semantics operation) {
    return (m, r, s) -> {
      operation.execute(m, r, s);
      r.status &= ~Status.OS;
    };
  }

  private static int sum(Machine m, Level r, Statement s) {
    return r.br + s.signed * m.map.addressesPerWord();
  }

  private static int within(Machine m, Level r, Statement s, List<Range> areas, int addresses) {
    int address = sum(m, r, s);
    for (int i = 0; i < areas.size(); i++) {
      if (areas.get(i).contains(address) && areas.get(i).contains(address + addresses - 1)) {
        return address;
      }
    }
    throw m.fail(Fault.BAD_ADDRESS, address, address & m.map.addressMask(), s);
  }

  private static int local(Machine m, Level r, Statement s, int words) {
    return within(m, r, s, m.dialect.local, words * m.map.addressesPerWord());
  }

  private static int onBus(Machine m, Level r, Statement s, int addresses) {
    List<Range> areas = s.keyword().charAt(0) == 'G' ? m.dialect.global : m.dialect.pages;
    return within(m, r, s, areas, addresses) & 0xFFFF;
  }

  private static int bytes(Statement s) {
    return switch (s.keyword().charAt(1)) {
      case 'B' -> 1;
      case 'W' -> 2;
      default -> 4;
    };
  }

  /** Every module on the simulated bus is one byte wide, and so holds the low byte of a word. */
  private static void loadWords(Machine m, Level r, Statement s) {
    int words = bytes(s) / 2;
    int address = onBus(m, r, s, words);
    int value = 0;
    for (int i = 0; i < words; i++) {
      value = value << 16 | m.memory.readBus(address + i, 1);
    }
    r.load(value);
  }

  private static void transferWords(Machine m, Level r, Statement s) {
    int words = bytes(s) / 2;
    int address = onBus(m, r, s, words);
    for (int i = 0; i < words; i++) {
      m.memory.writeBus(address + i, 1, r.accu1 >> 16 * (words - 1 - i));
    }
  }

  private static void testAndSet(Machine m, Level r, Statement s, List<Range> areas) {
    int address = within(m, r, s, areas, 1) & 0xFFFF;
    int holder = m.memory.readBus(address, 1);
    int own = ControlOperations.slotId(m);
    if (holder == 0) {
      m.memory.writeBus(address, 1, own);
      r.setCodes(0);
    } else {
      r.setCodes(holder == own ? Status.CC1 : Status.CC0);
    }
    r.status &= ~Status.OV;
  }

  private static void openPage(Machine m, Level r, Statement s) {
    int page = r.accu1 & 0xFFFF;
    if (page > 0xFF) {
      throw m.fail(Fault.BAD_PAGE, page, page);
    }
    r.page = page;
  }
}
