package org.s5workbench.sim.internal.memory;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** All memory of one CPU, by byte offset, high byte first. The {@link MemoryMap} has addresses. */
public final class Ram {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle DOUBLE_WORD =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  /** Is told of each access. The I/O bytes count as lying at {@link #busOffset}. */
  public interface Probe {
    void accessed(int firstBit, int bits, boolean writes);
  }

  public final byte[] bytes;

  /** Set only while an observed statement runs. */
  public transient Probe probe;

  public Ram(int size) {
    bytes = new byte[size];
  }

  public static int word(byte[] bytes, int at) {
    return (char) WORD.get(bytes, at);
  }

  public static void setWord(byte[] bytes, int at, int value) {
    WORD.set(bytes, at, (char) value);
  }

  public static int doubleWord(byte[] bytes, int at) {
    return (int) DOUBLE_WORD.get(bytes, at);
  }

  public static void setDoubleWord(byte[] bytes, int at, int value) {
    DOUBLE_WORD.set(bytes, at, value);
  }

  public int word(int at) {
    note(at, 2, false);
    return word(bytes, at);
  }

  public void setWord(int at, int value) {
    note(at, 2, true);
    setWord(bytes, at, value);
  }

  public int[] words(int at, int count) {
    int[] words = new int[count];
    Arrays.setAll(words, i -> word(at + 2 * i));
    return words;
  }

  public void setWords(int at, int... words) {
    for (int i = 0; i < words.length; i++) {
      setWord(at + 2 * i, words[i]);
    }
  }

  /** Reads 1, 8, 16 or 32 bits; {@code bit} counts for a single one only. */
  public int read(int at, int bits, int bit) {
    note(at, bits, bit, false);
    return switch (bits) {
      case 1 -> bytes[at] >> bit & 1;
      case 8 -> bytes[at] & 0xFF;
      case 16 -> word(bytes, at);
      default -> doubleWord(bytes, at);
    };
  }

  public void write(int at, int bits, int bit, int value) {
    note(at, bits, bit, true);
    switch (bits) {
      case 1 -> bytes[at] = (byte) (bytes[at] & ~(1 << bit) | (value & 1) << bit);
      case 8 -> bytes[at] = (byte) value;
      case 16 -> setWord(bytes, at, value);
      default -> setDoubleWord(bytes, at, value);
    }
  }

  public void copyByte(int from, int to) {
    write(to, Byte.SIZE, 0, read(from, Byte.SIZE, 0));
  }

  public void clear(int at, int count) {
    note(at, count, true);
    Arrays.fill(bytes, at, at + count, (byte) 0);
  }

  public int busOffset() {
    return bytes.length;
  }

  /** Tells the probe of an access that a statement makes directly to {@link #bytes}. */
  public void note(int at, int count, boolean writes) {
    note(at, Byte.SIZE * count, 0, writes);
  }

  private void note(int at, int bits, int bit, boolean writes) {
    if (probe != null) {
      probe.accessed(Byte.SIZE * at + (bits == 1 ? bit : 0), bits, writes);
    }
  }
}
