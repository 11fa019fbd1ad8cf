package org.s5workbench.link;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Range;
import org.s5workbench.step5.Words;

/**
 * What each AS511 function does to a simulated CPU. It is called between two cycles of the rack.
 */
final class ServedCpu {
  /** Noise can turn another job's function into one of these. Its arguments then give it away. */
  private static final Map<Integer, Integer> MOST_ARGUMENTS =
      Map.of(As511.COMPRESS, 0, As511.DELETE_ALL, 0, As511.DELETE_BLOCK, 2, As511.MODE, 1);

  /** A real CPU lists its integral blocks; the simulator keeps no stubs of them. */
  private final Map<BlockId, BinaryBlock> stubs = new ConcurrentHashMap<>();

  private AddressMap map;

  ServedCpu(Collection<BinaryBlock> program, CpuProfile profile) {
    program.stream()
        .filter(block -> profile.integralBlocks().contains(block.id()))
        .forEach(block -> stubs.put(block.id(), block));
  }

  ServedMemory memory(ClientCpu cpu) throws SimulationException {
    return new ServedMemory(cpu, map(cpu));
  }

  private AddressMap map(ClientCpu cpu) throws SimulationException {
    if (map == null) {
      map = new AddressMap(cpu);
    }
    return map;
  }

  /**
   * Gives the frame that goes before the closing one, if there is any.
   *
   * @throws SimulationException to refuse the job
   */
  Optional<byte[]> perform(ClientCpu cpu, int function, ByteBuffer arguments)
      throws SimulationException {
    if (arguments.remaining() > MOST_ARGUMENTS.getOrDefault(function, Integer.MAX_VALUE)) {
      throw new SimulationException("the request is too long");
    }
    switch (function) {
      case As511.WRITE_MEMORY -> memory(cpu).write(arguments);
      case As511.COMPRESS -> cpu.changes().change(Cpu::compress);
      case As511.DELETE_ALL -> cpu.changes().overallReset();
      case As511.DELETE_BLOCK -> {
        return delete(cpu, id(arguments));
      }
      case As511.MODE -> {
        return setMode(cpu, arguments.get());
      }
      default -> {
        return Optional.of(answer(cpu, function, arguments));
      }
    }
    return Optional.empty();
  }

  private byte[] answer(ClientCpu cpu, int function, ByteBuffer arguments)
      throws SimulationException {
    return switch (function) {
      case As511.READ_MEMORY -> readMemory(memory(cpu), arguments);
      case As511.READ_BLOCK -> about(cpu, id(arguments), BinaryBlock::words);
      case As511.BLOCK_INFO -> info(cpu, id(arguments));
      case As511.ADDRESS_LIST -> addressList(cpu, type(arguments.get() & 0xFF));
      case As511.BLOCK_STACK -> blockStack(cpu);
      case As511.MEMORY_USE -> memoryUse(cpu);
      case As511.SYSTEM_PARAMETERS ->
          As511.behindZeros(1, SystemParameters.of(cpu, map(cpu)).bytes());
      default -> throw new SimulationException("the function is not served");
    };
  }

  void load(ClientCpu cpu, BinaryBlock block) throws SimulationException {
    cpu.changes().change(it -> it.load(block));
    if (cpu.block(block.id()).isEmpty()) {
      stubs.put(block.id(), block);
    }
  }

  private Optional<byte[]> delete(ClientCpu cpu, BlockId id) throws SimulationException {
    if (block(cpu, id).isEmpty()) {
      return Optional.of(As511.bytes(As511.NO_SUCH_BLOCK));
    }
    cpu.changes()
        .change(
            it -> {
              if (!it.delete(id)) {
                throw new SimulationException(
                    id + " is built in or protected, and cannot be deleted");
              }
            });
    return Optional.empty();
  }

  private Optional<BinaryBlock> block(ClientCpu cpu, BlockId id) {
    return cpu.block(id).or(() -> Optional.ofNullable(stubs.get(id)));
  }

  private byte[] about(ClientCpu cpu, BlockId id, Function<BinaryBlock, int[]> content) {
    return block(cpu, id)
        .map(block -> content.apply(As511.withTypeBits(block, As511.IN_RAM)))
        .map(words -> As511.behindZeros(1, Words.toBytes(words)))
        .orElse(As511.bytes(As511.NO_SUCH_BLOCK));
  }

  private byte[] info(ClientCpu cpu, BlockId id) throws SimulationException {
    int body = map(cpu).locate(cpu.directory()).getOrDefault(id, AddressMap.NOWHERE);
    return about(
        cpu,
        id,
        block ->
            IntStream.concat(
                    IntStream.of(body), IntStream.of(block.words()).limit(BinaryBlock.HEADER_WORDS))
                .toArray());
  }

  private byte[] addressList(ClientCpu cpu, BlockType type) throws SimulationException {
    Map<BlockId, Integer> bodies = map(cpu).locate(cpu.directory());
    int[] addresses = new int[256];
    Stream.concat(cpu.blocks().stream(), stubs.keySet().stream())
        .filter(id -> id.type() == type)
        .forEach(id -> addresses[id.number()] = bodies.getOrDefault(id, AddressMap.NOWHERE));
    return As511.behindZeros(1, Words.toBytes(addresses));
  }

  /** For each entry, the address of the open data block and that at which the block goes on. */
  private byte[] blockStack(ClientCpu cpu) throws SimulationException {
    Map<BlockId, Integer> bodies = map(cpu).locate(cpu.directory());
    IntStream.Builder words = IntStream.builder();
    for (Frame frame : cpu.blockStack()) {
      words.add(frame.dataBlock().map(bodies::get).orElse(0));
      words.add(map(cpu).servedAddress(frame.returnAddress()));
    }
    return As511.behindZeros(1, Words.toBytes(words.build().toArray()));
  }

  /** The first address of user memory, and the first that is free. */
  private byte[] memoryUse(ClientCpu cpu) throws SimulationException {
    Memory.Use use = cpu.memoryUse();
    Range user = map(cpu).userMemory(use);
    int free = user.first() + (use.used() + use.gaps()) * map.perWord();
    return As511.behindZeros(1, Words.toBytes(user.first(), Math.min(free, user.last())));
  }

  private static byte[] readMemory(ServedMemory memory, ByteBuffer arguments)
      throws SimulationException {
    boolean isLong = arguments.remaining() == 2 * Integer.BYTES;
    int first = isLong ? arguments.getInt() : arguments.getChar();
    int last = isLong ? arguments.getInt() : arguments.getChar();
    return As511.behindZeros(1 + arguments.position(), memory.read(first, last, isLong));
  }

  private static Optional<byte[]> setMode(ClientCpu cpu, int mode) throws SimulationException {
    switch (mode) {
      case 0 -> cpu.changes().stop();
      case 1, 2 -> {
        if (cpu.isStopped()) {
          cpu.changes().restart(mode == 1 ? Restart.COLD : Restart.WARM);
        }
      }
      default -> throw new SimulationException("there is no mode " + mode);
    }
    return mode == 0 ? Optional.empty() : Optional.of(new byte[1]);
  }

  static BlockId id(ByteBuffer arguments) throws SimulationException {
    return new BlockId(type(arguments.get() & 0xFF), arguments.get() & 0xFF);
  }

  private static BlockType type(int code) throws SimulationException {
    return Stream.of(BlockType.values())
        .filter(
            type -> type.code() == code || As511.OTHER_LIST_CODES.getOrDefault(type, -1) == code)
        .findFirst()
        .orElseThrow(() -> new SimulationException("there is no block type %02X".formatted(code)));
  }
}
