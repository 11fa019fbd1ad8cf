package org.s5workbench.debug.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.internal.trace.TimeAxis;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;

/** The words for the elements of the debug model. */
public final class Labels {
  private Labels() {}

  public static String of(S5Target target) {
    return target.isTerminated()
        ? "<terminated> " + target.getName()
        : target.getName()
            + ", "
            + target.simulation().speed()
            + target.connections().served().map(", AS511 on "::concat).orElse("")
            + remark(target);
  }

  private static String remark(S5Target target) {
    if (!target.isDebugging()) {
      return " (debugger not attached)";
    }
    return target
        .simulation()
        .past()
        .filter(unused -> target.isSuspended())
        .map(ago -> " (" + TimeAxis.format(ago.toNanos()) + " in the past)")
        .orElse("");
  }

  public static String of(S5Watchpoint watchpoint) {
    Optional<ProgramMap> map = S5Projects.lastProgram(watchpoint.project()).map(ProgramMap::new);
    String operand =
        watchpoint
            .variable()
            .map(it -> map.map(names -> names.name(it)).orElse(it.toString()))
            .orElse("?");
    String project = S5Projects.all().size() > 1 ? watchpoint.project().getName() + ": " : "";
    return project + operand + ", on " + watchpoint.trigger().words();
  }

  public static String of(S5Thread thread) {
    return thread.getName() + " (" + state(thread) + ")";
  }

  private static String state(S5Thread thread) {
    if (!thread.isSuspended()) {
      return thread.isStepping() ? "stepping" : of(thread.mode());
    }
    Optional<Halt> halt = thread.ownHalt();
    if (thread.trouble().isPresent()) {
      String what = thread.mode() == Mode.STOP ? "STOP: " : "error: ";
      return what + of(thread.trouble().get());
    }
    if (halt.filter(it -> it.reason() == Halt.Reason.BREAKPOINT).isEmpty()) {
      return "suspended" + thread.note().map(": "::concat).orElse("");
    }
    if (halt.get().owners().stream().allMatch(S5Watchpoint.class::isInstance)) {
      return halt.get().note();
    }
    return "at breakpoint" + thread.note().map("; "::concat).orElse("");
  }

  public static String of(Mode mode) {
    return mode.name().replace('_', '-');
  }

  public static String of(StopReport report) {
    return report.cause() + (report.code().isEmpty() ? "" : " [" + report.code() + "]");
  }

  public static String of(BlockFrame frame) {
    CpuProgram program = frame.thread().program();
    Place place = frame.place();
    var text = new StringBuilder(frame.getName());
    program
        .map()
        .of(place.block())
        .filter(block -> !frame.isReplaced())
        .ifPresent(block -> text.append(", segment ").append(block.segmentAt(place.offset())));
    int line = frame.getLineNumber();
    text.append(line > 0 ? ", line " + line : ", word %04X".formatted(place.offset()));
    if (frame.beginsLevel()) {
      text.append(" [").append(frame.level()).append(']');
    }
    if (frame.isReplaced()) {
      text.append(" (replaced since the stop)");
    } else if (program.listings().isEdited(place.block())) {
      text.append(" (edited since the launch)");
    }
    if (program.map().foreign().contains(place.block())) {
      text.append(" (replaced by a client)");
    }
    return text.toString();
  }

  public static String of(S5LineBreakpoint breakpoint) {
    String rule = breakpoint.rule().describe();
    boolean missing = S5Target.running().stream().anyMatch(target -> target.lacks(breakpoint));
    return "%s%s, line %d%s%s"
        .formatted(
            S5Projects.all().size() > 1 ? breakpoint.file().getProject().getName() + ": " : "",
            breakpoint.file().getName(),
            breakpoint.line(),
            rule.isEmpty() ? "" : ": " + rule,
            missing ? " (not in the running program)" : "");
  }

  /** The comment of a row, and its value in every format. */
  public static String details(Row row, S5Target target) {
    List<String> lines = new ArrayList<>();
    if (row.reading().filter(it -> it.cell().bits() > 1).isEmpty()) {
      lines.add(target.display().show(row));
    }
    if (!row.comment().isEmpty()) {
      lines.add(row.comment());
    }
    row.reading().map(target.map().values()::showAll).ifPresent(lines::addAll);
    return String.join("\n", lines);
  }
}
