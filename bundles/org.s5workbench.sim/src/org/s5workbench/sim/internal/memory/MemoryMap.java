package org.s5workbench.sim.internal.memory;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.sim.internal.snapshot.Stateless;
import org.s5workbench.step5.Area;

/** Where a CPU's absolute addresses and operand areas lie in its {@link Ram}. Built once. */
@Stateless
public final class MemoryMap {
  /** What one address holds. */
  public enum Kind {
    WORDS,
    BYTES,
    /** A byte of the {@code Bus}, at the low 16 bits of the address. */
    BUS
  }

  /** A run of addresses of one kind. A field transfer must stay within one. */
  public record Region(int first, int last, Kind kind, int offset) {
    public int cellBytes() {
      return kind == Kind.WORDS ? 2 : 1;
    }

    public int offsetOf(int address) {
      return offset + (address - first) * cellBytes();
    }
  }

  private final List<Region> regions = new ArrayList<>();
  private final int[] bases = new int[Area.values().length];
  private final int addressMask;
  private final int addressesPerWord;
  private int size;

  /**
   * @param addressesPerWord 1 where addresses count words, 2 where they count bytes
   */
  public MemoryMap(int addressBits, int addressesPerWord) {
    this.addressMask = (1 << addressBits) - 1;
    this.addressesPerWord = addressesPerWord;
  }

  public MemoryMap add(int first, int last, Kind kind) {
    var region = new Region(first, last, kind, size);
    regions.add(region);
    if (kind != Kind.BUS) {
      size = region.offsetOf(last + 1);
    }
    return this;
  }

  /** Gives I, Q, F, S, T, C, RI, RJ, RS or RT its address. */
  public MemoryMap place(Area area, int address) {
    bases[area.ordinal()] = offset(address);
    return this;
  }

  public int addressMask() {
    return addressMask;
  }

  public int addressesPerWord() {
    return addressesPerWord;
  }

  /** Null where nothing answers. */
  public Region region(int address) {
    for (int i = 0; i < regions.size(); i++) {
      Region region = regions.get(i);
      if (address >= region.first() && address <= region.last()) {
        return region;
      }
    }
    return null;
  }

  /** The offset of an address, which must be in the CPU's own memory. */
  public int offset(int address) {
    return region(address).offsetOf(address);
  }

  /** The address that holds the byte at this offset. */
  public int address(int offset) {
    Region holder =
        regions.stream()
            .filter(region -> region.kind() != Kind.BUS && region.offset() <= offset)
            .reduce((earlier, later) -> later)
            .orElseThrow();
    return holder.first() + (offset - holder.offset()) / holder.cellBytes();
  }

  /** The offset of an area that was placed. */
  public int base(Area area) {
    return bases[area.ordinal()];
  }

  public int size() {
    return size;
  }
}
