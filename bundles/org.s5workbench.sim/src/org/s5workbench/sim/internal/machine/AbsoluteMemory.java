package org.s5workbench.sim.internal.machine;

import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Range;

/** Access by absolute address. What does not answer is reported as a timeout, and reads as 0. */
public final class AbsoluteMemory {
  private final Machine machine;
  private final MemoryMap map;

  /** Addresses of user memory that are not fitted, unless blocks have been loaded there. */
  public Range unfitted = new Range(0, -1);

  AbsoluteMemory(Machine machine) {
    this.machine = machine;
    this.map = machine.map;
  }

  /** What one address holds: a word or a byte. */
  public int readCell(int anyAddress) {
    int address = anyAddress & map.addressMask();
    MemoryMap.Region region = answering(address);
    if (region == null) {
      return 0;
    }
    if (region.kind() == MemoryMap.Kind.BUS) {
      return readBus(address & 0xFFFF, 1);
    }
    int at = region.offsetOf(address);
    machine.operands.checkImage(at);
    return machine.ram.read(at, 8 * region.cellBytes(), 0);
  }

  public void writeCell(int anyAddress, int value) {
    int address = anyAddress & map.addressMask();
    MemoryMap.Region region = answering(address);
    if (region != null && region.kind() == MemoryMap.Kind.BUS) {
      writeBus(address & 0xFFFF, 1, value);
    } else if (region != null) {
      int at = region.offsetOf(address);
      machine.operands.checkImage(at);
      machine.ram.write(at, 8 * region.cellBytes(), 0, value);
      machine.blocks.written(at);
    }
  }

  /** Where addresses count words, byte-wide memory gives FF in the high byte. */
  public int readWord(int address) {
    if (map.addressesPerWord() == 2) {
      return readCell(address) << 8 | readCell(address + 1);
    }
    MemoryMap.Region region = map.region(address & map.addressMask());
    boolean byteWide = region != null && region.kind() != MemoryMap.Kind.WORDS;
    return readCell(address) | (byteWide ? 0xFF00 : 0);
  }

  /** Where addresses count words, byte-wide memory takes the low byte. */
  public void writeWord(int address, int value) {
    if (map.addressesPerWord() == 2) {
      writeCell(address, value >> 8);
      writeCell(address + 1, value);
    } else {
      writeCell(address, value);
    }
  }

  public int readDouble(int address) {
    return readWord(address) << 16 | readWord(address + map.addressesPerWord());
  }

  public void writeDouble(int address, int value) {
    writeWord(address, value >>> 16);
    writeWord(address + map.addressesPerWord(), value);
  }

  /** Reads that many bytes from a 16-bit bus address on, high byte first. */
  public int readBus(int address, int bytes) {
    noteBus(address, bytes, false);
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      int part = machine.bus.read(address + i, machine.stack.level.page);
      if (part == Bus.TIMEOUT) {
        timeout(address + i);
      }
      value = value << 8 | Math.max(part, 0);
    }
    return value;
  }

  public void writeBus(int address, int bytes, int value) {
    noteBus(address, bytes, true);
    for (int i = 0; i < bytes; i++) {
      int part = value >> 8 * (bytes - 1 - i) & 0xFF;
      if (!machine.bus.write(address + i, machine.stack.level.page, part)) {
        timeout(address + i);
      }
    }
  }

  private void noteBus(int address, int bytes, boolean writes) {
    if (address >= Bus.IO_ADDRESS) {
      machine.ram.note(machine.ram.busOffset() + address - Bus.IO_ADDRESS, bytes, writes);
    }
  }

  private void timeout(int address) {
    int ioByte = address - Bus.IO_ADDRESS;
    if (ioByte >= 0 && ioByte < Bus.IO_BYTES) {
      Area area = ioByte < Bus.O_AREA ? Area.PY : Area.OY;
      machine.report(Fault.IO_TIMEOUT, address, Operand.of(area, ioByte % Bus.O_AREA));
    } else {
      machine.report(Fault.BUS_TIMEOUT, address, address);
    }
  }

  /** Null where nothing answers. */
  public MemoryMap.Region fitted(int address) {
    boolean missing = unfitted.contains(address) && machine.blocks.endAddress() <= unfitted.first();
    return missing ? null : map.region(address);
  }

  private MemoryMap.Region answering(int address) {
    MemoryMap.Region region = fitted(address);
    if (region == null) {
      machine.report(Fault.MEMORY_TIMEOUT, address, address);
    }
    return region;
  }
}
