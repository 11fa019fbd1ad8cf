package org.s5workbench.sim.internal.bus;

/** A module that answers on the S5 bus outside the P and O areas. */
public interface BusDevice {
  /** The byte at this address, with this page selected, or {@link Bus#TIMEOUT}. */
  int read(int address, int page);

  /** False if the device does not answer there. */
  boolean write(int address, int page, int value);
}
