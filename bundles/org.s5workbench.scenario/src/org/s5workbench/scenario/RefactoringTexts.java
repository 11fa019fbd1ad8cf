package org.s5workbench.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UserFiles;
import org.s5workbench.scenario.internal.Mentions;
import org.s5workbench.stl.Source;

/** Gathers the texts of a project that a refactoring changes besides the program's listings. */
public final class RefactoringTexts {
  private RefactoringTexts() {}

  /** Fails on a file that cannot be read, since a refactoring would leave that one behind. */
  public static ProjectTexts of(ProjectFolder folder) throws ProjectException {
    var tests = new TestFolder(folder);
    var mentions = new Mentions();
    int place =
        folder.settings().getRack().getCpus().indexOf(SettingsFile.ownCpu(folder.settings()));
    for (ScenarioFile file : ScenarioFile.readAll(List.of(folder.root()), Overrides.NONE)) {
      if (file.readFailure().isPresent()) {
        throw new ProjectException(file.readFailure().get());
      }
      if (tests.owns(file.path())) {
        mentions.add(file.script().requireRead(), folder.mnemonics(), place);
      }
    }
    List<Source> listings = new ArrayList<>(mentions.listings());
    for (Path file : tests.listings()) {
      listings.add(new Source(file.toString(), UserFiles.readText(file), folder.mnemonics()));
    }
    List<ProjectTexts.Mention> operands = new ArrayList<>(mentions.operands());
    for (Path file : tests.variableTables()) {
      var source = new Source(file.toString(), UserFiles.readText(file), folder.mnemonics());
      operands.addAll(new VariableTable(source).operands());
    }
    Path table = folder.root().resolve(ProjectFolder.SYMBOLS);
    String symbols = Files.exists(table) ? UserFiles.readText(table) : "";
    return new ProjectTexts(
        new Source(table.toString(), symbols, folder.mnemonics()), listings, operands);
  }
}
