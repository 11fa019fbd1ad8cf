package org.s5workbench.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.scenario.internal.model.CpuLine;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.MnemonicsLine;
import org.s5workbench.scenario.internal.model.OnCpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;

/** The lines of a file before its first test, or those of a test, with their settings. */
record Section(List<Line> lines, List<CpuProfile> cpus, Mnemonics mnemonics) {
  /** Settings that the lines do not give are those of the outer section. */
  static Section of(List<Line> lines, Section outer, Errors errors) {
    return new Section(
        lines,
        setting(CpuLine.class, lines, Section::cpus, errors).orElse(outer.cpus()),
        setting(MnemonicsLine.class, lines, Section::mnemonics, errors).orElse(outer.mnemonics()));
  }

  private static <L extends Line, T> Optional<T> setting(
      Class<L> kind, List<Line> lines, Errors.Reader<L, T> reader, Errors errors) {
    List<L> found = ParsedScript.only(kind, lines);
    found.stream()
        .skip(1)
        .forEach(
            line ->
                errors.add(
                    line,
                    Message.of(
                        "setting-twice",
                        "this is set already; it is allowed once in a test, and once before the first")));
    return found.stream().findFirst().flatMap(line -> errors.read(line, reader));
  }

  private static List<CpuProfile> cpus(CpuLine line) throws NotationException {
    List<CpuProfile> cpus = new ArrayList<>();
    for (String code : line.getCodes().split("\\h+")) {
      cpus.add(
          CpuProfile.ofCode(code)
              .orElseThrow(
                  () ->
                      new NotationException(
                          Message.of(
                              "unknown-cpu",
                              "there is no CPU %s; allowed are %s",
                              code,
                              CpuProfile.codes()))));
    }
    if (cpus.size() > Rack.MAX_CPUS) {
      throw new NotationException(
          Message.of("too-many-cpus", "a rack holds at most %d CPUs", Rack.MAX_CPUS));
    }
    return cpus;
  }

  private static Mnemonics mnemonics(MnemonicsLine line) throws NotationException {
    return Mnemonics.ofCode(line.getCode())
        .orElseThrow(
            () ->
                new NotationException(
                    Message.of(
                        "unknown-mnemonics",
                        "there are no mnemonics '%s'; allowed are en and de",
                        line.getCode())));
  }

  /** The CPU, from 0, that an {@code on cpu} line addresses. */
  static int slot(OnCpu line, int cpus) throws NotationException {
    int number = line.getNumber().matches("\\d") ? Integer.parseInt(line.getNumber()) : 0;
    if (number < 1 || number > cpus) {
      throw new NotationException(
          Message.of(
              "cpu-not-in-rack",
              "the rack has no CPU %s; allowed is %s",
              line.getNumber(),
              cpus == 1 ? "1, unless 'cpu' names several" : "1 to " + cpus));
    }
    return number - 1;
  }
}
