package org.s5workbench.debug.internal.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.debug.internal.inspect.HeldValues;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.Panel;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.inspect.PendingParameters;
import org.s5workbench.step5.Message;

/**
 * What the CPU view shows of one CPU at one moment.
 *
 * @param pending the parameter blocks that wait for a cold restart
 */
public record CpuFacts(
    Map<String, Panel.Light> leds,
    boolean switchAtRun,
    boolean power,
    boolean battery,
    Optional<Boolean> retentivity,
    List<Restart> restarts,
    List<Fact> facts,
    List<PendingParameters> pending,
    HeldValues held) {

  /** For the simulator's thread. */
  public static CpuFacts read(Rack rack, int index, ProgramMap map) {
    Cpu cpu = rack.cpu(index);
    Panel panel = cpu.panel();
    List<PendingParameters> pending = PendingParameters.of(cpu);
    var held = new HeldValues(cpu.held());
    List<Fact> facts =
        new ArrayList<>(
            List.of(cycle(cpu), parameters(panel, pending), memory(cpu), directory(cpu, map)));
    if (!held.isEmpty()) {
      facts.add(held(held, map));
    }
    return new CpuFacts(
        panel.leds(),
        panel.isSwitchAtRun(),
        rack.hasPower(),
        rack.isBatteryGood(),
        panel.retentivity(),
        panel.restarts(),
        facts,
        pending,
        held);
  }

  /** What the user must do about these blocks, in sentences; empty if there are none. */
  public static String advice(List<PendingParameters> pending) {
    return pending.stream()
        .map(
            it ->
                it.block()
                    + it.fault()
                        .map(" is faulty, and the CPU will not start with it: %s."::formatted)
                        .orElse(" takes effect only after a cold restart."))
        .collect(Collectors.joining(" "));
  }

  private static Fact held(HeldValues held, ProgramMap map) {
    List<Fact> values =
        held.texts(map).entrySet().stream()
            .map(it -> new Fact(it.getKey(), it.getValue(), true, Optional.empty(), List.of()))
            .toList();
    return Fact.group("Held values", Integer.toString(values.size()), values);
  }

  private static Fact cycle(Cpu cpu) {
    Panel.CycleTimes times = cpu.panel().cycleTimes();
    return Fact.group(
        "Cycle time",
        millis(times.last()),
        List.of(
            Fact.of("Shortest", millis(times.shortest())),
            Fact.of("Longest", millis(times.longest())),
            Fact.of("Cycles ended", Long.toString(cpu.cycles()))));
  }

  private static String millis(Duration time) {
    return time.isZero()
        ? "no cycle yet"
        : String.format(Locale.ROOT, "%.3f ms", time.toNanos() / 1e6);
  }

  private static Fact parameters(Panel panel, List<PendingParameters> pending) {
    Map<String, List<Fact>> groups = new LinkedHashMap<>();
    for (PendingParameters block : pending) {
      if (block.fault().isEmpty()) {
        groups.put(
            "Changed in " + block.block(),
            block.parameters().stream().map(CpuFacts::parameter).toList());
      }
    }
    List<Panel.Parameter> inForce = panel.parameters();
    inForce.forEach(
        it -> groups.computeIfAbsent(it.group(), name -> new ArrayList<>()).add(parameter(it)));
    long changed = inForce.stream().filter(it -> it.configured().isPresent()).count();
    String summary = changed == 0 ? "as configured" : changed + " changed by the program";
    List<Fact> parts =
        groups.entrySet().stream()
            .map(group -> Fact.group(group.getKey(), "", group.getValue()))
            .toList();
    return new Fact(
        "Parameters in force",
        pending.isEmpty() ? summary : "not as configured",
        changed > 0 || !pending.isEmpty(),
        Optional.empty(),
        parts);
  }

  private static Fact parameter(Panel.Parameter parameter) {
    String value =
        parameter.value() + parameter.configured().map(" (configured: %s)"::formatted).orElse("");
    return new Fact(
        parameter.name(), value, parameter.configured().isPresent(), Optional.empty(), List.of());
  }

  private static Fact memory(Cpu cpu) {
    Memory.Use use = cpu.memory().use();
    Fact gaps = Fact.of("Won by compressing", words(use.gaps()));
    // The size of some CPUs' memory is not known, and the simulator's is then a generous guess.
    return cpu.profile().userMemoryWords().isEmpty()
        ? Fact.group("Memory used", words(use.used()), List.of(gaps))
        : Fact.group(
            "Memory used",
            words(use.used()) + ", " + 100L * use.used() / use.total() + " %",
            List.of(
                Fact.of("Fitted", words(use.total())),
                Fact.of("Free", words(use.total() - use.used())),
                gaps));
  }

  private static String words(int count) {
    return Message.count(count, "word");
  }

  private static Fact directory(Cpu cpu, ProgramMap map) {
    List<Fact> blocks = new ArrayList<>();
    for (Memory.Entry entry : cpu.memory().directory()) {
      String remark =
          map.foreign().contains(entry.block())
              ? ", not as in the project"
              : map.program().block(entry.block()).isEmpty() ? ", not in the project" : "";
      String value = "%s at %04X%s".formatted(words(entry.words()), entry.address(), remark);
      blocks.add(
          new Fact(map.name(entry.block()), value, false, Optional.of(entry.block()), List.of()));
    }
    return Fact.group("Blocks", Integer.toString(blocks.size()), blocks);
  }
}
