package org.s5workbench.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** Reads a CPU over AS511. Everything is read until two readings agree. */
public final class Programmer implements AutoCloseable {
  /** Where a block lies, and its length in words with the header. */
  public record BlockInfo(BlockId block, int address, int words) {}

  /** User memory in words: all of it, and what lies behind the last block. */
  record Room(int total, int free) {}

  private final Link link;
  private final Jobs jobs;
  private final AtomicInteger noise = new AtomicInteger();
  private SystemParameters parameters;

  public Programmer(Link link) {
    this(link, Wire.PATIENCE);
  }

  Programmer(Link link, Duration patience) {
    this.link = link;
    jobs = new Jobs(link, patience);
  }

  public String name() {
    return link.name();
  }

  /** How many jobs the line has garbled so far, so that they had to be repeated. */
  public int garbledJobs() {
    return noise.get();
  }

  public SystemParameters parameters() throws LinkException {
    if (parameters == null) {
      parameters = readings("the table of system parameters", jobs::parameters).agreed();
    }
    return parameters;
  }

  public PlcMode mode() throws LinkException {
    Readings.Job<PlcMode> job =
        parameters().hasControlByte() ? this::modeByControlByte : jobs::modeByBlockStack;
    try {
      return readings("the mode", job).agreed();
    } catch (Wire.Refusal | Wire.Violation e) {
      // Not every CPU may know the job. If the line has failed, the next one will tell.
      return PlcMode.UNKNOWN;
    }
  }

  private PlcMode modeByControlByte() throws LinkException {
    int address = parameters.address(Area.RS) + As511.CONTROL_BYTE;
    byte[] control = jobs.readMemory(address, address);
    if (control.length != 1) {
      throw new Wire.Nonsense(name() + ": the byte that tells the mode has come damaged");
    }
    return (control[0] & As511.STOP_STATE) != 0 ? PlcMode.STOP : PlcMode.RUN;
  }

  /**
   * Empty if the CPU does not tell. One wrong bit turns this job into the overall reset, so it is
   * asked only of a CPU in RUN, which declines that.
   */
  Optional<Room> room(PlcMode mode) throws LinkException {
    if (mode != PlcMode.RUN || !parameters().tellsBlockAddresses()) {
      return Optional.empty();
    }
    try {
      List<Integer> use = readings("the use of memory", jobs::memoryUse).agreed();
      return Optional.of(
              new Room(parameters.wordsFrom(use.get(0)), parameters.wordsFrom(use.get(1))))
          .filter(room -> room.free() >= 0 && room.total() >= room.free() && room.total() > 0);
    } catch (Wire.Refusal | Wire.Violation e) {
      return Optional.empty();
    }
  }

  /** The blocks in the CPU, sorted. */
  public List<BlockId> directory() throws LinkException {
    return directory(Optional.empty());
  }

  /**
   * @param earlier counts as one reading
   */
  List<BlockId> directory(Optional<List<BlockId>> earlier) throws LinkException {
    List<BlockId> blocks = new ArrayList<>();
    for (BlockType type : BlockType.values()) {
      blocks.addAll(
          directory(
              type, earlier.map(all -> all.stream().filter(id -> id.type() == type).toList())));
    }
    return blocks;
  }

  List<BlockId> directory(BlockType type, Optional<List<BlockId>> earlier) throws LinkException {
    if (!parameters().has(type)) {
      return List.of();
    }
    try {
      return list(type, type.code()).after(earlier).agreed();
    } catch (Wire.Refusal e) {
      Integer otherCode = As511.OTHER_LIST_CODES.get(type);
      if (otherCode == null) {
        throw e;
      }
      return list(type, otherCode).after(earlier).agreed();
    }
  }

  private Readings<List<BlockId>> list(BlockType type, int code) {
    return readings("the list of the " + type + " blocks", () -> jobs.list(type, code, parameters));
  }

  /** Empty if the CPU has no such block. */
  public Optional<BlockInfo> info(BlockId id) throws LinkException {
    return readings("the information on " + id, () -> jobs.info(id)).agreed();
  }

  /**
   * Empty if the CPU has no such block.
   *
   * @param earlier counts as one reading
   * @param gap to wait before each reading of a data block
   */
  Optional<BlockReading> read(BlockId id, Optional<BinaryBlock> earlier, Duration gap)
      throws LinkException {
    Readings<Optional<BinaryBlock>> readings =
        readings(
                id.toString(),
                () -> {
                  jobs.pause(id.type().isData() ? gap : Duration.ZERO);
                  return jobs.read(id);
                })
            .after(earlier.map(Optional::of));
    if (!id.type().isData()) {
      return readings.agreed().map(BlockReading::sure);
    }
    for (int most = BlockReading.OF_LIVE_DATA; most <= Readings.MOST; most++) {
      Optional<Optional<BinaryBlock>> agreed = readings.agreedWithin(most);
      if (agreed.isPresent()) {
        return agreed.get().map(BlockReading::sure);
      }
      List<BinaryBlock> alike =
          readings.all().stream()
              .skip(earlier.isPresent() ? 1 : 0)
              .flatMap(Optional::stream)
              .filter(
                  one ->
                      readings
                          .latest()
                          .filter(last -> BlockReading.haveOneHeader(one, last))
                          .isPresent())
              .toList();
      if (alike.size() >= BlockReading.OF_LIVE_DATA) {
        return Optional.of(BlockReading.ofLiveData(alike));
      }
    }
    throw readings.disagreement();
  }

  <T> Readings<T> readings(String subject, Readings.Job<T> job) {
    return new Readings<>(name() + ": " + subject, job, noise);
  }

  Attempts attempts() {
    return new Attempts(noise);
  }

  Jobs jobs() {
    return jobs;
  }

  @Override
  public void close() {
    link.close();
  }
}
