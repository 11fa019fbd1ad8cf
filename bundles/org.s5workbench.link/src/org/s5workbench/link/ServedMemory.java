package org.s5workbench.link;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.link.AddressMap.Cell;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Area;

/** A simulated CPU's memory as AS511 reads and writes it. */
record ServedMemory(ClientCpu cpu, AddressMap map) {
  private static final int LONGEST_READ = 0x2000;

  private static final int STOP_INDICATOR = 0x40;
  private static final int COLD_RESTART = 0x20;

  /** A read may run past the end of a block, as it can in a CPU; there it finds zeros. */
  byte[] read(int first, int last, boolean isLong) throws SimulationException {
    if (first < 0 || last < first || last - first >= LONGEST_READ) {
      throw new SimulationException("a read takes 1 to " + LONGEST_READ + " addresses");
    }
    var bytes = new ByteArrayOutputStream();
    for (int offset = 0; offset <= last - first; offset++) {
      int address = first + offset;
      Optional<Cell> cell = map.cell(address, isLong);
      if (cell.isEmpty() && offset == 0 && !isSystemData(address)) {
        throw nothingAt(address);
      }
      int value = cell.isEmpty() ? 0 : content(cell.get()) >> cell.get().shift();
      if (cell.map(Cell::bytes).orElse(2 / map.perWord()) == 2) {
        bytes.write(value >> Byte.SIZE);
      }
      bytes.write(isControlByte(address) && !isLong ? withMode(value) : value);
    }
    return bytes.toByteArray();
  }

  private int withMode(int bits) {
    int stopped = As511.STOP_STATE | STOP_INDICATOR;
    return cpu.isStopped() ? bits | stopped : bits & ~stopped;
  }

  /** Takes the address, short or long, and then the data. */
  void write(ByteBuffer request) throws SimulationException {
    boolean isLong = map.isWide() && request.getChar(0) < AddressMap.FIRST_BLOCK;
    int first = isLong ? request.getInt() : request.getChar();
    if (!isLong && isControlByte(first) && request.remaining() <= 2) {
      control(request.get());
      return;
    }
    Map<Integer, Integer> wanted = new LinkedHashMap<>();
    for (int address = first; request.hasRemaining(); address++) {
      Cell cell = map.cell(address, isLong).orElse(null);
      if (cell == null) {
        throw nothingAt(address);
      }
      if (request.remaining() < cell.bytes()) {
        throw new SimulationException("address %04X takes a whole word".formatted(address));
      }
      int value = cell.bytes() == 2 ? request.getChar() : request.get() & 0xFF;
      int mask = (1 << Byte.SIZE * cell.bytes()) - 1 << cell.shift();
      int old = wanted.getOrDefault(cell.address(), content(cell));
      wanted.put(cell.address(), old & ~mask | value << cell.shift());
    }
    cpu.changes().change(it -> store(wanted, it.memory()));
  }

  /** All or nothing: the last address may be one that can only be read. */
  private static void store(Map<Integer, Integer> wanted, Memory memory)
      throws SimulationException {
    Map<Integer, Integer> replaced = new HashMap<>();
    try {
      for (var cell : wanted.entrySet()) {
        int old = memory.read(cell.getKey()).orElseThrow();
        memory.write(cell.getKey(), cell.getValue());
        replaced.put(cell.getKey(), old);
      }
    } catch (SimulationException e) {
      for (var cell : replaced.entrySet()) {
        memory.write(cell.getKey(), cell.getValue());
      }
      throw e;
    }
  }

  private void control(int bits) throws SimulationException {
    if ((bits & As511.STOP_STATE) != 0) {
      cpu.changes().stop();
    } else if ((bits & COLD_RESTART) != 0 && cpu.isStopped()) {
      cpu.changes().restart(Restart.COLD);
    }
  }

  private boolean isControlByte(int address) {
    return !map.countsWords() && address == map.areas().get(Area.RS) + As511.CONTROL_BYTE;
  }

  /** The S5-110S has none, yet clients look there for its mode. */
  private boolean isSystemData(int address) {
    return address >> Byte.SIZE == map.areas().get(Area.RS) >> Byte.SIZE;
  }

  private int content(Cell cell) throws SimulationException {
    return cpu.read(cell.address()).orElseThrow(() -> nothingAt(cell.address()));
  }

  private static SimulationException nothingAt(int address) {
    return new SimulationException("nothing is at address %04X".formatted(address));
  }
}
