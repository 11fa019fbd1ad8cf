package org.s5workbench.link;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Words;

/** The numbers of the protocol. */
final class As511 {
  static final int STX = 0x02;
  static final int ETX = 0x03;
  static final int EOT = 0x04;
  static final int ACK = 0x06;
  static final int DLE = 0x10;
  static final int NAK = 0x15;

  static final int WRITE_MEMORY = 0x03;
  static final int READ_MEMORY = 0x04;
  static final int WRITE_BLOCK_OLD = 0x05;
  static final int READ_BLOCK = 0x06;
  static final int COMPRESS = 0x07;
  static final int WRITE_BLOCK = 0x08;
  static final int DELETE_BLOCK = 0x09;
  static final int DELETE_ALL = 0x11;
  static final int VARIABLE_STATUS = 0x14;
  static final int SYSTEM_PARAMETERS = 0x18;
  static final int MEMORY_USE = 0x19;
  static final int BLOCK_INFO = 0x1A;
  static final int ADDRESS_LIST = 0x1B;
  static final int BLOCK_STACK = 0x1C;
  static final int MODE = 0x1E;
  static final int POLL = 0x80;
  static final int END_POLLING = 0x81;

  static final int SEND_BLOCK = 0x09;
  static final int RUNNING = 0x0D;
  static final int WATCHING = 0x10;
  static final int DONE = 0x12;
  static final int NO_SUCH_BLOCK = 0x14;
  static final int READY = 0x16;

  /** In header byte 2: the block is valid in RAM, or with both bits in EPROM. */
  static final int IN_RAM = 0x40;

  static final int TYPE_BITS = 0x3F;

  /** The high byte of RS 6, by which the CPUs with byte addresses tell and change their mode. */
  static final int CONTROL_BYTE = 12;

  static final int STOP_STATE = 0x80;

  /** The codes that some programmers use for these types' address lists. */
  static final Map<BlockType, Integer> OTHER_LIST_CODES =
      Map.of(BlockType.OB, 0x30, BlockType.FX, 0x4C, BlockType.DX, 0x90);

  private As511() {}

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  /** The data behind so many zero bytes. */
  static byte[] behindZeros(int count, byte[] data) {
    return ByteBuffer.allocate(count + data.length).put(count, data).array();
  }

  /** How long a frame with a block says that it is, judging by what has come of it. */
  static int blockFrameLength(ByteBuffer begun) {
    int head = 1 + 2 * BinaryBlock.HEADER_WORDS;
    return begun.position() >= head && begun.getChar(1) == BinaryBlock.START_MARK
        ? 1 + 2 * begun.getChar(head - 2)
        : 0;
  }

  /** The block that a frame holds behind its first byte, without the validity bits. */
  static Optional<BinaryBlock> block(BlockId id, byte[] frame) {
    if (frame.length < 1 + 2 * BinaryBlock.HEADER_WORDS || frame.length % 2 == 0) {
      return Optional.empty();
    }
    int[] words = Words.fromBytes(Arrays.copyOfRange(frame, 1, frame.length));
    int type = words[1] >> 8 & TYPE_BITS;
    if (words[0] != BinaryBlock.START_MARK
        || type != id.type().code()
        || (words[1] & 0xFF) != id.number()
        || words[4] != words.length) {
      return Optional.empty();
    }
    int[] body = Arrays.copyOfRange(words, BinaryBlock.HEADER_WORDS, words.length);
    return Optional.of(new BinaryBlock(id, type, words[2] << 16 | words[3], body));
  }

  static BinaryBlock withTypeBits(BinaryBlock block, int bits) {
    return new BinaryBlock(
        block.id(), block.id().type().code() | bits, block.identifier(), block.body());
  }
}
