package org.s5workbench.debug.internal.inspect;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.notation.Durations;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.Registers;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.Action;

/** Makes the rows that tell of the CPU itself. */
final class CpuRows {
  private static final Set<Register> ACCUMULATORS = EnumSet.range(Register.ACCU1, Register.BR);
  private static final Set<Register> STATUS_BITS = EnumSet.range(Register.STA, Register.OS);

  private final Scope scope;
  private final Cpu cpu;

  CpuRows(Scope scope) {
    this.scope = scope;
    cpu = scope.cpu();
  }

  List<Row> stop(StopReport report) {
    String name = report.code().isEmpty() ? "Cause" : "Cause " + report.code();
    Row cause = Row.text(Row.Kind.STOP, name, report.cause());
    return report.advice().isEmpty()
        ? List.of(cause)
        : List.of(cause, Row.text(Row.Kind.STOP, "What to try", report.advice()));
  }

  List<Row> registers() {
    List<Row> rows = new ArrayList<>(List.of(register(Register.RLO)));
    available(ACCUMULATORS).map(this::register).forEach(rows::add);
    String set =
        available(STATUS_BITS)
            .filter(bit -> cpu.registers().get(bit) != 0)
            .map(Row::nameOf)
            .collect(Collectors.joining(", "));
    List<Row> bits = available(STATUS_BITS).map(this::register).toList();
    rows.add(Row.group(Row.Kind.REGISTER, "Status bits", set.isEmpty() ? "none set" : set, bits));
    rows.add(brackets());
    return rows;
  }

  private Stream<Register> available(Set<Register> wanted) {
    return wanted.stream().filter(cpu.registers().available()::contains);
  }

  Row register(Register register) {
    Cell cell = new Cell.OfRegister(cpu.index(), register);
    return Row.read(Row.Kind.REGISTER, Row.nameOf(register), "", cell, scope.rack());
  }

  private Row brackets() {
    List<Registers.Bracket> open = cpu.registers().brackets();
    List<Row> rows = new ArrayList<>();
    for (Registers.Bracket bracket : open) {
      Action action = bracket.isAnd() ? Action.AND_OPEN : Action.OR_OPEN;
      String name =
          (open.size() - rows.size()) + ": " + action.mnemonic(scope.notation().mnemonics());
      String before = "RLO %d, OR %d".formatted(bracket.rlo() ? 1 : 0, bracket.or() ? 1 : 0);
      rows.add(Row.text(Row.Kind.REGISTER, name, before));
    }
    String text = open.isEmpty() ? "none open" : open.size() + " open";
    return Row.group(Row.Kind.REGISTER, "Brackets", text, rows);
  }

  Row summary() {
    String time = Durations.format(scope.rack().time());
    return Row.group(
        Row.Kind.CPU,
        cpu.profile().title(),
        cpu.mode().name().replace('_', '-') + " at " + time,
        List.of(
            Row.text(Row.Kind.CPU, "Simulated time", time),
            Row.text(Row.Kind.CPU, "Cycles ended", Long.toString(cpu.cycles())),
            Row.text(Row.Kind.CPU, "Last cycle", Durations.format(cpu.cycleTime()))));
  }
}
