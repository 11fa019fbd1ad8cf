package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.cpu928.ControlBits928.Bit;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** The cyclic update of the process image and the interprocessor flags. */
final class Images928 {
  /** In the order of their error identifiers. */
  private static final List<ByteList> LISTS =
      List.of(ByteList.OUTPUTS, ByteList.INPUTS, ByteList.FLAG_OUTPUTS, ByteList.FLAG_INPUTS);

  private static final int FIRST_TIMEOUT = 0x1E25;
  private static final int SKIP_WORD = 133;

  private final Cpu928 cpu;
  private final Machine m;
  private final ProcessImage.Timeouts timeouts = this::timeout;
  private ProcessImage image;

  Images928(Cpu928 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  void define(ProcessImage lists) {
    image = lists;
    m.setSystemData(SKIP_WORD, 0);
    ProcessImage.monitor(
        m, List.of(cpu.settings.addressingMonitored() ? lists : ProcessImage.ofAllBytes(m)));
    cpu.bits.put(Bit.DIG_AUS, lists.size(ByteList.OUTPUTS) > 0);
    cpu.bits.put(Bit.DIG_EIN, lists.size(ByteList.INPUTS) > 0);
    cpu.bits.put(Bit.KM_AUS, lists.size(ByteList.FLAG_OUTPUTS) > 0);
    cpu.bits.put(Bit.KM_EIN, lists.size(ByteList.FLAG_INPUTS) > 0);
  }

  /** Transfers one list, unless a bit in RS 133 asks to skip it once. */
  void transfer(ByteList list) {
    int bit =
        switch (list) {
          case OUTPUTS -> 1;
          case INPUTS -> 2;
          case FLAG_INPUTS -> 4;
          case FLAG_OUTPUTS -> 8;
        };
    int skipped = m.systemData(SKIP_WORD);
    if ((skipped & bit) != 0) {
      m.setSystemData(SKIP_WORD, skipped & ~bit);
    } else {
      m.now += cpu.model.transferNanos(list, image.size(list));
      cpu.port.transfer(image, list, cpu.settings.flagsAsBlock(), timeouts);
    }
  }

  /** Zeroes the output image, and the outputs that it serves. */
  void clearOutputs() {
    m.clear(Area.Q, 0, Bus.DIGITAL_BYTES);
    image.transfer(ByteList.OUTPUTS, (list, address) -> {});
  }

  private void timeout(ByteList list, int address) {
    int onBus = ProcessImage.busAddress(list, address);
    int identifier = FIRST_TIMEOUT + LISTS.indexOf(list);
    m.raise(
        FaultEvent.of(
            Fault.IMAGE_TIMEOUT, identifier << 16 | onBus, Operand.of(list.area(), address)));
  }
}
