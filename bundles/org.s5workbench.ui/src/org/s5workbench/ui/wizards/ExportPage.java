package org.s5workbench.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.internal.Step5Names;

/** Asks for the files to write, and remembers them for each project. */
final class ExportPage extends FormPage {
  private static final QualifiedName LAST_PROGRAM =
      new QualifiedName("org.s5workbench.ui", "exportedProgram");
  private static final QualifiedName LAST_SYMBOLS =
      new QualifiedName("org.s5workbench.ui", "exportedSymbols");

  private final IProject selected;
  private Choice<IProject> project;
  private Text programFile;
  private Button withSymbols;
  private Text symbolFile;

  /** What to write where. */
  record Targets(IProject project, Path program, Optional<Path> symbols) {
    List<Path> files() {
      return Stream.concat(Stream.of(program), symbols.stream()).toList();
    }

    void remember() throws CoreException {
      project.setPersistentProperty(LAST_PROGRAM, program.toString());
      project.setPersistentProperty(LAST_SYMBOLS, symbols.map(Path::toString).orElse(null));
    }
  }

  ExportPage(IProject selected) {
    super(
        "Export S5 Program",
        "Save the project's editors, check it, and write it as a file for STEP 5.");
    this.selected = selected;
  }

  @Override
  void createFields(Form form) {
    project = form.project(selected);
    programFile = form.file("P&rogram file:", SWT.SAVE, "Program files (S5D)", "*.S5D;*.s5d");
    form.separator();
    withSymbols = form.check("&Write the symbol list too");
    symbolFile = form.file("&Symbol list:", SWT.SAVE, "Symbol lists (SEQ)", "*.SEQ;*.seq");
    programFile.addModifyListener(event -> proposeSymbolList());
    project.onChange(this::projectChosen);
    projectChosen();
  }

  @Override
  Control firstField() {
    return programFile;
  }

  private void projectChosen() {
    IProject chosen = project.get();
    if (chosen == null) {
      return;
    }
    symbolFile.setText("");
    try {
      String program = chosen.getPersistentProperty(LAST_PROGRAM);
      String symbols = chosen.getPersistentProperty(LAST_SYMBOLS);
      withSymbols.setSelection(symbols != null);
      Path root = S5Projects.folderOf(chosen);
      programFile.setText(
          program != null
              ? program
              : root.resolve(Exporter.programFileName(ProjectFolder.open(root))).toString());
      if (symbols != null) {
        symbolFile.setText(symbols);
      }
    } catch (ProjectException | CoreException toldOnFinish) {
      programFile.setText("");
    }
  }

  private void proposeSymbolList() {
    Form.proposer(symbolFile)
        .accept(fileIn(programFile).map(Step5Names::symbolListFor).map(Path::toString).orElse(""));
  }

  private static Optional<Path> fileIn(Text field) {
    return Form.pathIn(field).filter(path -> !Files.isDirectory(path));
  }

  @Override
  Optional<Objection> check() {
    symbolFile.setEnabled(withSymbols.getSelection());
    if (project.get() == null) {
      return Objection.error("There is no S5 project to export.");
    } else if (fileIn(programFile).isEmpty()) {
      return Objection.missing(
          "Give the full path of the program file, which should end in ST.S5D.");
    } else if (withSymbols.getSelection() && fileIn(symbolFile).isEmpty()) {
      return Objection.missing(
          "Give the full path of the symbol list, which should end in Z0.SEQ.");
    } else if (targets().symbols().equals(fileIn(programFile))) {
      return Objection.error("The program and the symbol list need a file each.");
    }
    return Optional.empty();
  }

  Targets targets() {
    return new Targets(
        project.get(),
        fileIn(programFile).orElseThrow(),
        fileIn(symbolFile).filter(file -> withSymbols.getSelection()));
  }
}
