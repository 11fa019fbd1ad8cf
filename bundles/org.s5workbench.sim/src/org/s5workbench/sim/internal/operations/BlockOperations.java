package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;

/** Block calls and block ends. */
public final class BlockOperations {
  private BlockOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.CALL, BlockOperations::call);
    ops.define(Action.CALL_FX, BlockOperations::call);
    ops.define(Action.CALL_IF, BlockOperations::callIf);
    ops.define(Action.CALL_FX_IF, BlockOperations::callIf);
    ops.define(Action.BLOCK_END, BlockOperations::end);
    ops.define(Action.BLOCK_END_NOW, BlockOperations::end);
    ops.define(
        Action.BLOCK_END_IF,
        (m, r, s) -> {
          if (branch(m, r)) {
            end(m, r, s);
          }
        });
  }

  private static boolean branch(Machine m, Level r) {
    if (m.dialect.untakenCallClearsOs) {
      r.status &= ~Status.OS;
    }
    return JumpOperations.branch(r);
  }

  private static void callIf(Machine m, Level r, Statement s) {
    if (branch(m, r)) {
      call(m, r, s);
    } else {
      skipActuals(m, s);
    }
  }

  private static int skipActuals(Machine m, Statement call) {
    return call.block.type().isFunction() ? m.skipJump(m.stack.frame) : 0;
  }

  private static void call(Machine m, Level r, Statement s) {
    int returnOffset = m.stack.frame.next;
    int actualCount = skipActuals(m, s);
    cross(m, r);
    BlockCode code = m.blocks.code(s.block.type(), s.value);
    if (code == null) {
      m.actuals.bind(returnOffset, actualCount);
      callIntegral(m, r, s.block);
    } else {
      enter(m, code, returnOffset, actualCount);
    }
  }

  /** Goes on in a block that the running one calls. */
  public static void enter(Machine m, BlockCode code, int returnOffset, int actualCount) {
    BlockFrame caller = m.stack.frame;
    if (code.foreign) {
      m.noticeForeign(code);
    } else if (m.stack.isFull()) {
      m.report(Fault.BLOCK_STACK, 0, m.dialect.nesting);
    } else {
      BlockFrame callee = m.begin(code);
      callee.inheritData(caller);
      callee.returnOffset = returnOffset;
      callee.actualCount = actualCount;
      m.now += m.callNanos;
    }
  }

  private static void callIntegral(Machine m, Level r, BlockId id) {
    IntegralBlock block = m.integralBlocks.get(id);
    if (block != null) {
      m.yieldTurn();
      block.call(m, r);
    } else if (m.architecture.profile.integralBlocks().contains(id)) {
      m.notice("the integral block " + id + " is not simulated; its call is left out");
    } else {
      m.report(Fault.BLOCK_MISSING, id.number(), id);
    }
  }

  private static void end(Machine m, Level r, Statement s) {
    cross(m, r);
    m.stack.pop();
    if (!m.stack.isBusy()) {
      m.yieldTurn();
    }
  }

  private static void cross(Machine m, Level r) {
    r.status = Status.endChain(r.status) & ~Status.OS;
    m.boundary();
  }
}
