package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.FlagTransfer;
import org.s5workbench.sim.internal.handling.HandlingBlock;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.multi.CommunicationBlocks;
import org.s5workbench.sim.internal.multi.CommunicationModel;
import org.s5workbench.sim.internal.multi.CommunicationModel.Times;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/**
 * The special function OBs (chapter 6), with the times of the operations list. A CPU gets those
 * that its profile names; of those that are not installed here, a call gives a notice.
 */
final class SpecialFunctions928 {
  private static final CommunicationModel COMMUNICATION =
      new CommunicationModel(
          3,
          3,
          false,
          104 * Time.MILLISECOND,
          new Times(200, 10.5, 92, 40),
          new Times(195, 10.5, 79, 39));

  private final Cpu928 cpu;

  private SpecialFunctions928(Cpu928 cpu) {
    this.cpu = cpu;
  }

  static void install(Cpu928 cpu) {
    var functions = new SpecialFunctions928(cpu);
    functions.addRegisterFunctions();
    functions.addTimeFunctions();
    functions.addDataFunctions();
    functions.addMultiprocessorFunctions();
    for (HandlingBlock block : HandlingBlock.values()) {
      functions.addKeepingStatus(230 + block.ordinal(), 0, 0, block.coreOf(120 + block.ordinal()));
    }
  }

  private void addMultiprocessorFunctions() {
    CommunicationBlocks.install(cpu.port, COMMUNICATION);
    add(223, 18, 18, this::compareStartUps);
    add(224, 11, 11, (m, r) -> cpu.port.transferFlagsAsBlock());
  }

  private void compareStartUps(Machine m, Level r) {
    if (!cpu.port.startedAlike()) {
      throw FunctionError.of(
          m, 0x1A3B, "the CPUs of the rack have made different kinds of restart");
    }
  }

  private void addRegisterFunctions() {
    addKeepingStatus(110, 11, 1.7, RegisterFunctions::changeStatus);
    add(111, 11, 1.2, (m, r) -> r.clearAccumulators());
    add(112, 11, 2, (m, r) -> r.rollUp());
    add(113, 11, 2, (m, r) -> r.rollDown());
    for (int word = 60; word <= 63; word++) {
      add(100 + word, 11, 1.1, RegisterFunctions.loopCounter(word));
    }
    add(170, 30, 30, RegisterFunctions::readBlockStack);
    add(220, 11, 0.57, (m, r) -> r.accu1 = (short) r.accu1);
    // The simulated system program has no words of its own: all read as 0, and so does their sum.
    add(226, 19, 19, (m, r) -> r.load(0));
    add(227, 14, 14, (m, r) -> r.load(0));
    add(228, 20, 20, (m, r) -> r.load(isActive(r.accu1 & 0xFFFF) ? 1 : 0));
  }

  private void addTimeFunctions() {
    var time = new TimeFunctions(cpu);
    add(120, 26, 28, InterruptMask.DISABLE_ALL::change);
    add(121, 25, 26, InterruptMask.DISABLE_PERIODS::change);
    add(122, 30, 32, InterruptMask.DELAY_ALL::change);
    add(123, 29, 31, InterruptMask.DELAY_PERIODS::change);
    add(150, 0, 57, time::clock);
    add(151, 0, 150, time::timedJob);
    add(152, 0, 40, cpu.statistics::serve);
    add(153, 0, 26, time::delayJob);
    add(221, 32, 28, time::setMonitoring);
    add(222, 18, 19, time::retrigger);
  }

  private void addDataFunctions() {
    add(180, 12, 1, DataFunctions928::moveWindow);
    add(181, 25, 3.6, DataFunctions928::test);
    add(182, 0, 80, DataFunctions928::copy);
    FlagTransfer.ALL.forEach(this::addFlagTransfer);
    add(216, 20, 60, PageFunctions::write);
    add(217, 16, 59, PageFunctions::read);
    add(218, 20, 55, PageFunctions::reserve);
    add(240, 45, 45, ShiftRegisters::initialize);
    add(241, 20, 20, ShiftRegisters::shift);
    add(242, 17, 17, ShiftRegisters::delete);
    add(250, 92, 92, PidController::initialize);
    add(251, 340, 340, PidController::process);
    add(254, 40, 42, (m, r) -> DataFunctions928.toDataRam(m, r, BlockType.DX));
    add(255, 40, 42, (m, r) -> DataFunctions928.toDataRam(m, r, BlockType.DB));
  }

  private void addFlagTransfer(FlagTransfer transfer) {
    boolean swaps = transfer.swaps();
    add(
        transfer.number(),
        swaps ? 24 : 40,
        swaps ? 20 : 53,
        (m, r) ->
            m.now += transfer.copy(m, r) * (swaps ? 200L : 800L) * (1 + transfer.firstFlag(r) % 2));
  }

  private boolean isActive(int levelNumber) {
    return Level928.ALL.stream()
        .anyMatch(level -> level.number == levelNumber && cpu.restarts.isActive(level));
  }

  /** Like any call, the function ends the logic operation and clears OS. */
  private void add(int number, double micros928, double micros928B, IntegralBlock function) {
    addKeepingStatus(
        number,
        micros928,
        micros928B,
        (m, r) -> {
          r.status = Status.endChain(r.status) & ~Status.OS;
          function.call(m, r);
        });
  }

  private void addKeepingStatus(
      int number, double micros928, double micros928B, IntegralBlock function) {
    var id = new BlockId(BlockType.OB, number);
    long nanos = cpu.model.nanos(micros928, micros928B);
    if (cpu.machine.architecture.profile.integralBlocks().contains(id)) {
      cpu.machine.integralBlocks.put(
          id,
          (m, r) -> {
            m.now += nanos;
            function.call(m, r);
          });
    }
  }
}
