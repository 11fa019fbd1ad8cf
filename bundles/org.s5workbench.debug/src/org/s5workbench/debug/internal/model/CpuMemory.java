package org.s5workbench.debug.internal.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IMemoryBlockExtension;
import org.eclipse.debug.core.model.IMemoryBlockRetrievalExtension;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;

/** The memory of one CPU for the Memory view. */
public record CpuMemory(S5Thread thread) implements IMemoryBlockRetrievalExtension {
  private static final Pattern ADDRESS = Pattern.compile("(?i)(?:0x)?(\\p{XDigit}{1,7})h?");

  @Override
  public boolean supportsStorageRetrieval() {
    return !thread.isTerminated();
  }

  @Override
  public IMemoryBlock getMemoryBlock(long startAddress, long length) throws DebugException {
    return getExtendedMemoryBlock("%04X".formatted(startAddress), thread);
  }

  /** Takes a hexadecimal address or, written with its space, a block or an operand. */
  @Override
  public IMemoryBlockExtension getExtendedMemoryBlock(String expression, Object context)
      throws DebugException {
    String text = expression.strip();
    return ask(
        memory ->
            new S5MemoryBlock(
                this, text, address(text, memory), memory.bytesPerAddress(), memory.lastAddress()));
  }

  private int address(String text, Memory memory) throws SimulationException {
    Matcher hex = ADDRESS.matcher(text.replaceFirst("^(\\p{XDigit}) (?=\\p{XDigit}{4}$)", "$1"));
    if (hex.matches()) {
      int address = Integer.parseInt(hex.group(1), 16);
      if (address > memory.lastAddress()) {
        throw new SimulationException(
            "the addresses of this CPU end at %X".formatted(memory.lastAddress()));
      }
      return address;
    }
    Notation notation = thread.map().notation();
    try {
      Optional<BlockId> block = notation.block(text);
      if (block.isEmpty()) {
        return memory.addressOf(notation.variable(text));
      }
      return memory.directory().stream()
          .filter(entry -> entry.block().equals(block.get()))
          .findFirst()
          .orElseThrow(() -> new SimulationException(block.get() + " is not loaded"))
          .address();
    } catch (NotationException e) {
      throw new SimulationException(
          "write a hexadecimal address, a block or an operand; " + e.getMessage());
    }
  }

  /** Work on the memory, for the simulator's thread. */
  interface Question<T> {
    T answer(Memory memory) throws SimulationException;
  }

  <T> T ask(Question<T> question) throws DebugException {
    try {
      return thread.queue().call(rack -> question.answer(rack.cpu(thread.index()).memory()));
    } catch (SimulationException e) {
      throw S5Debug.failure(e.getMessage());
    }
  }
}
