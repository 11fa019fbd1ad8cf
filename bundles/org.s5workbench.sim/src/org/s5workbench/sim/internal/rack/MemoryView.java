package org.s5workbench.sim.internal.rack;

import java.util.List;
import java.util.OptionalInt;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.Range;

/** A CPU's memory as a programmer reaches it. */
record MemoryView(Machine machine, VariableAccess variables, Range firstPart) implements Memory {
  @Override
  public int bytesPerAddress() {
    return 2 / machine.map.addressesPerWord();
  }

  @Override
  public int lastAddress() {
    return machine.map.addressMask();
  }

  @Override
  public OptionalInt read(int address) {
    MemoryMap.Region region = machine.memory.fitted(address);
    if (region == null) {
      return OptionalInt.empty();
    }
    int value =
        region.kind() == MemoryMap.Kind.BUS
            ? machine.bus.read(address & 0xFFFF, machine.stack.level.page)
            : machine.ram.read(region.offsetOf(address), 8 * region.cellBytes(), 0);
    int highByte = region.cellBytes() < bytesPerAddress() ? 0xFF00 : 0;
    return value == Bus.TIMEOUT ? OptionalInt.empty() : OptionalInt.of(highByte | value);
  }

  @Override
  public void write(int address, int value) throws SimulationException {
    MemoryMap.Region region = machine.memory.fitted(address);
    if (region == null
        || region.kind() == MemoryMap.Kind.BUS
        || machine.blocks.isReadOnly(region.offsetOf(address))) {
      throw new SimulationException("the CPU has no RAM at address %04X".formatted(address));
    }
    machine.ram.write(region.offsetOf(address), 8 * region.cellBytes(), 0, value);
    machine.blocks.written(region.offsetOf(address));
  }

  @Override
  public int addressOf(Variable variable) throws SimulationException {
    OperandLocation location = variables.locate(variable);
    if (location.space() == OperandLocation.Space.PERIPHERY) {
      throw new SimulationException(variable + " is on a module, and not in the CPU's memory");
    }
    return machine.map.address(location.offset());
  }

  @Override
  public List<Entry> directory() {
    BlockStore blocks = machine.blocks;
    return blocks.ids().stream()
        .filter(blocks::has)
        .map(
            id ->
                new Entry(
                    id,
                    blocks.address(blocks.body(id)),
                    blocks.bodyWords(id) + BinaryBlock.HEADER_WORDS))
        .toList();
  }

  @Override
  public Use use() {
    Range all = machine.architecture.layout.memory();
    int used = 0;
    int gaps = 0;
    // Where a CPU has a RAM for data blocks besides, each part is compressed by itself.
    for (Range part : List.of(firstPart, new Range(firstPart.last() + 1, all.last()))) {
      used += machine.blocks.usedWords(part);
      gaps += machine.blocks.gapWords(part);
    }
    int unfitted = machine.memory.unfitted.first();
    int end =
        machine.memory.fitted(unfitted) == null && unfitted > all.first()
            ? unfitted
            : all.last() + 1;
    return new Use((end - all.first()) / machine.map.addressesPerWord(), used, gaps);
  }
}
