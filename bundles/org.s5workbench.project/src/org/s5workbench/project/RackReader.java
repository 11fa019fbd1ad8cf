package org.s5workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.s5workbench.model.Cpu;
import org.s5workbench.project.model.SettingLines;
import org.s5workbench.project.output.RealPaths;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.Problem;

/** Follows a project's settings to its partners, and checks that all describe the same rack. */
final class RackReader {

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
        Message cause = new Message(e.problem().id(), e.getMessage(), e.problem().arguments());
        problems.add(
            rackLine.with(
                Problem.Severity.WARNING, cause.about("CPU " + (index + 1), " of the rack: ")));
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
          Message.of(
              "rack-folder-is-own",
              "its folder leads back to this project; each CPU needs a project of its own"));
    }
    if (rack.indexOf(folder) < index) {
      throw new ProjectException(
          Message.of(
              "rack-folder-twice",
              "it has the same folder as CPU %d; each CPU needs a project of its own",
              rack.indexOf(folder) + 1));
    }
  }

  private void readPartner(Path folder, List<Path> rack) throws ProjectException {
    if (!Files.isDirectory(folder)) {
      throw new ProjectException(folder, "no-such-folder", "there is no such folder");
    }
    ProjectFolder partner = ProjectFolder.open(folder);
    requireMultiprocessor(partner.cpu());
    if (!realFolders(partner).equals(rack)) {
      Path home = RealPaths.of(folder);
      String line =
          rack.stream()
              .map(cpu -> cpu.equals(home) ? "this" : RealPaths.relative(home, cpu))
              .collect(Collectors.joining(", "));
      throw new ProjectException(
          Message.of(
              "other-rack",
              "%s names another rack; its %s needs 'rack = %s'",
              folder,
              SettingsFile.NAME,
              line));
    }
    Modules theirs = partner.settings().getRack().getModules();
    if (modules == null) {
      modules = theirs;
    } else if (theirs != null && !theirs.answersLike(modules)) {
      throw new ProjectException(
          Message.of(
              "other-modules",
              "%s has the modules %s, but the rack has %s; give the same 'io' in each project, or in one only",
              folder,
              theirs.format(own.mnemonics()),
              modules.format(own.mnemonics())));
    }
    partners.add(new ProgramLoader(Overrides.NONE).project(partner));
  }

  private static void requireMultiprocessor(CpuProfile cpu) throws ProjectException {
    if (!cpu.canShareRack()) {
      throw new ProjectException(
          Message.of(
              "not-multiprocessor",
              "the %s cannot share a rack with other CPUs; only the 928, 928B and 948 can",
              cpu.title()));
    }
  }

  private static List<Path> realFolders(ProjectFolder project) {
    return project.settings().getRack().getCpus().stream()
        .map(cpu -> RealPaths.of(project.folderOf(cpu)))
        .toList();
  }
}
