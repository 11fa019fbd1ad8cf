package org.s5workbench.link;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/**
 * Writes one block until it reads back as it was sent.
 *
 * @param old what the CPU holds in its place
 * @param notes told if the CPU has held something else on the way
 */
record BlockWriter(
    Programmer programmer, BinaryBlock block, Optional<BlockReading> old, Consumer<String> notes) {
  private static final int MOST_WRITES = 8;
  private static final int MOST_WRITES_OF_LIVE_DATA = 3;

  /**
   * Noise spoils other words each time, while a running program changes the same ones again.
   *
   * @return the data words that the program seems to change; none if the block is verified
   */
  List<Integer> write() throws LinkException {
    BlockId id = block.id();
    List<Integer> earlier = old.map(BlockReading::unsure).orElse(List.of());
    for (int writes = 1; writes <= MOST_WRITES; writes++) {
      try {
        send();
      } catch (LinkException e) {
        throw writes == 1 ? e : new LinkException(e.getMessage() + ". " + garbled());
      }
      Optional<BlockReading> found = programmer.read(id, Optional.empty(), Duration.ZERO);
      if (found.equals(Optional.of(BlockReading.sure(block)))) {
        if (writes > 1) {
          notes.accept(
              id
                  + " read back differently at first, and was written again. For a moment, the CPU may have held wrong words.");
        }
        return List.of();
      }
      Optional<BinaryBlock> held = found.map(BlockReading::block);
      if (held.isEmpty() || !id.type().isData() && found.equals(old)) {
        // Each further try might destroy one more block.
        throw new LinkException(
            "%s: the CPU has taken %s, but does not hold it".formatted(programmer.name(), id));
      }
      if (id.type().isData() && BlockReading.haveOneHeader(block, held.get())) {
        List<Integer> words = differences(found.get());
        if (earlier.containsAll(words)
            || !earlier.isEmpty() && writes >= MOST_WRITES_OF_LIVE_DATA) {
          return words;
        }
        earlier = words;
      }
    }
    throw new LinkException(programmer.name() + ": " + garbled());
  }

  private String garbled() {
    return block.id()
        + " reads back differently, so THE CPU MAY HOLD WRONG WORDS; download it again";
  }

  private void send() throws LinkException {
    Attempts attempts = programmer.attempts();
    while (true) {
      try {
        programmer.jobs().write(block);
        attempts.succeeded();
        return;
      } catch (LinkException fault) {
        try {
          attempts.failed(fault);
        } catch (Wire.Refusal e) {
          throw new LinkException(
              e.getMessage()
                  + "; its memory may be full, protected or an EPROM, or the line too noisy");
        }
      }
    }
  }

  private List<Integer> differences(BlockReading found) {
    int[] sent = block.body();
    int[] held = found.block().body();
    return IntStream.range(0, sent.length)
        .filter(word -> sent[word] != held[word] || found.unsure().contains(word))
        .boxed()
        .toList();
  }
}
