package org.s5workbench.sim.internal.machine;

import java.util.Set;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.internal.bus.Bus;

/**
 * What a rack gives to each of its CPUs.
 *
 * @param index from 0, the leftmost
 * @param notices collects the notices of the whole rack
 */
public record RackSlot(int index, Bus bus, Set<Notice> notices) {}
