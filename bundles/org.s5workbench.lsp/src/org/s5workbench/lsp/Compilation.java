package org.s5workbench.lsp;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.model.UnsavedFiles;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.internal.ide.Scope;
import org.s5workbench.stl.model.ListingModel;

/** A program with the unsaved texts of its files, compiled again as they change. */
final class Compilation {
  private final Optional<Path> root;
  private final Optional<String> guest;
  private final StlCompiler compiler = new StlCompiler();
  private volatile Scope last;

  /**
   * @param root of the project, if there is one
   * @param guest names the listing that is checked, if that is no part of a project's program
   */
  Compilation(Optional<Path> root, Optional<String> guest) {
    this.root = root;
    this.guest = guest;
  }

  Optional<Path> root() {
    return root;
  }

  /** Whether its problems in this file are to be shown. */
  boolean reportsOn(String file) {
    return guest.map(file::equals).orElse(true);
  }

  Scope last(Map<String, TextFile> open) {
    Scope known = last;
    return known != null ? known : compile(open);
  }

  synchronized Scope compile(Map<String, TextFile> open) {
    try {
      last = root.isPresent() ? inProject(open) : alone(open, List.of());
    } catch (ProjectException e) {
      last =
          alone(
              Map.of(),
              open.values().stream()
                  .filter(file -> guest.isPresent() ? reportsOn(file.name()) : isInProject(file))
                  .map(
                      file ->
                          Problem.inFile(
                              Problem.Severity.WARNING,
                              file.name(),
                              Message.of(
                                  "unchecked-file",
                                  "this file cannot be checked: %s",
                                  e.getMessage())))
                  .toList());
    }
    return last;
  }

  private Scope alone(Map<String, TextFile> open, List<Problem> problems) {
    ProgramText text = ListingModel.ALONE.plus(guestIn(open, Mnemonics.ENGLISH));
    Program program = compiler.compile(text);
    // Listings that are not open may write the flags.
    Set<Warning> checks = EnumSet.complementOf(EnumSet.of(Warning.FLAG_NEVER_WRITTEN));
    return new Scope(
        program.plus(Analysis.of(program).warnings(checks, Set.of())).plus(problems),
        Mnemonics.ENGLISH);
  }

  private List<Source> guestIn(Map<String, TextFile> open, Mnemonics mnemonics) {
    return guest
        .map(open::get)
        .filter(TextFile::isListing)
        .map(file -> file.source(mnemonics))
        .stream()
        .toList();
  }

  private Scope inProject(Map<String, TextFile> open) throws ProjectException {
    Path folder = root.orElseThrow();
    TextFile settings = open.get(folder.resolve(SettingsFile.NAME).toString());
    ProjectFolder project =
        settings == null ? ProjectFolder.open(folder) : ProjectFolder.open(folder, settings.text());
    Mnemonics mnemonics = project.mnemonics();
    Map<Path, String> unsaved = new HashMap<>();
    open.values().stream()
        .filter(this::isInProject)
        .forEach(file -> unsaved.put(file.path().orElseThrow(), file.text()));
    LoadedProgram saved = UnsavedFiles.load(project, unsaved);
    ProgramText text = saved.text();
    return new Scope(
        saved
            .with(guest.isEmpty() ? text : text.plus(guestIn(open, mnemonics)))
            .compile(compiler, source -> {}),
        mnemonics);
  }

  private boolean isInProject(TextFile file) {
    return file.path().flatMap(ProjectFolder::enclosing).equals(root);
  }
}
