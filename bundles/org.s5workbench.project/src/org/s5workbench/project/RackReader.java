package org.s5workbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.model.Cpu;
import org.s5workbench.project.model.SettingLines;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.Problem;

/** Follows a project's settings to its partners, and checks that all describe the same rack. */
final class RackReader {
  private static final Set<CpuProfile> MULTIPROCESSOR_CPUS =
      EnumSet.of(CpuProfile.CPU_928, CpuProfile.CPU_928B, CpuProfile.CPU_948);

  private final ProjectFolder own;
  private final CpuProfile ownProfile;
  private final Problem rackLine;
  private final List<Problem> problems = new ArrayList<>();
  private final List<LoadedProgram> partners = new ArrayList<>();
  private Modules modules;

  RackReader(ProjectFolder own, CpuProfile ownProfile) {
    this.own = own;
    this.ownProfile = ownProfile;
    modules = own.settings().getRack().getModules();
    int line =
        new SettingLines(own.settingsText())
            .find(SettingsFile.RACK)
            .map(SettingLines.Line::number)
            .orElse(0);
    rackLine =
        new Problem(
            Problem.Severity.WARNING,
            own.root().resolve(SettingsFile.NAME).toString(),
            line,
            1,
            SettingsFile.RACK.length(),
            "");
  }

  static Problem withMessage(Problem at, String message) {
    return new Problem(at.severity(), at.file(), at.line(), at.column(), at.length(), message);
  }

  RackPlan read() {
    List<Cpu> cpus = own.settings().getRack().getCpus();
    if (cpus.size() == 1) {
      return RackPlan.alone(own);
    }
    int place = cpus.indexOf(SettingsFile.ownCpu(own.settings()));
    List<Path> rack = realFolders(own);
    List<Path> partnerFolders = new ArrayList<>();
    for (int index = 0; index < cpus.size(); index++) {
      try {
        if (index == place) {
          requireMultiprocessor(ownProfile);
        } else {
          Path folder = own.folderOf(cpus.get(index));
          partnerFolders.add(folder);
          requireOnce(rack, index, place);
          readPartner(folder, rack);
        }
      } catch (ProjectException e) {
        problems.add(
            withMessage(rackLine, "CPU " + (index + 1) + " of the rack: " + e.getMessage()));
      }
    }
    return problems.isEmpty()
        ? new RackPlan(
            place, partnerFolders, partners, modules, problems, rackLine, own.mnemonics())
        : new RackPlan(0, partnerFolders, List.of(), modules, problems, rackLine, own.mnemonics());
  }

  private static void requireOnce(List<Path> rack, int index, int place) throws ProjectException {
    Path folder = rack.get(index);
    if (folder.equals(rack.get(place))) {
      throw new ProjectException(
          "its folder leads back to this project; each CPU needs a project of its own");
    }
    if (rack.indexOf(folder) < index) {
      throw new ProjectException(
          "it has the same folder as CPU %d; each CPU needs a project of its own"
              .formatted(rack.indexOf(folder) + 1));
    }
  }

  private void readPartner(Path folder, List<Path> rack) throws ProjectException {
    if (!Files.isDirectory(folder)) {
      throw new ProjectException(folder + ": there is no such folder");
    }
    ProjectFolder partner = ProjectFolder.open(folder);
    requireMultiprocessor(partner.cpu());
    if (!realFolders(partner).equals(rack)) {
      Path home = real(folder);
      String line =
          rack.stream()
              .map(cpu -> cpu.equals(home) ? "this" : relative(home, cpu))
              .collect(Collectors.joining(", "));
      throw new ProjectException(
          "%s names another rack; its %s needs 'rack = %s'"
              .formatted(folder, SettingsFile.NAME, line));
    }
    Modules theirs = partner.settings().getRack().getModules();
    if (modules == null) {
      modules = theirs;
    } else if (theirs != null && !theirs.answersLike(modules)) {
      throw new ProjectException(
          "%s has the modules %s, but the rack has %s; give the same 'io' in each project, or in one only"
              .formatted(folder, theirs.format(own.mnemonics()), modules.format(own.mnemonics())));
    }
    partners.add(new ProgramLoader(Overrides.NONE).project(partner));
  }

  private static void requireMultiprocessor(CpuProfile cpu) throws ProjectException {
    if (!MULTIPROCESSOR_CPUS.contains(cpu)) {
      throw new ProjectException(
          "the %s cannot share a rack with other CPUs; only the 928, 928B and 948 can"
              .formatted(cpu.title()));
    }
  }

  private static List<Path> realFolders(ProjectFolder project) {
    return project.settings().getRack().getCpus().stream()
        .map(cpu -> real(project.folderOf(cpu)))
        .toList();
  }

  static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException missing) {
      return folder.toAbsolutePath().normalize();
    }
  }

  /** How the settings of the project at {@code home} name a folder. */
  static String relative(Path home, Path folder) {
    boolean sameDrive = Objects.equals(home.getRoot(), folder.getRoot());
    return (sameDrive ? home.relativize(folder) : folder).toString().replace('\\', '/');
  }
}
