package org.s5workbench.ui.tests.plc;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.link.As511Server;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.RackAccess;
import org.s5workbench.link.RealTimeRack;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** A simulated CPU 948 that answers on a loopback port. */
final class ServedPlc implements AutoCloseable {
  final String link;
  private final RealTimeRack rack;
  private final As511Server server;
  private volatile Consumer<Cpu> afterEachJob = cpu -> {};

  ServedPlc(Program program) throws SimulationException, LinkException {
    Rack simulated = Rack.of(CpuProfile.CPU_948);
    for (CompiledBlock block : program.blocks()) {
      simulated.cpu(0).load(block.binary());
    }
    rack = new RealTimeRack(simulated, simulated.cpu(0));
    RackAccess access =
        new RackAccess() {
          @Override
          public <T> T call(RackAccess.Job<T> job) throws SimulationException {
            return rack.call(
                cpu -> {
                  T result = job.run(cpu);
                  afterEachJob.accept(cpu);
                  return result;
                });
          }
        };
    server = new As511Server(access, CpuProfile.CPU_948, List.of());
    link = "tcp:127.0.0.1:" + server.listen(InetAddress.getLoopbackAddress(), 0);
  }

  /** Acts when the CPU has got this block, and before it has said so. */
  void onceItHolds(BinaryBlock block, Consumer<Cpu> action) {
    afterEachJob =
        cpu -> {
          if (cpu.block(block.id())
              .filter(held -> Arrays.equals(held.body(), block.body()))
              .isPresent()) {
            action.accept(cpu);
          }
        };
  }

  void start() throws SimulationException {
    rack.call(cpu -> cpu.restart(Restart.COLD));
  }

  void afterEachJob(Runnable action) {
    afterEachJob = cpu -> action.run();
  }

  /** Each block's body, in hex. */
  Map<BlockId, String> bodies() throws SimulationException {
    return rack.call(cpu -> bodies(cpu.blocks().stream().flatMap(id -> cpu.block(id).stream())));
  }

  static Map<BlockId, String> bodies(Program program) {
    return bodies(program.blocks().stream().map(CompiledBlock::binary));
  }

  private static Map<BlockId, String> bodies(Stream<BinaryBlock> blocks) {
    return blocks.collect(Collectors.toMap(BinaryBlock::id, block -> Words.toHex(block.body())));
  }

  @Override
  public void close() {
    server.close();
  }
}
