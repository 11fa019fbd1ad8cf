package org.s5workbench.sim.inspect;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.Setting;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Panel;
import org.s5workbench.step5.BlockId;

/**
 * A DX 0 or DB 1 that says something else now than when the CPU read it. The CPU reads it again at
 * its next cold restart.
 *
 * @param parameters those that differ, each with the value in force and the one that the block has
 * @param fault why the CPU will not start with the block; there are no parameters then
 */
public record PendingParameters(
    BlockId block, List<Panel.Parameter> parameters, Optional<String> fault) {
  private static final String NO_LIST = "no list";

  public PendingParameters {
    parameters = List.copyOf(parameters);
  }

  /** Empty if a cold restart would set the CPU up as its last one did. */
  public static List<PendingParameters> of(Cpu cpu) {
    // Both blocks may have a parameter of one name, so they are matched by their order.
    Iterator<Panel.Parameter> inForce = cpu.panel().parameters().iterator();
    List<PendingParameters> all = new ArrayList<>();
    for (ParameterCodec codec : ParameterCodec.of(cpu.profile())) {
      all.add(of(cpu, codec, inForce));
    }
    all.removeIf(pending -> pending.fault().isEmpty() && pending.parameters().isEmpty());
    return all;
  }

  private static PendingParameters of(
      Cpu cpu, ParameterCodec codec, Iterator<Panel.Parameter> inForce) {
    Optional<Decoded> loaded = cpu.block(codec.block()).map(block -> codec.decode(block.body()));
    Optional<String> fault =
        loaded.flatMap(it -> it.faults().stream().findFirst()).map(it -> it.problem().text());

    var set = loaded.isPresent() ? loaded.get().set() : codec.defaults();
    boolean withoutLists = loaded.isEmpty() && set instanceof AddressListDb1;
    List<Panel.Parameter> changed = new ArrayList<>();
    for (Setting setting : codec.describe(set)) {
      String group = setting.parameter().group();
      String name = setting.parameter().label();
      Panel.Parameter now =
          inForce.hasNext()
              ? inForce.next()
              : new Panel.Parameter(group, name, NO_LIST, Optional.empty());
      String next = withoutLists ? NO_LIST : setting.valueText();
      if (!next.equals(now.configured().orElse(now.value()))) {
        changed.add(new Panel.Parameter(group, name, now.value(), Optional.of(next)));
      }
    }
    return new PendingParameters(codec.block(), fault.isPresent() ? List.of() : changed, fault);
  }
}
