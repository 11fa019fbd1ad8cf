package org.s5workbench.sim.internal.system;

import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;

/** One set of address lists, and the transfer of the bytes that they name. */
public final class ProcessImage {
  /** Hears of each byte that does not answer. */
  @FunctionalInterface
  public interface Timeouts {
    void at(ByteList list, int address);
  }

  private final Machine machine;
  private final Map<ByteList, int[]> lists = new EnumMap<>(ByteList.class);
  private final boolean complete;

  public ProcessImage(Machine machine, Function<ByteList, IntStream> addresses) {
    this.machine = machine;
    for (ByteList list : ByteList.values()) {
      lists.put(list, addresses.apply(list).toArray());
    }
    complete =
        Stream.of(ByteList.INPUTS, ByteList.OUTPUTS)
            .allMatch(
                list -> IntStream.of(lists.get(list)).distinct().count() == Bus.DIGITAL_BYTES);
  }

  /** The lists of DB 1 if it is loaded, or else every digital byte that answers now. */
  public static ProcessImage atColdRestart(Machine machine, AddressListDb1 db1) {
    if (machine.blocks.has(ParameterCodec.DB1)) {
      return of(machine, db1);
    }
    return new ProcessImage(
        machine,
        list ->
            IntStream.range(0, Bus.DIGITAL_BYTES)
                .filter(address -> !isFlags(list) && answers(machine.bus, list, address)));
  }

  /** Every digital byte, whether it answers or not. */
  public static ProcessImage ofAllBytes(Machine machine) {
    return new ProcessImage(
        machine, list -> IntStream.range(0, isFlags(list) ? 0 : Bus.DIGITAL_BYTES));
  }

  /** The CPUs update the last entry of a list first. */
  public static ProcessImage of(Machine machine, AddressListDb1 db1) {
    return new ProcessImage(machine, list -> backwards(list.in(db1)));
  }

  private static IntStream backwards(List<Integer> addresses) {
    return IntStream.rangeClosed(1, addresses.size()).map(i -> addresses.get(addresses.size() - i));
  }

  public static boolean isFlags(ByteList list) {
    return list == ByteList.FLAG_INPUTS || list == ByteList.FLAG_OUTPUTS;
  }

  public static boolean answers(Bus bus, ByteList list, int address) {
    return isFlags(list) || (list == ByteList.INPUTS ? bus.inputs : bus.outputs).answers(address);
  }

  public static int busAddress(ByteList list, int address) {
    return (isFlags(list) ? Bus.FLAGS_ADDRESS : Bus.IO_ADDRESS) + address;
  }

  /** Makes it an addressing error to use an image byte that none of these lists. */
  public static void monitor(Machine machine, Collection<ProcessImage> images) {
    var unassigned = new BitSet();
    unassigned.set(0, 2 * Bus.DIGITAL_BYTES);
    for (ProcessImage image : images) {
      IntStream.of(image.lists.get(ByteList.INPUTS)).forEach(unassigned::clear);
      IntStream.of(image.lists.get(ByteList.OUTPUTS))
          .forEach(address -> unassigned.clear(Bus.DIGITAL_BYTES + address));
    }
    machine.operands.setUnassigned(unassigned);
  }

  /** The caller must not change the array. */
  public int[] addresses(ByteList list) {
    return lists.get(list);
  }

  public int size(ByteList list) {
    return lists.get(list).length;
  }

  /** An input that does not answer becomes 0. */
  public void transfer(ByteList list, Timeouts timeouts) {
    Bus bus = machine.bus;
    byte[] ram = machine.ram.bytes;
    boolean reading = list == ByteList.INPUTS || list == ByteList.FLAG_INPUTS;
    int base = machine.map.base(isFlags(list) ? Area.F : reading ? Area.I : Area.Q);
    if (complete && list == ByteList.INPUTS && bus.inputs.allAnswer()) {
      System.arraycopy(bus.inputs.terminals, 0, ram, base, Bus.DIGITAL_BYTES);
    } else if (complete && list == ByteList.OUTPUTS && bus.outputs.allAnswer()) {
      System.arraycopy(ram, base, bus.outputs.terminals, 0, Bus.DIGITAL_BYTES);
    } else {
      transferEach(list, reading, base, timeouts);
    }
  }

  private void transferEach(ByteList list, boolean reading, int base, Timeouts timeouts) {
    byte[] ram = machine.ram.bytes;
    int onBus = busAddress(list, 0);
    for (int address : lists.get(list)) {
      boolean answered;
      if (reading) {
        int value = machine.bus.read(onBus + address, 0);
        answered = value != Bus.TIMEOUT;
        ram[base + address] = (byte) Math.max(value, 0);
      } else {
        answered = machine.bus.write(onBus + address, 0, ram[base + address] & 0xFF);
      }
      if (!answered) {
        timeouts.at(list, address);
      }
    }
  }
}
