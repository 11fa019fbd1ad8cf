package org.s5workbench.sim.internal.series115;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/**
 * The modules that the CPU has found, and the transfer of the process images (sections 2.6.1 and
 * 2.8.2).
 */
public final class ImageTransfer {
  // Tables of one bit for each byte, by their first byte in the system data.
  private static final int FLAG_OUTPUT_TABLE = 2 * 64;
  private static final int FLAG_INPUT_TABLE = 2 * 80;
  private static final int DIGITAL_TABLE = 2 * 128;
  private static final int ANALOG_TABLE = 2 * 144;
  private static final int TABLE_BYTES = 32;

  // The times of tables 2-9 and 2-10.
  private static final long COPY_NANOS = 25 * Time.MICROSECOND;
  private static final long BUS_NANOS = 54 * Time.MICROSECOND;
  private static final long BYTE_NANOS = 3500;
  private static final long FLAG_NANOS = 13 * Time.MICROSECOND;

  private final Machine m;
  private final ProcessImage.Timeouts timeouts = this::timeout;
  private final Map<ByteList, BitSet> lists = new EnumMap<>(ByteList.class);
  private final byte[] lastOutputs = new byte[Bus.DIGITAL_BYTES];
  private ProcessImage image;
  private int reducedCycles;
  private int reducedLeft;

  ImageTransfer(Machine machine) {
    this.m = machine;
    Arrays.stream(ByteList.values()).forEach(list -> lists.put(list, new BitSet()));
    image = new ProcessImage(m, list -> IntStream.empty());
  }

  /** Whether the bus is served while the program runs. */
  public boolean isParallel() {
    return SystemOption.PARALLEL_TRANSFER.isSet(m);
  }

  /** Also resets the digital outputs. */
  public void findModules() {
    for (int address = 0; address < Bus.O_AREA; address++) {
      int index = address % Bus.DIGITAL_BYTES;
      boolean input = m.bus.inputs.answers(address);
      boolean output = m.bus.outputs.answers(address);
      if (address < Bus.DIGITAL_BYTES) {
        lists.get(ByteList.INPUTS).set(index, input);
        lists.get(ByteList.OUTPUTS).set(index, output);
      }
      int table = address < Bus.DIGITAL_BYTES ? DIGITAL_TABLE : ANALOG_TABLE;
      show(table, index, input);
      show(table, Bus.DIGITAL_BYTES + index, output);
    }
    m.bus.clearOutputs(Bus.DIGITAL_BYTES);
    listsChanged();
  }

  /** Enters or deletes a digital byte: an input from 0, an output from 128. */
  public void enter(int index, boolean present) {
    ByteList list = index < Bus.DIGITAL_BYTES ? ByteList.INPUTS : ByteList.OUTPUTS;
    lists.get(list).set(index % Bus.DIGITAL_BYTES, present);
    show(DIGITAL_TABLE, index, present);
    listsChanged();
  }

  void listFlags(List<Integer> inputs, List<Integer> outputs) {
    listFlags(ByteList.FLAG_INPUTS, FLAG_INPUT_TABLE, inputs);
    listFlags(ByteList.FLAG_OUTPUTS, FLAG_OUTPUT_TABLE, outputs);
    listsChanged();
  }

  private void listFlags(ByteList list, int table, List<Integer> bytes) {
    lists.get(list).clear();
    m.clear(Area.RS, table, TABLE_BYTES);
    for (int flag : bytes) {
      lists.get(list).set(flag);
      show(table, flag, true);
    }
  }

  boolean has(ByteList list) {
    return image.size(list) > 0;
  }

  /** After each complete transfer, that many cycles write only the outputs that have changed. */
  public void reduceOutputs(int cycles) {
    reducedCycles = cycles;
    reducedLeft = 0;
  }

  private void listsChanged() {
    image = new ProcessImage(m, list -> lists.get(list).stream());
    reducedLeft = 0;
  }

  private void show(int table, int index, boolean set) {
    m.ram.write(m.map.base(Area.RS) + table + index / Byte.SIZE, 1, index % Byte.SIZE, set ? 1 : 0);
  }

  void beginCycle() {
    if (!SystemOption.NO_INPUT_IMAGE.isSet(m)) {
      readInputs();
    }
    transferFlags(ByteList.FLAG_INPUTS);
  }

  void endCycle() {
    if (!SystemOption.NO_OUTPUT_IMAGE.isSet(m)) {
      if (reducedLeft > 0) {
        reducedLeft--;
        writeChangedOutputs();
      } else {
        reducedLeft = reducedCycles;
        writeOutputs();
      }
    }
    transferFlags(ByteList.FLAG_OUTPUTS);
  }

  void readInputs() {
    m.clear(Area.I, 0, Bus.DIGITAL_BYTES);
    image.transfer(ByteList.INPUTS, timeouts);
    takeTime(image.size(ByteList.INPUTS));
  }

  void writeOutputs() {
    image.transfer(ByteList.OUTPUTS, timeouts);
    System.arraycopy(m.ram.bytes, m.map.base(Area.Q), lastOutputs, 0, lastOutputs.length);
    takeTime(image.size(ByteList.OUTPUTS));
  }

  private void writeChangedOutputs() {
    int changed = 0;
    for (int address = 0; address < lastOutputs.length; address++) {
      byte value = m.ram.bytes[m.map.base(Area.Q) + address];
      if (value != lastOutputs[address] && lists.get(ByteList.OUTPUTS).get(address)) {
        changed++;
        lastOutputs[address] = value;
        if (!m.bus.write(Bus.IO_ADDRESS + address, 0, value & 0xFF)) {
          timeout(ByteList.OUTPUTS, address);
        }
      }
    }
    takeTime(changed);
  }

  private void transferFlags(ByteList list) {
    image.transfer(list, timeouts);
    m.now += image.size(list) * FLAG_NANOS;
  }

  private void takeTime(int bytes) {
    m.now += COPY_NANOS + (isParallel() ? 0 : BUS_NANOS + bytes * BYTE_NANOS);
  }

  private void timeout(ByteList list, int address) {
    int onBus = ProcessImage.busAddress(list, address);
    m.raise(FaultEvent.of(Fault.IMAGE_TIMEOUT, onBus, Operand.of(list.area(), address)));
  }
}
