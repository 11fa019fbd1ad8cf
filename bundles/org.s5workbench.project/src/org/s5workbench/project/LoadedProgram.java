package org.s5workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** A project folder, a listing or an S5D file, read into listings. Immutable. */
public final class LoadedProgram {
  private final ProgramText text;
  private final ProgramExtras extras;
  private final List<Problem> readProblems;
  private final boolean cpuProposed;
  private final RackPlan rack;
  private final Set<Warning> checks;
  private final Optional<Path> origin;

  LoadedProgram(
      ProgramText text, ProgramExtras extras, List<Problem> readProblems, boolean cpuProposed) {
    this(
        text,
        extras,
        readProblems,
        cpuProposed,
        RackPlan.ALONE,
        EnumSet.allOf(Warning.class),
        Optional.empty());
  }

  private LoadedProgram(
      ProgramText text,
      ProgramExtras extras,
      List<Problem> readProblems,
      boolean cpuProposed,
      RackPlan rack,
      Set<Warning> checks,
      Optional<Path> origin) {
    this.origin = origin;
    this.rack = rack;
    this.checks = checks;
    this.text = text;
    this.extras = extras;
    this.readProblems = List.copyOf(readProblems);
    this.cpuProposed = cpuProposed;
  }

  /**
   * Reads what the path names. A listing inside a project takes that project's settings and
   * symbols; outside it is English, for a CPU 948. An S5D file gets the first CPU that fits it.
   */
  public static LoadedProgram load(Path path, Overrides overrides) throws ProjectException {
    LoadedProgram loaded = new ProgramLoader(overrides).load(path).from(path);
    // Of a project's listings, another may hold the DX 0 or OB 25 that keeps the CPU running.
    boolean isPart =
        !Files.isDirectory(path)
            && ProjectFolder.isListing(path.getFileName())
            && ProjectFolder.enclosing(path).isPresent();
    return isPart ? loaded.without(List.of(Warning.OUTSIDE_PROCESS_IMAGE)) : loaded;
  }

  /** Reads a project with the settings that this folder has, saved or not. */
  public static LoadedProgram load(ProjectFolder folder) throws ProjectException {
    return new ProgramLoader(Overrides.NONE).projectInRack(folder).from(folder.root());
  }

  private LoadedProgram from(Path path) {
    return new LoadedProgram(
        text, extras, readProblems, cpuProposed, rack, checks, Optional.of(path));
  }

  OutputGuard guard() {
    return origin.map(OutputGuard::builtFrom).orElseGet(() -> OutputGuard.reading(List.of()));
  }

  /** The other CPUs and the modules around this program. */
  public RackPlan rack() {
    return rack;
  }

  LoadedProgram in(RackPlan newRack) {
    return new LoadedProgram(text, extras, readProblems, cpuProposed, newRack, checks, origin);
  }

  LoadedProgram without(Collection<Warning> off) {
    Set<Warning> rest = EnumSet.copyOf(checks);
    rest.removeAll(off);
    return new LoadedProgram(text, extras, readProblems, cpuProposed, rack, rest, origin);
  }

  /** Each source is named after its file; a block of an S5D file is {@code FILE[FB10]}. */
  public ProgramText text() {
    return text;
  }

  /** Damaged blocks and unreadable listings, which {@link #text} lacks, and doubtful code pages. */
  public List<Problem> readProblems() {
    return readProblems;
  }

  /** Whether no setting named the CPU, so that it was chosen to fit the program. */
  public boolean isCpuProposed() {
    return cpuProposed;
  }

  /** The same program with other text, such as that of unsaved editors. */
  public LoadedProgram with(ProgramText newText) {
    return new LoadedProgram(newText, extras, readProblems, cpuProposed, rack, checks, origin);
  }

  /** Assembles the program, and makes every check. */
  public Program compile() {
    return compile(new StlCompiler(), source -> {});
  }

  /** As {@link #compile()}; a compiler that is kept redoes only what changed. */
  public Program compile(StlCompiler compiler, Consumer<Source> progress) {
    Program program = compiler.compile(text, progress).plus(readProblems);
    return program
        .plus(rack.problems())
        .plus(ParameterBlock.problems(program, rack))
        .plus(Analysis.of(program).warnings(checks, ProgramEnvironment.of(program, rack)));
  }

  ProgramExtras extras() {
    return extras;
  }
}
