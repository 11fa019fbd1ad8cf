package org.s5workbench.link;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Words;

/**
 * The programmer's jobs, each done once. An answer is checked for its length and sense, but may
 * still be wrong: AS511 has no checksum. Only {@link #write} changes anything in the CPU.
 */
final class Jobs {
  private static final int SHORT_FRAME = 1024;
  private static final Duration QUIET = Duration.ofMillis(20);
  private static final int BLOCK_INFO_LENGTH = 13;
  private static final int MEMORY_USE_LENGTH = 5;
  private static final int MOST_STALE_BYTES = 0x2_0000;

  /** Noise has changed a job's function, and the CPU has carried that out. Never tried again. */
  static final class Misheard extends LinkException {
    private static final long serialVersionUID = 1L;

    Misheard(String link) {
      super(
          link
              + ": the CPU seems to have taken a job for another one, which may have changed its"
              + " blocks, data or mode. Check the PLC and the line");
    }
  }

  private interface Dialogue<T> {
    T hold() throws LinkException;
  }

  private final Link link;
  private final Wire wire;
  private final Duration patience;

  /** How long the line must be silent before the next job. */
  private Duration rest = QUIET;

  Jobs(Link link, Duration patience) {
    this.link = link;
    this.patience = patience;
    wire =
        new Wire(link, patience, "there is no answer; check the cable and that the CPU has power");
  }

  SystemParameters parameters() throws LinkException {
    byte[] answer = ask(As511.SYSTEM_PARAMETERS);
    var table = new SystemParameters(Arrays.copyOfRange(answer, 1, answer.length));
    if (!table.makesSense()) {
      throw wire.nonsense("the system parameters make no sense");
    }
    return table;
  }

  /**
   * @param code by which the list is asked for
   */
  List<BlockId> list(BlockType type, int code, SystemParameters parameters) throws LinkException {
    byte[] answer = ask(As511.ADDRESS_LIST, As511.bytes(code));
    if (answer.length % 2 == 0 || !parameters.isListLength(type, answer.length - 1)) {
      throw wire.nonsense("the list of the " + type + " blocks has a wrong length");
    }
    int[] addresses = Words.fromBytes(Arrays.copyOfRange(answer, 1, answer.length));
    return IntStream.range(0, Math.min(addresses.length, 256))
        .filter(number -> addresses[number] != 0)
        .mapToObj(number -> new BlockId(type, number))
        .toList();
  }

  /** Empty if the CPU has no such block. */
  Optional<Programmer.BlockInfo> info(BlockId id) throws LinkException {
    byte[] answer = ask(As511.BLOCK_INFO, As511.bytes(id.type().code(), id.number()));
    if (isAbsent(answer)) {
      return Optional.empty();
    }
    if (answer.length != BLOCK_INFO_LENGTH) {
      throw wire.nonsense(
          "the information on %s has %d bytes, not %d"
              .formatted(id, answer.length, BLOCK_INFO_LENGTH));
    }
    var info = ByteBuffer.wrap(answer);
    if (info.getChar(1) == 0) {
      return Optional.empty();
    }
    if (info.getChar(3) != BinaryBlock.START_MARK
        || (info.get(5) & As511.TYPE_BITS) != id.type().code()
        || (info.get(6) & 0xFF) != id.number()) {
      throw wire.nonsense("the information on " + id + " has another header");
    }
    return Optional.of(new Programmer.BlockInfo(id, info.getChar(1), info.getChar(11)));
  }

  /** Empty if the CPU has no such block. */
  Optional<BinaryBlock> read(BlockId id) throws LinkException {
    byte[] answer =
        ask(
            As511.READ_BLOCK,
            As511.bytes(id.type().code(), id.number()),
            begun -> SHORT_FRAME + As511.blockFrameLength(begun));
    if (isAbsent(answer)) {
      return Optional.empty();
    }
    return Optional.of(
        As511.block(id, answer)
            .orElseThrow(
                () -> wire.nonsense(id + " has come damaged: its header does not fit its data")));
  }

  private static boolean isAbsent(byte[] answer) {
    return is(answer, As511.NO_SUCH_BLOCK);
  }

  /** The bytes at these addresses, ends included. An address has one byte or two. */
  byte[] readMemory(int first, int last) throws LinkException {
    byte[] addresses =
        last > 0xFFFF
            ? Words.toBytes(first >> 16, first & 0xFFFF, last >> 16, last & 0xFFFF)
            : Words.toBytes(first, last);
    byte[] answer = ask(As511.READ_MEMORY, addresses);
    int prefix = 1 + addresses.length;
    int count = last - first + 1;
    if (answer.length != prefix + count && answer.length != prefix + 2 * count) {
      throw wire.nonsense("the CPU has not given its memory at %04X".formatted(first));
    }
    return Arrays.copyOfRange(answer, prefix, answer.length);
  }

  /** The first address of user memory, and the first that is free. */
  List<Integer> memoryUse() throws LinkException {
    var answer = ByteBuffer.wrap(ask(As511.MEMORY_USE));
    if (answer.limit() < MEMORY_USE_LENGTH || answer.limit() % 2 == 0) {
      throw wire.nonsense("the CPU has not told how much memory is in use");
    }
    return List.of((int) answer.getChar(1), (int) answer.getChar(3));
  }

  /** A CPU gives its block stack only in STOP, and says so if it runs. */
  PlcMode modeByBlockStack() throws LinkException {
    return job(
        () -> {
          byte[] opening = begin(As511.BLOCK_STACK);
          boolean runs = is(opening, As511.RUNNING, As511.STX);
          if (!runs) {
            expect(opening, As511.READY);
          }
          wire.sendData(new byte[0], As511.EOT);
          if (!runs && is(receive(), As511.DONE)) {
            throw new Misheard(link.name());
          }
          expect(receive(), As511.DONE);
          return runs ? PlcMode.RUN : PlcMode.STOP;
        });
  }

  /** Replaces or adds a block. */
  void write(BinaryBlock block) throws LinkException {
    BlockId id = block.id();
    job(
        () -> {
          expect(begin(As511.WRITE_BLOCK), As511.READY);
          wire.sendData(
              As511.bytes(id.type().code(), id.number(), block.length() >> 8, block.length()),
              As511.ETX);
          expect(receiveAnswer(begun -> SHORT_FRAME), As511.SEND_BLOCK);
          wire.open();
          wire.sendData(
              As511.behindZeros(1, Words.toBytes(As511.withTypeBits(block, 0).words())), As511.EOT);
          expect(receive(), As511.DONE);
          return block;
        });
  }

  /** Lets so much time pass before the next job, unless the line must rest longer anyway. */
  void pause(Duration time) {
    rest = rest.compareTo(time) > 0 ? rest : time;
  }

  private byte[] ask(int function, byte... arguments) throws LinkException {
    return ask(function, arguments, begun -> SHORT_FRAME);
  }

  private byte[] ask(int function, byte[] arguments, ToIntFunction<ByteBuffer> limit)
      throws LinkException {
    byte[] answer =
        job(
            () -> {
              expect(begin(function), As511.READY);
              wire.sendData(arguments, As511.EOT);
              byte[] data = receiveAnswer(limit);
              expect(receive(), As511.DONE);
              return data;
            });
    if (answer.length == 0) {
      throw wire.nonsense("the CPU's answer is empty");
    }
    // This is how a CPU answers the function that starts it.
    if (is(answer, 0) && function == As511.ADDRESS_LIST) {
      throw new Misheard(link.name());
    }
    return answer;
  }

  /** The jobs that end at once, without an answer, are those that change the CPU. */
  private byte[] receiveAnswer(ToIntFunction<ByteBuffer> limit) throws LinkException {
    byte[] frame = receive(limit);
    if (is(frame, As511.DONE)) {
      throw new Misheard(link.name());
    }
    return frame;
  }

  /**
   * After a broken dialogue nothing is sent until the CPU has given the job up, since it would take
   * the next job's bytes for the rest of this one.
   */
  private <T> T job(Dialogue<T> dialogue) throws LinkException {
    awaitRest();
    Duration margin = patience.dividedBy(4);
    try {
      return dialogue.hold();
    } catch (Wire.Refusal | Wire.Silence e) {
      rest = margin;
      throw e;
    } catch (LinkException e) {
      rest = patience.plus(margin);
      throw e;
    }
  }

  /** At first, a port or a device server may still hold bytes that were meant for its last user. */
  private void awaitRest() throws LinkException {
    long end = System.nanoTime() + Wire.PATIENCE.toNanos();
    for (int count = 0; !rest.isZero() && link.read(rest) != Link.SILENCE; count++) {
      // The rest of a long block may take its time, at about a millisecond a byte.
      end += rest.equals(QUIET) ? 0 : Duration.ofMillis(2).toNanos();
      if (System.nanoTime() - end > 0 || count > MOST_STALE_BYTES) {
        throw new LinkException(
            link.name()
                + ": the other side sends without being asked; it is no programmer interface");
      }
    }
    rest = Duration.ZERO;
  }

  /** Gives the frame with which the CPU opens the job. */
  private byte[] begin(int function) throws LinkException {
    wire.open();
    wire.send(function);
    return receive();
  }

  private static boolean is(byte[] frame, int... codes) {
    return Arrays.equals(frame, As511.bytes(codes));
  }

  private void expect(byte[] frame, int code) throws LinkException {
    if (!is(frame, code)) {
      throw wire.violation(
          "the CPU answers %s in place of %02X"
              .formatted(
                  HexFormat.of().withUpperCase().formatHex(frame, 0, Math.min(8, frame.length)),
                  code));
    }
  }

  private byte[] receive() throws LinkException {
    return receive(begun -> SHORT_FRAME);
  }

  private byte[] receive(ToIntFunction<ByteBuffer> limit) throws LinkException {
    wire.grant();
    byte[] frame = wire.receiveData(limit);
    wire.acknowledge();
    return frame;
  }
}
