package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.internal.memory.Ram;

/**
 * The data field of a communication OB, in the flags.
 *
 * @param offset of its first byte in the {@link Ram}
 */
record ParameterField(Ram ram, int offset) {
  int get(int index) {
    return ram.bytes[offset + index] & 0xFF;
  }

  int word(int index) {
    return ram.word(offset + index);
  }

  void set(int index, int value) {
    ram.bytes[offset + index] = (byte) value;
  }

  void setWord(int index, int value) {
    ram.setWord(offset + index, value);
  }
}
