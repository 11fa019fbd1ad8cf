package org.s5workbench.sim.internal.functions;

import java.util.Optional;
import org.s5workbench.model.parameters.Location;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/**
 * The memory from a location to the end of its data block or flag area.
 *
 * @param offset in the {@link Ram}
 * @param bytes 0 if there is no such location
 */
public record DataArea(int offset, int bytes) {
  private static final DataArea NONE = new DataArea(0, 0);

  /** By {@link Location.Memory}: the letter that names it in the system data. */
  private static final String LETTERS = "DXMS";

  /** The location may be null, or out of range. */
  public static DataArea at(Machine m, Location location) {
    if (location == null || location.block() > 0xFF) {
      return NONE;
    }
    Optional<BlockId> block = location.dataBlock();
    if (block.isPresent()) {
      int body = m.blocks.body(block.get());
      return body == BlockStore.ABSENT
          ? NONE
          : part(body, 2 * m.blocks.bodyWords(body), 2L * location.address());
    }
    Area area = location.memory() == Location.Memory.FLAGS ? Area.F : Area.S;
    return m.architecture
        .profile
        .range(area)
        .map(range -> part(m.map.base(area), range.last() + 1, location.address()))
        .orElse(NONE);
  }

  private static DataArea part(int base, int bytes, long start) {
    return start < bytes ? new DataArea(base + (int) start, bytes - (int) start) : NONE;
  }

  /** The one that three bytes of the system data name, from this byte of RS 0 on. */
  public static DataArea namedAt(Machine m, int systemByte) {
    int at = m.map.base(Area.RS) + systemByte;
    int first = m.ram.bytes[at + 1] & 0xFF;
    int second = m.ram.bytes[at + 2] & 0xFF;
    return at(
        m,
        switch (m.ram.bytes[at]) {
          case 'D' -> new Location(Location.Memory.DB, first, second);
          case 'X' -> new Location(Location.Memory.DX, first, second);
          case 'M', 'F' -> new Location(Location.Memory.FLAGS, 0, first);
          case 'S' -> new Location(Location.Memory.S_FLAGS, 0, first << 8 | second);
          default -> null;
        });
  }

  /** Writes three bytes of the system data for each location that is not null. */
  public static void name(Machine m, int systemByte, Location... locations) {
    int at = m.map.base(Area.RS) + systemByte;
    for (Location location : locations) {
      if (location != null) {
        m.ram.bytes[at] = (byte) LETTERS.charAt(location.memory().ordinal());
        boolean flags = location.memory() == Location.Memory.FLAGS;
        m.ram.setWord(
            at + 1, flags ? location.address() << 8 : location.block() << 8 | location.address());
      }
      at += 3;
    }
  }

  public int words() {
    return bytes / 2;
  }

  /** Writes as many of the words, from this one on, as there is room for. */
  public void write(Ram ram, int firstWord, int... values) {
    for (int i = 0; i < values.length && firstWord + i < words(); i++) {
      ram.setWord(offset + 2 * (firstWord + i), values[i]);
    }
  }
}
