package org.s5workbench.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.s5workbench.model.Cpu;
import org.s5workbench.model.S5Factory;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** The setting that names the CPUs of a rack, as in {@code this, ../conveyor}. */
final class RackLine {
  private static final String THIS = "this";

  private RackLine() {}

  static List<Cpu> parse(String text, Cpu own) throws NotationException {
    List<Cpu> cpus = new ArrayList<>();
    for (String entry : text.split(",", -1)) {
      cpus.add(entry.strip().equalsIgnoreCase(THIS) ? own : partner(entry.strip()));
    }
    if (Collections.frequency(cpus, own) != 1) {
      throw new NotationException(
          Message.of(
              "rack-without-this",
              "the rack must name this project once, as in 'rack = this, ../conveyor'"));
    }
    if (cpus.size() > Rack.MAX_CPUS) {
      throw new NotationException(
          Message.of(
              "rack-too-large",
              "the rack names %d CPUs; allowed are %d",
              cpus.size(),
              Rack.MAX_CPUS));
    }
    return cpus;
  }

  static Cpu partner(String folder) throws NotationException {
    if (!folder.matches("[^\\p{Cntrl},*?\"<>|]+")) {
      throw new NotationException(
          Message.of(
              "invalid-rack-folder",
              "'%s' is no folder that a rack can name; write one as in 'rack = this, ../conveyor'",
              folder));
    }
    Cpu cpu = S5Factory.eINSTANCE.createCpu();
    cpu.setFolder(folder.equalsIgnoreCase(THIS) ? "./" + folder : folder);
    return cpu;
  }

  /** Null for a CPU that is alone. */
  static String format(List<Cpu> cpus) {
    return cpus.size() < 2
        ? null
        : cpus.stream()
            .map(cpu -> Objects.requireNonNullElse(cpu.getFolder(), THIS))
            .collect(Collectors.joining(", "));
  }
}
