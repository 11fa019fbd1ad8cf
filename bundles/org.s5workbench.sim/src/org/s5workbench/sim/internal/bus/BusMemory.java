package org.s5workbench.sim.internal.bus;

import java.util.Arrays;

/** Plain bytes on the S5 bus. */
public final class BusMemory implements BusDevice {
  private final int first;
  private final byte[] bytes;

  public BusMemory(int first, int count) {
    this.first = first;
    this.bytes = new byte[count];
  }

  @Override
  public int read(int address, int page) {
    return covers(address) ? bytes[address - first] & 0xFF : Bus.TIMEOUT;
  }

  @Override
  public boolean write(int address, int page, int value) {
    if (covers(address)) {
      bytes[address - first] = (byte) value;
    }
    return covers(address);
  }

  public void clear() {
    Arrays.fill(bytes, (byte) 0);
  }

  private boolean covers(int address) {
    return address >= first && address < first + bytes.length;
  }
}
