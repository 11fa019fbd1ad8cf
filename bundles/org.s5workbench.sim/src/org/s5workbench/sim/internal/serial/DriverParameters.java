package org.s5workbench.sim.internal.serial;

import java.nio.charset.StandardCharsets;
import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.memory.Ram;

/** The words of a driver's parameter set. One that is missing or out of range has its default. */
record DriverParameters(Ram ram, DataArea area) {
  static final long TIME_UNIT = 10 * Time.MILLISECOND;

  int word(int number, int least, int most, int otherwise) {
    int value = number < area.words() ? ram.word(area.offset() + 2 * number) : -1;
    return value >= least && value <= most ? value : otherwise;
  }

  /** Reads a word that counts 10 ms, and gives nanoseconds. */
  long time(int number, int otherwise) {
    return word(number, 1, 0xFFFF, otherwise) * TIME_UNIT;
  }

  /** At most that many bytes, from a word on. */
  String text(int firstWord, int most) {
    int length = Math.min(most, area.bytes() - 2 * firstWord);
    return length <= 0
        ? ""
        : new String(ram.bytes, area.offset() + 2 * firstWord, length, StandardCharsets.ISO_8859_1);
  }
}
