package org.s5workbench.sim.internal.handling;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.s5workbench.sim.CommunicationsProcessor;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.bus.BusDevice;
import org.s5workbench.sim.internal.bus.BusMemory;

/** An interface of a communications processor: its jobs, and its page of 1 K bytes. */
public final class SimulatedProcessor implements CommunicationsProcessor, BusDevice {
  private static final int PAGE_ADDRESS = 0xF400;
  private static final int PAGE_BYTES = 1024;
  private static final int LAST_ERROR = 0xF;

  final SortedMap<Integer, Job> jobs = new TreeMap<>();

  /** 0 until SYNCHRON has been called. */
  int frameBytes;

  private final int number;
  private final BusMemory memory = new BusMemory(PAGE_ADDRESS, PAGE_BYTES);

  private SimulatedProcessor(int number) {
    this.number = number;
  }

  /** Plugs it in, unless it is there. */
  public static void plug(Bus bus, int number) throws SimulationException {
    if (number < 0 || number > LAST_INTERFACE) {
      throw new SimulationException(
          "there is no interface %d; allowed are 0 to %d".formatted(number, LAST_INTERFACE));
    }
    if (find(bus, number).isEmpty()) {
      bus.connect(new SimulatedProcessor(number));
    }
  }

  public static Optional<SimulatedProcessor> find(Bus bus, int number) {
    return bus.connected(SimulatedProcessor.class)
        .filter(each -> each.number == number)
        .findFirst();
  }

  public void powerOff() {
    frameBytes = 0;
    jobs.values().forEach(Job::reset);
  }

  Job job(int job) {
    return jobs.computeIfAbsent(job, absent -> new Job());
  }

  private Job checked(int job) throws SimulationException {
    if (job < 1 || job > LAST_JOB) {
      throw new SimulationException(
          "there is no job %d; allowed are 1 to %d".formatted(job, LAST_JOB));
    }
    return job(job);
  }

  @Override
  public void feed(int job, byte[] data) throws SimulationException {
    checked(job).incoming.add(data.clone());
  }

  @Override
  public Optional<byte[]> take(int job) throws SimulationException {
    return Optional.ofNullable(checked(job).sent.poll()).map(byte[]::clone);
  }

  @Override
  public void fail(int job, int error) throws SimulationException {
    if (error < 1 || error > LAST_ERROR) {
      throw new SimulationException(
          "there is no error %d; allowed are 1 to %d".formatted(error, LAST_ERROR));
    }
    checked(job).plannedError = error;
  }

  @Override
  public int read(int address, int page) {
    return page == number ? memory.read(address, page) : Bus.TIMEOUT;
  }

  @Override
  public boolean write(int address, int page, int value) {
    return page == number && memory.write(address, page, value);
  }
}
