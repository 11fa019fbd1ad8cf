package org.s5workbench.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.s5workbench.model.Cpu;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.Rack;
import org.s5workbench.model.parameters.Db1;
import org.s5workbench.parameters.internal.ByteRanges;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;

/**
 * A parameter block that does not go with the other CPUs of its rack.
 *
 * @param cpu the index in the rack, from 0
 * @param attribute the parameter at fault; empty if the whole block is missing
 */
public record RackConflict(int cpu, BlockId block, Optional<EAttribute> attribute, Message reason) {
  private static final Installation COORDINATED =
      new Installation() {
        @Override
        public boolean multiprocessor() {
          return true;
        }
      };

  public String message() {
    return reason.text();
  }

  /** The conflicts among the CPUs' parameter sets. A CPU without a set lacks that block. */
  public static List<RackConflict> in(Rack rack, Mnemonics mnemonics) {
    List<Cpu> cpus = rack.getCpus();
    if (cpus.size() < 2) {
      return List.of();
    }
    var conflicts = new ArrayList<RackConflict>();
    for (int index = 0; index < cpus.size(); index++) {
      conflicts.addAll(ofCpu(cpus.get(index), index));
      conflicts.addAll(sharedBytes(cpus, index, ByteList.OUTPUTS, mnemonics));
      conflicts.addAll(sharedBytes(cpus, index, ByteList.FLAG_OUTPUTS, mnemonics));
    }
    return conflicts;
  }

  private static List<RackConflict> ofCpu(Cpu cpu, int index) {
    var conflicts = new ArrayList<RackConflict>();
    for (ParameterCodec codec : ParameterCodec.of(cpu.getProfile())) {
      var set = set(cpu, codec.defaults().getClass());
      if (set.isEmpty()) {
        codec
            .whenMissing(COORDINATED)
            .map(fault -> new RackConflict(index, codec.block(), Optional.empty(), fault.reason()))
            .ifPresent(conflicts::add);
      } else {
        for (var entry : codec.conflictsInRack(set.get()).entrySet()) {
          Violation found = entry.getKey();
          Message reason = found.at(0, entry.getValue()).reason();
          conflicts.add(
              new RackConflict(index, codec.block(), Optional.of(found.attribute()), reason));
        }
      }
    }
    return conflicts;
  }

  private static List<RackConflict> sharedBytes(
      List<Cpu> cpus, int index, ByteList list, Mnemonics mnemonics) {
    var conflicts = new ArrayList<RackConflict>();
    for (int other = 0; other < cpus.size(); other++) {
      SortedSet<Integer> shared = bytes(cpus.get(index), list);
      shared.retainAll(bytes(cpus.get(other), list));
      if (other != index && !shared.isEmpty()) {
        Message message =
            Message.of(
                "shared-output-byte",
                "CPU %d also lists %s %s as output; each byte may have only one writer",
                other + 1,
                list.area().letters(mnemonics),
                ByteRanges.format(List.copyOf(shared)));
        conflicts.add(
            new RackConflict(index, ParameterCodec.DB1, Optional.of(list.attribute()), message));
      }
    }
    return conflicts;
  }

  private static SortedSet<Integer> bytes(Cpu cpu, ByteList list) {
    return new TreeSet<>(set(cpu, Db1.class).map(list::in).orElse(List.of()));
  }

  private static <T extends ParameterSet> Optional<T> set(Cpu cpu, Class<T> type) {
    return cpu.getParameterSets().stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
