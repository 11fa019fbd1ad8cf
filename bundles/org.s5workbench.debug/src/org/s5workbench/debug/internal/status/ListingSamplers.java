package org.s5workbench.debug.internal.status;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.Program;

/** The samplers for the blocks of one listing. For the simulator's thread. */
public final class ListingSamplers {
  private final S5Thread cpu;
  private final String source;
  private final Map<BlockId, StatusSampler> samplers = new LinkedHashMap<>();
  private Program program;
  private Set<BlockId> foreign;

  public ListingSamplers(S5Thread cpu, String source) {
    this.cpu = cpu;
    this.source = source;
  }

  public List<StatusRows.Sample> read(Rack rack) {
    ProgramMap map = cpu.map();
    if (map.program() != program || map.foreign() != foreign) {
      close();
      program = map.program();
      foreign = map.foreign();
      program.blocks().stream()
          .filter(block -> block.source().name().equals(source) && !block.id().type().isData())
          .flatMap(block -> map.of(block.id()).stream())
          .forEach(
              block ->
                  samplers.put(block.block().id(), new StatusSampler(rack, cpu.index(), block)));
      samplers.values().forEach(cpu.target().simulation()::addProbe);
      // The listing is parsed here, so that the UI thread does not have to.
      samplers.values().forEach(sampler -> sampler.map().headingLines());
    }
    return samplers.values().stream().map(sampler -> sample(sampler, rack)).toList();
  }

  private StatusRows.Sample sample(StatusSampler sampler, Rack rack) {
    Optional<BlockStatus> status = sampler.status(cpu.isSuspended());
    return new StatusRows.Sample(
        sampler.map(),
        status,
        sampler.calls(),
        status.map(it -> rack.time().minus(it.time())).orElse(Duration.ZERO));
  }

  public void choose(BlockId block, List<Place> call) {
    Optional.ofNullable(samplers.get(block)).ifPresent(sampler -> sampler.choose(call));
  }

  public void close() {
    samplers.values().forEach(cpu.target().simulation()::removeProbe);
    samplers.clear();
    program = null;
  }

  /** From any thread. */
  public void post(Consumer<ListingSamplers> work) {
    cpu.queue().post(rack -> work.accept(this));
  }
}
