package org.s5workbench.sim.internal.handling;

import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * The bytes from the start of a source or destination to the end of its area.
 *
 * @param first an offset in the {@code Ram}, or else an address on the bus
 */
record ByteSpan(Machine m, boolean onBus, int first, int bytes) {
  /** The part of an area from the byte {@code start} to its end. */
  static ByteSpan within(Machine m, boolean onBus, int base, int size, int start) throws Refusal {
    HandlingError.AREA_TOO_SHORT.unless(start < size);
    return new ByteSpan(m, onBus, base + start, size - start);
  }

  int read(int index) throws Refusal {
    int value =
        onBus
            ? m.bus.read(first + index, m.stack.level.page)
            : m.ram.read(first + index, Byte.SIZE, 0);
    HandlingError.TIMEOUT.unless(value != Bus.TIMEOUT);
    return value;
  }

  void write(int index, int value) throws Refusal {
    if (onBus) {
      HandlingError.TIMEOUT.unless(m.bus.write(first + index, m.stack.level.page, value));
    } else {
      m.ram.write(first + index, Byte.SIZE, 0, value);
      m.blocks.written(first + index);
    }
  }

  int word(int number) throws Refusal {
    HandlingError.AREA_TOO_SHORT.unless(2 * number + 1 < bytes);
    return read(2 * number) << Byte.SIZE | read(2 * number + 1);
  }

  void setWord(int number, int value) throws Refusal {
    write(2 * number, value >> Byte.SIZE);
    write(2 * number + 1, value);
  }
}
