package org.s5workbench.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;

/** Stands in for the native Eclipse launcher: runs the workbench, and again if it asks for that. */
public final class WorkbenchProcess {
  private static final Set<Integer> RESTART = Set.of(23, 24);
  private static final String WORKSPACE = "-data";
  static final String OPEN = "-s5open";

  /** At its usual thresholds, the optimising compiler takes a third of the start's CPU time. */
  private static final List<String> LATE_OPTIMISER =
      List.of(
          "-XX:Tier4InvocationThreshold=100000",
          "-XX:Tier4MinInvocationThreshold=12000",
          "-XX:Tier4CompileThreshold=300000",
          "-XX:Tier4BackEdgeThreshold=400000");

  private final List<String> command;
  private volatile Process process;

  WorkbenchProcess(List<String> command) {
    this.command = command;
  }

  /** Is called by the script {@code s5workbench}, with the arguments for Eclipse. */
  public static void main(String[] args) throws InterruptedException {
    try {
      System.exit(installed().run(List.of(args)));
    } catch (ProjectException e) {
      System.err.println("s5workbench: " + e.getMessage());
      System.exit(Status.UNUSABLE);
    }
  }

  static WorkbenchProcess installed() throws ProjectException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", javaName()).toString());
    command.addAll(LATE_OPTIMISER);
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    Stream.of(System.getenv().getOrDefault("S5_JAVA_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.add("-Ds5.examples=" + Installation.examples());
    command.addAll(List.of("-jar", launcherIn(Installation.plugins()).toString()));
    return new WorkbenchProcess(command);
  }

  /** Under Windows, {@code java} would open a console. */
  private static String javaName() {
    return System.getProperty("os.name").startsWith("Windows") ? "javaw.exe" : "java";
  }

  private static Path launcherIn(Path plugins) throws ProjectException {
    return Stream.ofNullable(plugins.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> name.startsWith("org.eclipse.equinox.launcher_"))
        .findFirst()
        .map(plugins::resolve)
        .orElseThrow(
            () ->
                new ProjectException(
                    plugins,
                    "installation-incomplete",
                    "the Eclipse launcher is missing; install anew"));
  }

  /** Returns the exit status once the workbench is closed for good. */
  int run(List<String> firstArguments) throws ProjectException, InterruptedException {
    // Ending this process must not leave the workspace locked by an orphan.
    Runtime.getRuntime().addShutdownHook(new Thread(this::end));
    List<String> arguments = firstArguments;
    try {
      while (true) {
        process =
            new ProcessBuilder(Stream.concat(command.stream(), arguments.stream()).toList())
                .redirectError(Redirect.INHERIT)
                .start();
        Optional<String> workspace = followOutput();
        int status = process.waitFor();
        if (!RESTART.contains(status)) {
          return status;
        }
        arguments = without(OPEN, arguments);
        if (workspace.isPresent()) {
          arguments = without(WORKSPACE, arguments);
          arguments.addAll(0, List.of(WORKSPACE, workspace.get()));
        }
      }
    } catch (IOException e) {
      throw new ProjectException(
              Message.of(
                  "workbench-not-started", "the workbench cannot be started: %s", e.getMessage()))
          .because(e);
    }
  }

  /** Passes the output on. Switch Workspace ends it with the new arguments, one a line. */
  private Optional<String> followOutput() throws IOException {
    String workspace = null;
    try (BufferedReader output = process.inputReader()) {
      String before = "";
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        System.out.println(line);
        workspace = before.equals(WORKSPACE) ? line : workspace;
        before = line;
      }
    }
    return Optional.ofNullable(workspace);
  }

  private static List<String> without(String option, List<String> arguments) {
    List<String> rest = new ArrayList<>(arguments);
    int at = rest.indexOf(option);
    if (at >= 0) {
      rest.subList(at, Math.min(at + 2, rest.size())).clear();
    }
    return rest;
  }

  private void end() {
    if (process != null) {
      process.destroy();
    }
  }
}
