package org.s5workbench.sim.internal.machine;

import java.util.BitSet;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Operand;

/** Reads and writes the operand of a statement, with the checks that the hardware makes. */
public final class OperandAccess {
  private final Machine machine;
  private final Ram ram;
  private final int inputImage;
  private final int outputImage;

  /** The input bytes, then the output bytes, whose image has no module. */
  private BitSet unassigned = new BitSet();

  OperandAccess(Machine machine) {
    this.machine = machine;
    this.ram = machine.ram;
    this.inputImage = machine.map.base(Area.I);
    this.outputImage = machine.map.base(Area.Q);
  }

  /** Sets the image bytes whose use is an addressing error: 0 to 127 inputs, then the outputs. */
  public void setUnassigned(BitSet bytes) {
    if (!bytes.equals(unassigned)) {
      unassigned = (BitSet) bytes.clone();

      machine.blocks.forgetDecoded();
    }
  }

  /** A token that is replaced whenever the set of image bytes without a module changes. */
  public Object imageIdentity() {
    return unassigned;
  }

  public int read(Statement s) {
    OperandLocation location = s.location;
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      return machine.memory.readBus(Bus.IO_ADDRESS + location.offset(), location.bytes());
    }
    return ram.read(locate(s), location.bits(), location.bit());
  }

  public void write(Statement s, int value) {
    OperandLocation location = s.location;
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      writePeriphery(location, value);
      return;
    }
    int at = locate(s);
    ram.write(at, location.bits(), location.bit(), value);
    if (location.space() == OperandLocation.Space.DATA && machine.stack.frame.plainWords == 0) {
      machine.blocks.written(at);
      machine.blocks.written(at + location.bytes() - 1);
    }
  }

  private void writePeriphery(OperandLocation location, int value) {
    for (int i = 0; i < location.bytes(); i++) {
      int ioByte = location.offset() + i;
      int part = value >> 8 * (location.bytes() - 1 - i);
      boolean digital = ioByte < Bus.DIGITAL_BYTES;
      if (!digital || !machine.outputsBlocked) {
        machine.memory.writeBus(Bus.IO_ADDRESS + ioByte, 1, part);
      }
      if (digital && !machine.outputsBlocked) {
        checkImage(outputImage + ioByte);
        ram.write(outputImage + ioByte, Byte.SIZE, 0, part);
      }
    }
  }

  private int locate(Statement s) {
    OperandLocation location = s.location;
    if (location.space() == OperandLocation.Space.DATA) {
      BlockFrame frame = machine.stack.frame;
      if (location.lastWord() >= frame.dataWords) {
        throw beyondDataBlock(s.value, s.operand());
      }
      int at = frame.data + location.offset();
      if (at < 0 || at + location.bytes() > ram.bytes.length) {
        int address = machine.blocks.address(at) & machine.map.addressMask();
        throw machine.fail(Fault.MEMORY_TIMEOUT, address, address);
      }
      return at;
    }
    if (location.space() != OperandLocation.Space.PLAIN) {
      for (int i = 0; i < location.bytes(); i++) {
        checkImage(location.offset() + i);
      }
    }
    return location.offset();
  }

  /** Reports a data word that the open data block does not have, or that no block is open. */
  public StatementFailure beyondDataBlock(int value, Operand operand) {
    BlockFrame frame = machine.stack.frame;
    String length = Message.count(frame.dataWords, "word");
    return frame.dataBlock == null
        ? machine.fail(Fault.NO_DATA_BLOCK, value, operand)
        : machine.fail(Fault.BEYOND_DATA_BLOCK, value, operand, frame.dataBlock, length);
  }

  /** Reports an addressing error if this offset is an image byte without a module. */
  void checkImage(int offset) {
    if (isUnassigned(offset) && machine.addressingMonitored) {
      int index = imageIndex(offset);
      Area area = index < Bus.DIGITAL_BYTES ? Area.IB : Area.QB;
      machine.report(Fault.ADDRESSING, index, Operand.of(area, index % Bus.DIGITAL_BYTES));
    }
  }

  public boolean isUnassigned(int offset) {
    int index = imageIndex(offset);
    return index >= 0 && unassigned.get(index);
  }

  private int imageIndex(int offset) {
    if (offset >= inputImage && offset < inputImage + Bus.DIGITAL_BYTES) {
      return offset - inputImage;
    }
    return offset >= outputImage && offset < outputImage + Bus.DIGITAL_BYTES
        ? Bus.DIGITAL_BYTES + offset - outputImage
        : -1;
  }
}
