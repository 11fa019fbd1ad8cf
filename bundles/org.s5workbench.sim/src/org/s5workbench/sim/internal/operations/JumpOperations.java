package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.step5.Action;

/** Jumps within a block, and to an absolute address. */
public final class JumpOperations {
  private JumpOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.JUMP, (m, r, s) -> jump(m, s, true));
    ops.define(Action.JUMP_IF, (m, r, s) -> jump(m, s, branch(r)));
    ops.define(Action.JUMP_ZERO, (m, r, s) -> jump(m, s, codes(r) == 0));
    ops.define(Action.JUMP_NOT_ZERO, (m, r, s) -> jump(m, s, isNotZero(m, r)));
    ops.define(Action.JUMP_PLUS, (m, r, s) -> jump(m, s, codes(r) == Status.CC1));
    ops.define(Action.JUMP_MINUS, (m, r, s) -> jump(m, s, codes(r) == Status.CC0));
    ops.define(Action.JUMP_OVERFLOW, (m, r, s) -> jump(m, s, (r.status & Status.OV) != 0));
    ops.define(
        Action.JUMP_STORED_OVERFLOW,
        (m, r, s) -> {
          jump(m, s, (r.status & Status.OS) != 0);
          r.status &= ~Status.OS;
        });
    ops.define(Action.JUMP_RELATIVE, (m, r, s) -> jump(m, s, true));
  }

  /** Whether a conditional operation is carried out. It leaves an RLO of 1 either way. */
  static boolean branch(Level r) {
    boolean taken = r.rlo();
    r.status = Status.endChain(r.status) | Status.RLO;
    return taken;
  }

  /** Goes on at an absolute address, which must lie in a logic block. */
  public static void jumpTo(Machine m, int address) {
    BlockFrame frame = m.stack.frame;
    BlockCode target = m.blocks.codeAt(address & m.map.addressMask());
    int distance = target == null ? -1 : (address & m.map.addressMask()) - target.address(0);
    if (distance < 0 || distance / m.map.addressesPerWord() >= target.length()) {
      throw m.fail(Fault.LEFT_CODE, address);
    }
    frame.next = distance / m.map.addressesPerWord();
    if (target != frame.code) {
      frame.code = target;
      frame.current = frame.next;
    }
  }

  private static int codes(Level r) {
    return r.status & Status.CC;
  }

  private static boolean isNotZero(Machine m, Level r) {
    return codes(r) != 0 && (codes(r) != Status.CC || m.dialect.notZeroAfterDivisionByZero);
  }

  /** The distance counts from the statement's last word. */
  private static void jump(Machine m, Statement s, boolean taken) {
    if (taken) {
      BlockFrame frame = m.stack.frame;
      int target = frame.next - 1 + s.signed;
      if (target >= 0 && target < frame.code.length()) {
        frame.next = target;
      } else {
        jumpTo(m, frame.code.address(target));
      }
    }
  }
}
