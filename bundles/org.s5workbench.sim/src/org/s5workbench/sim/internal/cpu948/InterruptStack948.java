package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import java.util.Map;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.internal.cpu948.ControlBits948.Bit;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.system.IstackPages;

/** The ISTACK of the CPU 948 (section 5.4). */
final class InterruptStack948 {
  private static final List<String> CAUSES =
      List.of(
          "KB KDB TRAF SUF STUEB STUEU NAU QVZ ADF PARE ZYK STOP STS WEFEH PEU HALT KZU"
              .split(" "));

  private InterruptStack948() {}

  static InterruptStack of(Cpu948 cpu) {
    cpu.bits.put(Bit.BATT, !cpu.machine.bus.batteryGood);
    cpu.bits.put(Bit.MCG, cpu.memory.card.isPresent());
    return new InterruptStack(
        cpu.bits.describe(),
        CAUSES,
        IstackPages.of(cpu, CAUSES, (fields, index) -> addFields(fields, cpu, index)));
  }

  private static void addFields(Map<String, Integer> fields, Cpu948 cpu, int index) {
    CallStack stack = cpu.halt().orElseThrow().stack();
    BlockFrame frame = stack.lastFrame(index);
    fields.put("SAC-OLD", frame == null ? 0 : frame.code.address(frame.current));
    fields.put("BR-REG", stack.level(index).br);
    fields.put("PAGE", stack.level(index).page);
    fields.put("ICMK", cpu.machine.interruptMask);
    fields.put("ICRW", -1);
  }
}
