package org.s5workbench.sim.internal.cpu948;

import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.multi.CommunicationBlocks;
import org.s5workbench.sim.internal.multi.CommunicationModel;
import org.s5workbench.sim.internal.multi.CommunicationModel.Times;
import org.s5workbench.step5.BlockType;

/** The special function OBs of the CPU 948 (chapter 6), with the times of the operations list. */
final class SpecialFunctions948 {
  private static final int TIME_USED_WORD = 139;
  private static final int STARTED_ALIKE = 0x01;
  private static final int STARTED_DIFFERENTLY = 0x03;
  private static final int SINGLE_PROCESSOR = 0x04;
  private static final CommunicationModel COMMUNICATION =
      new CommunicationModel(
          2,
          1,
          true,
          90 * Time.MILLISECOND,
          new Times(220, 9.5, 110, 115),
          new Times(218, 9, 132, 120));

  private final Cpu948 cpu;

  private SpecialFunctions948(Cpu948 cpu) {
    this.cpu = cpu;
  }

  static void install(Cpu948 cpu) {
    var functions = new SpecialFunctions948(cpu);
    var clock = new ClockFunctions(cpu);
    var interrupts = new InterruptFunctions(cpu);
    var blocks = new BlockFunctions(cpu);
    functions.add(121, 68, clock::atBaseAddress);
    functions.add(122, 26, interrupts::disableAll);
    functions.add(124, 1327, blocks::delete);
    functions.add(125, 1477, blocks::generate);
    functions.add(126, 93, new ImageFunction(cpu));
    functions.add(129, 15, (m, r) -> r.setRlo(!m.bus.batteryGood));
    functions.add(131, 0.3, withoutBoundary((m, r) -> r.clearAccumulators()));
    functions.add(132, 0.7, withoutBoundary((m, r) -> r.rollUp()));
    functions.add(133, 0.9, withoutBoundary((m, r) -> r.rollDown()));
    functions.add(141, 47, interrupts::disablePeriods);
    functions.add(142, 49, interrupts::delayAll);
    functions.add(143, 47, interrupts::delayPeriods);
    functions.add(150, 153, clock::inDataField);
    functions.add(151, 284, clock::timedJob);
    functions.add(153, 80, interrupts::delayJob);
    functions.add(180, 76, DataFunctions::moveWindow);
    functions.add(181, 38, DataFunctions::test);
    functions.add(182, 170, DataFunctions::copy);
    functions.add(222, 35, functions::retrigger);
    functions.add(223, 13, functions::compareStartUps);
    CommunicationBlocks.install(cpu.port, COMMUNICATION);
    functions.add(254, 2170, (m, r) -> blocks.copy(m, r, BlockType.DX));
    functions.add(255, 2170, (m, r) -> blocks.copy(m, r, BlockType.DB));
  }

  /** RLO 1, and the identifier in ACCU 1. */
  static void fail(Level r, int identifier) {
    r.accu1 = identifier;
    r.setRlo(true);
  }

  /** As {@link #fail}, but an identifier of 0 gives RLO 0 and leaves ACCU 1. */
  static void conclude(Level r, int identifier) {
    if (identifier == 0) {
      r.setRlo(false);
    } else {
      fail(r, identifier);
    }
  }

  private void add(int number, double micros, IntegralBlock function) {
    long nanos = Math.round(micros * Time.MICROSECOND);
    cpu.machine.install(
        BlockType.OB,
        number,
        (m, r) -> {
          m.now += nanos;
          function.call(m, r);
        });
  }

  private static IntegralBlock withoutBoundary(IntegralBlock function) {
    return (m, r) -> {
      r.atBoundary = false;
      function.call(m, r);
    };
  }

  private void compareStartUps(Machine m, Level r) {
    int comparison = cpu.port.startedAlike() ? STARTED_ALIKE : STARTED_DIFFERENTLY;
    r.accu1 = cpu.port.isAlone() ? SINGLE_PROCESSOR : comparison;
    r.setRlo(r.accu1 != STARTED_ALIKE);
  }

  private void retrigger(Machine m, Level r) {
    m.setSystemData(TIME_USED_WORD, (int) ((m.now - cpu.cycle.start()) / Time.TICK));
    cpu.watchdog.retrigger();
  }
}
