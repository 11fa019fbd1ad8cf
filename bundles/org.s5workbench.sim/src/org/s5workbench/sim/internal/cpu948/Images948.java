package org.s5workbench.sim.internal.cpu948;

import java.util.Arrays;
import java.util.Objects;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** The process image of the CPU 948, and the four more that OB 126 can define. */
final class Images948 {
  static final int MORE = 4;
  private static final int FIRST_ERROR_WORD = 16;
  private static final int ERROR_WORDS = 32;
  private static final int SHORT_LIST = 64;

  private final Cpu948 cpu;
  private final Machine machine;
  private final ProcessImage.Timeouts timeouts = this::timeout;

  /** By address list number; 0 is that of DB 1. */
  private final ProcessImage[] images = new ProcessImage[1 + MORE];

  Images948(Cpu948 cpu) {
    this.cpu = cpu;
    this.machine = cpu.machine;
  }

  void reset(ProcessImage main) {
    Arrays.fill(images, null);
    machine.clear(Area.RS, 2 * FIRST_ERROR_WORD, 2 * ERROR_WORDS);
    define(0, main);
  }

  void define(int number, ProcessImage image) {
    images[number] = image;
    ProcessImage.monitor(machine, Arrays.stream(images).filter(Objects::nonNull).toList());
  }

  boolean isDefined(int number) {
    return images[number] != null;
  }

  /** The cyclic transfer. Inputs and outputs share the fixed part of the time in appendix 3. */
  void transfer(ByteList list) {
    int bytes = images[0].size(list);
    if (bytes > 0) {
      machine.now += (bytes > SHORT_LIST ? 46 : 32) * Time.MICROSECOND;
      transfer(0, list);
    }
  }

  void transfer(int number, ByteList list) {
    machine.now += images[number].size(list) * (ProcessImage.isFlags(list) ? 2100L : 2300L);
    cpu.port.transfer(images[number], list, cpu.settings.flagsAsBlock(), timeouts);
  }

  /** Marks the byte in RS 16 to 47: the outputs, the inputs, then the flags. */
  private void timeout(ByteList list, int address) {
    boolean flags = ProcessImage.isFlags(list);
    int word = FIRST_ERROR_WORD + (flags ? 16 : list == ByteList.INPUTS ? 8 : 0) + address / 16;
    machine.setSystemData(word, machine.systemData(word) | 0x8000 >> address % 16);
    machine.raise(
        FaultEvent.of(
            Fault.IMAGE_TIMEOUT,
            ProcessImage.busAddress(list, address),
            Operand.of(list.area(), address),
            list.identifier()));
  }
}
