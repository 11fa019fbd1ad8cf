package org.s5workbench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand. Results go to {@link #out}, progress and failures of the tool to {@link #err}. */
abstract class S5Command implements Callable<Integer> {
  @Spec CommandSpec spec;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Ends a sentence, as in {@code : 2 errors, 1 warning.} It names only what was found. */
  static String verdict(Program program) {
    long errors = program.problems().stream().filter(Problem::isError).count();
    long warnings = program.problems().size() - errors;
    List<String> found = new ArrayList<>();
    if (errors > 0) {
      found.add(Message.count(errors, "error"));
    }
    if (warnings > 0) {
      found.add(Message.count(warnings, "warning"));
    }
    return ": " + (found.isEmpty() ? "no problems" : String.join(", ", found)) + ".";
  }
}
