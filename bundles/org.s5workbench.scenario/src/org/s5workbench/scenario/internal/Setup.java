package org.s5workbench.scenario.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.RackPlan;
import org.s5workbench.project.RackSetup;
import org.s5workbench.scenario.internal.model.CpuLine;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.LoadLine;
import org.s5workbench.scenario.internal.model.OnCpu;
import org.s5workbench.scenario.internal.model.ProgramLine;
import org.s5workbench.scenario.internal.model.TestSection;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

/** Gathers the blocks of a test: the project's, then the file's, then its own. */
final class Setup {
  private final ParsedScript script;
  private final Programs programs;
  private final Errors errors;
  private final Optional<Path> project;
  private final Section file;
  private final Section test;
  private final List<CpuBlocks> slots = new ArrayList<>();
  private int place;

  Setup(ParsedScript script, TestSection section, Programs programs, Errors errors)
      throws ProjectException {
    this.script = script;
    this.programs = programs;
    this.errors = errors;
    project = ProjectFolder.enclosing(script.path()).map(this::spelledLikeScenario);
    file = Section.of(script.header(), defaults(), errors);
    test = Section.of(section.getLines(), file, errors);
  }

  /** MessageLines name the project's files as the user named the scenario: relative, if it was. */
  private Path spelledLikeScenario(Path root) {
    Path folder = script.path().toAbsolutePath().normalize().getParent();
    Path spelled = script.path().resolveSibling(folder.relativize(root)).normalize();
    return spelled.toString().isEmpty() ? Path.of(".") : spelled;
  }

  private Section defaults() throws ProjectException {
    Optional<CpuProfile> cpu = programs.overrides().cpu();
    Mnemonics mnemonics = Mnemonics.ENGLISH;
    if (project.isPresent()) {
      ProjectFolder folder = ProjectFolder.open(project.get());
      cpu = cpu.or(() -> Optional.of(folder.cpu()));
      mnemonics = folder.mnemonics();
    }
    return new Section(
        List.of(), cpu.stream().toList(), programs.overrides().mnemonics().orElse(mnemonics));
  }

  Section file() {
    return file;
  }

  Section test() {
    return test;
  }

  /** A program for each CPU, and the project's modules. */
  RackSetup compile() throws ProjectException {
    test.cpus().forEach(cpu -> slots.add(new CpuBlocks(Optional.of(cpu))));
    if (slots.isEmpty()) {
      slots.add(new CpuBlocks(Optional.empty()));
    }
    RackPlan rack = RackPlan.ALONE;
    if (project.isPresent()) {
      CpuBlocks first = slots.get(0);
      LoadedProgram own = programs.load(project.get(), first.cpu(), file.mnemonics());
      first.addProject(own);
      rack = own.rack();
      addPartners(rack);
    }
    gather(file);
    gather(test);
    Path home = project.orElse(script.path());
    CodePage codePage = programs.overrides().codePage().orElse(CodePage.DOS_437);
    List<Program> compiled =
        IntStream.range(0, slots.size())
            .mapToObj(i -> slots.get(i).compile(codePage, text -> programs.compile(home, i, text)))
            .toList();
    return new RackSetup(compiled, place, rack.modules());
  }

  /** A test that names its CPUs has a rack of its own. */
  private void addPartners(RackPlan rack) throws ProjectException {
    if (Stream.concat(file.lines().stream(), test.lines().stream())
        .anyMatch(CpuLine.class::isInstance)) {
      return;
    }
    RackSetup.requireSound(rack);
    CpuBlocks own = slots.remove(0);
    for (LoadedProgram partner : rack.partners()) {
      var slot = new CpuBlocks(Optional.empty());
      slot.addProject(partner);
      slots.add(slot);
    }
    place = rack.place();
    slots.add(place, own);
  }

  private void gather(Section section) {
    CpuBlocks slot = slots.get(place);
    List<Runnable> inPlace = new ArrayList<>();
    for (Line line : section.lines()) {
      CpuBlocks target = slot;
      if (line instanceof OnCpu on) {
        slot = errors.read(on, it -> slots.get(Section.slot(it, slots.size()))).orElse(slot);
      } else if (line instanceof LoadLine load) {
        errors.read(
            load,
            it -> target.add(programs.load(script.resolve(it), target.cpu(), section.mnemonics())));
      } else if (line instanceof ProgramLine program && program.getListing() != null) {
        var source =
            new Source(
                script.path().toString(),
                program.getListing(),
                section.mnemonics(),
                script.line(line) + 1);
        inPlace.add(() -> target.add(source));
      }
    }
    // Blocks given in place replace loaded ones, also where the load line comes later.
    inPlace.forEach(Runnable::run);
  }
}
