package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import java.util.stream.IntStream;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * The process interrupts of the CPU 948: the edges of IB 0 for OB 2 to 9, or the four interrupt
 * lines for OB 2 to 5. RS 0 holds IB 0 as it was last seen, and RS 1 the edges not yet served.
 */
final class ProcessInterrupts948 {
  private static final int FIRST_BLOCK = 2;
  private static final int LINES = 4;
  private static final int IMAGE_WORD = 0;
  private static final int QUEUE_WORD = 1;

  /** The bits PA and INTX of the interrupt mask; those of the other lines lie below INTX. */
  private static final int MASK_INPUT_BYTE = 1 << 25;

  private static final int MASK_FIRST_LINE = 1 << 31;

  /** Added to the priority of a running OB, so that nothing of the same band interrupts it. */
  private static final int TOP_OF_BAND = 99;

  private final Cpu948 cpu;
  private final Machine m;

  /** Bit 0 stands for OB 2. */
  private int pending;

  private boolean watchesInputByte;
  private boolean timeoutReported;

  ProcessInterrupts948(Cpu948 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  void begin() {
    watchesInputByte = cpu.settings.usesInputByte() && cpu.bits.has(ControlBits948.Bit.E0VH);
    m.setSystemData(IMAGE_WORD, watchesInputByte ? inputByte() : 0);
    setPending(0);
  }

  void checkpoint() {
    timeoutReported = false;
  }

  void raise(int block) throws SimulationException {
    int last = FIRST_BLOCK - 1 + (cpu.settings.usesInputByte() ? Byte.SIZE : LINES);
    if (block < FIRST_BLOCK || block > last) {
      throw new SimulationException(
          "OB %d serves no process interrupt of the CPU 948; with this DX 0 those are OB 2 to %d"
              .formatted(block, last));
    }
    if (priority(block - FIRST_BLOCK) != Settings948.OFF && !cpu.interrupts.disabled) {
      setPending(pending | 1 << block - FIRST_BLOCK);
    }
  }

  /** The OBs whose interrupt DX 0 has switched on. */
  List<Integer> blocks() {
    return IntStream.range(0, cpu.settings.usesInputByte() ? Byte.SIZE : LINES)
        .filter(index -> priority(index) != Settings948.OFF)
        .mapToObj(index -> FIRST_BLOCK + index)
        .toList();
  }

  boolean isWaiting() {
    if (!watchesInputByte) {
      return pending != 0;
    }
    boolean news =
        m.bus.inputs.answers(0) ? inputByte() != m.systemData(IMAGE_WORD) : !timeoutReported;
    return news || pending != 0;
  }

  /** At a boundary: reads IB 0. True if that has raised a timeout, which it does once a cycle. */
  boolean register() {
    if (watchesInputByte && m.bus.inputs.answers(0)) {
      int edges = (inputByte() ^ m.systemData(IMAGE_WORD)) & 0xFF;
      m.setSystemData(IMAGE_WORD, inputByte());
      setPending(cpu.interrupts.disabled ? pending : pending | edges);
    } else if (watchesInputByte && !timeoutReported) {
      timeoutReported = true;
      m.raise(FaultEvent.of(Fault.INTERRUPT_INPUT_TIMEOUT, Bus.IO_ADDRESS));
      return true;
    }
    return false;
  }

  /** The most urgent one that is not held back, or null. */
  Interrupts948.Request next() {
    int best = -1;
    for (int index = 0; index < Byte.SIZE; index++) {
      if (isReady(index) && (best < 0 || priority(index) < priority(best))) {
        best = index;
      }
    }
    if (best < 0) {
      return null;
    }
    int band = Settings948.band(priority(best));
    return new Interrupts948.Request(FIRST_BLOCK + best, band, band + TOP_OF_BAND);
  }

  void served(int block) {
    setPending(pending & ~(1 << block - FIRST_BLOCK));
  }

  private boolean isReady(int index) {
    if ((pending >> index & 1) == 0 || (cpu.interrupts.delayed & Interrupts948.PROCESS) != 0) {
      return false;
    }
    return cpu.settings.usesInputByte()
        ? !m.interruptsDisabled && (m.interruptMask & MASK_INPUT_BYTE) != 0
        : (m.interruptMask & MASK_FIRST_LINE >>> index) != 0;
  }

  private int priority(int index) {
    return cpu.settings.usesInputByte()
        ? cpu.settings.inputBytePriority()
        : cpu.settings.linePriorities().get(index);
  }

  private void setPending(int blocks) {
    pending = blocks;
    m.setSystemData(QUEUE_WORD, cpu.settings.usesInputByte() ? blocks : 0);
  }

  private int inputByte() {
    return m.bus.inputs.terminals[0] & 0xFF;
  }
}
