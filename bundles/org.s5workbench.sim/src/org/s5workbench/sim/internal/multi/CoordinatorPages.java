package org.s5workbench.sim.internal.multi;

import java.util.Arrays;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.bus.BusDevice;
import org.s5workbench.sim.internal.bus.BusMemory;

/** The coordinator's pages 252 to 255, in which the real one keeps the {@link LinkBuffers}. */
final class CoordinatorPages implements BusDevice {
  private static final int FIRST = 252;
  private static final int WINDOW = 0xF400;
  private static final int PAGE_BYTES = 1024;

  private final BusMemory[] pages = new BusMemory[256 - FIRST];
  private final LinkBuffers links;

  CoordinatorPages(LinkBuffers links) {
    this.links = links;
    Arrays.setAll(pages, page -> new BusMemory(WINDOW, PAGE_BYTES));
  }

  @Override
  public int read(int address, int page) {
    return page < FIRST ? Bus.TIMEOUT : pages[page - FIRST].read(address, page);
  }

  @Override
  public boolean write(int address, int page, int value) {
    boolean written = page >= FIRST && pages[page - FIRST].write(address, page, value);
    links.damaged |= written;
    return written;
  }

  void clear() {
    Arrays.stream(pages).forEach(BusMemory::clear);
  }
}
