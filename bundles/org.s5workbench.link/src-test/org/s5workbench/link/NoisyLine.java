package org.s5workbench.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;

/**
 * A programmer's line to a served CPU. Its time is simulated: when both ends wait, the one with
 * less patience is told of silence at once.
 */
final class NoisyLine implements Link {
  static final Noise CLEAN = value -> new int[] {value};

  /** What arrives for a byte that is sent. */
  interface Noise {
    int[] apply(int value);

    /** This fault, for the byte at one position only. */
    default Noise at(int position) {
      var count = new AtomicInteger();
      return value -> (count.getAndIncrement() == position ? this : CLEAN).apply(value);
    }
  }

  static final Noise LOST = value -> new int[0];
  static final Noise DOUBLED = value -> new int[] {value, value};

  static Noise changed(IntUnaryOperator change) {
    return value -> new int[] {change.applyAsInt(value)};
  }

  /** Loses, doubles or changes one byte in so many. */
  static Noise seeded(long seed, int bytes) {
    var random = new Random(seed);
    Noise[] faults = {LOST, DOUBLED, changed(value -> value ^ 1 << random.nextInt(Byte.SIZE))};
    return value ->
        (random.nextInt(bytes) == 0 ? faults[random.nextInt(faults.length)] : CLEAN).apply(value);
  }

  private static final long AWAKE = -1;

  private final End programmer = new End();
  private final End cpu = new End();
  private final Thread server;
  private long now;
  private boolean cut;

  NoisyLine(Bench bench, Noise toCpu, Noise fromCpu) {
    programmer.peer = cpu;
    programmer.noise = toCpu;
    cpu.peer = programmer;
    cpu.noise = fromCpu;
    server = new Thread(() -> bench.serve(cpu));
    server.start();
  }

  private final class End implements Link {
    private final Deque<Integer> input = new ArrayDeque<>();
    private End peer;
    private Noise noise;
    private long deadline = AWAKE;

    @Override
    public String name() {
      return "line";
    }

    @Override
    public int read(Duration patience) throws LinkException {
      synchronized (NoisyLine.this) {
        deadline = now + patience.toNanos();
        try {
          while (input.isEmpty() && !cut) {
            if (peer.deadline != AWAKE && peer.input.isEmpty() && deadline <= peer.deadline) {
              now = deadline;
              return SILENCE;
            }
            NoisyLine.this.notifyAll();
            NoisyLine.this.wait();
          }
        } catch (InterruptedException e) {
          throw new AssertionError(e);
        } finally {
          deadline = AWAKE;
        }
        if (input.isEmpty()) {
          throw new LinkException("line: cut");
        }
        return input.poll();
      }
    }

    @Override
    public void write(byte[] bytes) {
      synchronized (NoisyLine.this) {
        for (byte value : bytes) {
          for (int arrived : noise.apply(value & 0xFF)) {
            peer.input.add(arrived);
          }
        }
      }
    }

    @Override
    public void close() {
      synchronized (NoisyLine.this) {
        cut = true;
        NoisyLine.this.notifyAll();
      }
    }
  }

  @Override
  public String name() {
    return programmer.name();
  }

  @Override
  public int read(Duration patience) throws LinkException {
    return programmer.read(patience);
  }

  @Override
  public void write(byte[] bytes) {
    programmer.write(bytes);
  }

  @Override
  public void close() {
    programmer.close();
    try {
      server.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
