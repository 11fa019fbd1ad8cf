package org.s5workbench.link;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;

/** A running CPU with its server, to which a scripted client talks. */
final class Bench {
  final Rack rack;
  final Cpu cpu;
  final RealTimeRack access;
  final List<String> faults = new ArrayList<>();
  private final ServedCpu served;
  private volatile boolean cycles;

  Bench(CpuProfile profile) throws SimulationException {
    rack = Rack.of(profile);
    cpu = rack.cpu(0);
    access = new RealTimeRack(rack, cpu);
    served = new ServedCpu(List.of(), profile);
    rack.restart(Restart.COLD);
    // The CPUs of the S5-115U have a DB 1 from their overall reset.
    cpu.delete(new BlockId(BlockType.DB, 1));
  }

  /** Fails unless the server sends exactly what the dialogue has. Then the line is cut. */
  void play(String dialogue) {
    try (var link = new ScriptedLink(ScriptedLink.mirrored(dialogue), true)) {
      new As511Session(link, access, served, faults::add).run();
    }
  }

  /** Serves until the line is cut. */
  void serve(Link link) {
    RackAccess cycling =
        new RackAccess() {
          @Override
          public <T> T call(Job<T> job) throws SimulationException {
            if (cycles) {
              cycle();
            }
            return access.call(job);
          }
        };
    new As511Session(link, cycling, served, faults::add).run();
  }

  Programmer programmer() {
    return new Programmer(new NoisyLine(this, NoisyLine.CLEAN, NoisyLine.CLEAN));
  }

  void cycleBeforeEachJob() {
    cycles = true;
  }

  void cycle() {
    rack.runCycles(1);
  }

  List<BinaryBlock> blocks() {
    return cpu.blocks().stream()
        .map(id -> As511.withTypeBits(cpu.block(id).orElseThrow(), 0))
        .toList();
  }

  int get(Area area, int address) throws SimulationException {
    return cpu.read(Variable.of(Operand.of(area, address)));
  }

  void set(Area area, int address, int value) throws SimulationException {
    cpu.write(Variable.of(Operand.of(area, address)), value);
  }
}
