package org.s5workbench.debug.internal.model;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IMemoryBlockExtension;
import org.eclipse.debug.core.model.IMemoryBlockRetrieval;
import org.eclipse.debug.core.model.MemoryByte;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.SimulationException;

/** A CPU's whole memory, shown from one address. */
final class S5MemoryBlock extends S5Element implements IMemoryBlockExtension {
  private static final byte ORDER = MemoryByte.BIG_ENDIAN | MemoryByte.ENDIANESS_KNOWN;
  private static final int USUAL_BYTES = 256;

  private final CpuMemory memory;
  private final String expression;
  private final int unit;
  private final int lastAddress;
  private final Set<Object> connections = ConcurrentHashMap.newKeySet();
  private volatile int base;

  S5MemoryBlock(CpuMemory memory, String expression, int base, int unit, int lastAddress) {
    super(memory.thread().target());
    this.memory = memory;
    this.expression = expression;
    this.base = base;
    this.unit = unit;
    this.lastAddress = lastAddress;
  }

  @Override
  public MemoryByte[] getBytesFromAddress(BigInteger address, long units) throws DebugException {
    return memory.ask(
        cells -> {
          var bytes = new MemoryByte[(int) units * unit];
          for (int i = 0; i < bytes.length; i++) {
            OptionalInt cell = cells.read(address.intValue() + i / unit);
            int flags =
                cell.isPresent() ? ORDER | MemoryByte.READABLE | MemoryByte.WRITABLE : ORDER;
            bytes[i] = new MemoryByte((byte) (cell.orElse(0) >> shift(i)), (byte) flags);
          }
          return bytes;
        });
  }

  private int shift(int byteIndex) {
    return Byte.SIZE * (unit - 1 - byteIndex % unit);
  }

  @Override
  public MemoryByte[] getBytesFromOffset(BigInteger offset, long units) throws DebugException {
    return getBytesFromAddress(offset.add(getBigBaseAddress()), units);
  }

  @Override
  public byte[] getBytes() throws DebugException {
    var bytes = ByteBuffer.allocate(USUAL_BYTES);
    Stream.of(getBytesFromOffset(BigInteger.ZERO, USUAL_BYTES / unit))
        .forEach(it -> bytes.put(it.getValue()));
    return bytes.array();
  }

  @Override
  public void setValue(BigInteger offset, byte[] given) throws DebugException {
    int first = base + offset.intValue();
    int cpu = memory.thread().index();
    byte[] bytes = given.clone();
    alter(
        cpu,
        "the Memory view wrote to the CPU",
        rack -> write(rack.cpu(cpu).memory(), first, bytes));
    fireChangeEvent(DebugEvent.CONTENT);
  }

  private void write(Memory cells, int first, byte[] bytes) throws SimulationException {
    for (int i = 0; i < bytes.length; i++) {
      int address = first + i / unit;
      int rest = cells.read(address).orElse(0) & ~(0xFF << shift(i));
      cells.write(address, rest | (bytes[i] & 0xFF) << shift(i));
    }
  }

  @Override
  public void setValue(long offset, byte[] bytes) throws DebugException {
    setValue(BigInteger.valueOf(offset), bytes);
  }

  @Override
  public boolean supportsValueModification() {
    return true;
  }

  @Override
  public String getExpression() {
    return expression;
  }

  @Override
  public long getStartAddress() {
    return base;
  }

  @Override
  public long getLength() {
    return USUAL_BYTES;
  }

  @Override
  public BigInteger getBigBaseAddress() {
    return BigInteger.valueOf(base);
  }

  @Override
  public BigInteger getMemoryBlockStartAddress() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger getMemoryBlockEndAddress() {
    return BigInteger.valueOf(lastAddress);
  }

  @Override
  public BigInteger getBigLength() {
    return BigInteger.valueOf((lastAddress + 1L) * unit);
  }

  @Override
  public int getAddressSize() {
    return lastAddress > 0xFFFF ? 3 : 2;
  }

  @Override
  public int getAddressableSize() {
    return unit;
  }

  @Override
  public boolean supportBaseAddressModification() {
    return true;
  }

  @Override
  public void setBaseAddress(BigInteger address) {
    base = address.intValue();
  }

  @Override
  public boolean supportsChangeManagement() {
    return false;
  }

  @Override
  public void connect(Object client) {
    connections.add(client);
  }

  @Override
  public void disconnect(Object client) {
    connections.remove(client);
  }

  @Override
  public Object[] getConnections() {
    return connections.toArray();
  }

  @Override
  public void dispose() {
    connections.clear();
  }

  @Override
  public IMemoryBlockRetrieval getMemoryBlockRetrieval() {
    return memory;
  }

  @Override
  CpuMemory memory() {
    return memory;
  }
}
