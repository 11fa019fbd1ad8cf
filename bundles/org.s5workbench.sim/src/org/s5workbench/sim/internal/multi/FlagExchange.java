package org.s5workbench.sim.internal.multi;

import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.bus.BusMemory;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;

/**
 * Moves interprocessor flags between a CPU and the coordinator. A transfer is one step of the
 * simulation, so each byte keeps the time at which it arrives: a CPU that reads it earlier still
 * gets the old value.
 */
final class FlagExchange {
  private static final long BYTE_NANOS = 1800;

  private final byte[] previous = new byte[256];
  private final long[] arrival = new long[256];

  /** When the running turn began. Transfers count from it, because turns begin in time order. */
  long turnStart;

  /** When the last transfer as a block ends. */
  private long freeAt;

  /** Adds to the CPU's time only the wait for another CPU's block transfer. */
  void transfer(Machine m, ByteList list, int[] addresses, boolean asBlock) {
    long time = asBlock ? Math.max(turnStart, freeAt) : turnStart;
    if (asBlock) {
      m.now += time - turnStart;
      freeAt = time + addresses.length * BYTE_NANOS;
    }
    int flags = m.map.base(Area.F);
    BusMemory shared = m.bus.interprocessorFlags;
    for (int address : addresses) {
      time += BYTE_NANOS;
      byte latest = (byte) shared.read(Bus.FLAGS_ADDRESS + address, 0);

      if (list == ByteList.FLAG_INPUTS) {
        m.ram.bytes[flags + address] = arrival[address] <= time ? latest : previous[address];
      } else {
        previous[address] = latest;
        arrival[address] = time;
        shared.write(Bus.FLAGS_ADDRESS + address, 0, m.ram.bytes[flags + address]);
      }
    }
  }
}
