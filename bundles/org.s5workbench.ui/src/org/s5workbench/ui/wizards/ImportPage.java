package org.s5workbench.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.project.Importer;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.internal.Step5Names;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.ui.CodePages;

/** Asks for the files to import, how to read them, and the project that they go into. */
final class ImportPage extends FormPage {
  private static final String PURPOSE =
      "Make a project from the files of STEP 5 or S5 for Windows. They are only read.";

  private final Path given;
  private Text programFile;
  private Text block;
  private Text symbolFile;
  private Choice<Optional<Mnemonics>> symbolMnemonics;
  private ProjectLocation location;
  private Button overwrite;
  private Choice<Optional<CpuProfile>> cpu;
  private Choice<Optional<Mnemonics>> mnemonics;
  private Choice<Optional<CodePage>> codePage;
  private Choice<Optional<CodePage>> encoding;
  private CommentSample sample;

  /**
   * @param given the program file or its folder, or null
   */
  ImportPage(Path given) {
    super("Import S5 Program", PURPOSE);
    this.given = given;
  }

  @Override
  void createFields(Form form) {
    programFile =
        form.filesOrFolder(
            "&Program:",
            "Programs, prints, project settings and ZIP files",
            "*.S5D;*.s5d;*.STL;*.stl;*.AWL;*.awl;*.TXT;*.txt;*.PRN;*.prn;*.INI;*.ini;*.ZIP;*.zip");
    block = form.text("B&lock:");
    block.setMessage("Only for statements that name no block, as in PB 7");
    symbolFile =
        form.file(
            "&Symbol list:",
            SWT.OPEN,
            "Symbol lists (SEQ, CSV, TSV, XLSX)",
            "*.SEQ;*.seq;*.CSV;*.csv;*.tsv;*.XLSX;*.xlsx");
    symbolFile.setMessage("Optional");
    symbolMnemonics =
        form.choice(
            "Symbols &are in:",
            orAutomatic(Mnemonics.values()),
            language -> language.map(Mnemonics::title).orElse("Automatic: as their letters say"));
    form.separator();
    cpu =
        form.choice(
            "&CPU:",
            orAutomatic(CpuProfile.values()),
            profile -> profile.map(CpuProfile::title).orElse("Automatic: the one that fits best"));
    mnemonics =
        form.choice(
            "&Mnemonics:",
            orAutomatic(Mnemonics.values()),
            language ->
                language
                    .map(Form::withExample)
                    .orElse("Automatic: English, unless the listings are German"));
    codePage = codePages(form, "C&ode page:", "Automatic: 437, unless the letters need another");
    encoding = codePages(form, "&Text files are in:", "Automatic: as their letters say");
    sample = new CommentSample(form);
    form.separator();
    location = new ProjectLocation(form);
    overwrite = form.check("&Replace blocks and symbols that the project has already");
    programFile.addModifyListener(event -> propose());
    if (given != null) {
      programFile.setText(given.toString());
    }
  }

  private static <T> List<Optional<T>> orAutomatic(T[] values) {
    return Stream.concat(Stream.of(Optional.<T>empty()), Stream.of(values).map(Optional::of))
        .toList();
  }

  private static Choice<Optional<CodePage>> codePages(Form form, String label, String automatic) {
    return form.choice(
        label,
        orAutomatic(CodePage.values()),
        page -> page.map(CodePages::label).orElse(automatic));
  }

  @Override
  Control firstField() {
    return given == null ? programFile : cpu.viewer().getControl();
  }

  private void propose() {
    Optional<Path> file =
        Form.namesIn(programFile).stream()
            .findFirst()
            .flatMap(Form::path)
            .filter(path -> path.getParent() != null && Files.exists(path));
    Form.proposer(symbolFile)
        .accept(
            file.filter(Files::isRegularFile)
                .flatMap(Step5Names::symbolListBeside)
                .map(Path::toString)
                .orElse(""));
    location.propose(file.map(Step5Names::projectName).orElse(""));
  }

  @Override
  Optional<Objection> check() {
    Optional<Objection> objection = checkFields();
    if (objection.isEmpty()) {
      sample.show(importer(), files(), folder());
    } else {
      sample.clear();
    }
    return objection;
  }

  private Optional<Objection> checkFields() {
    boolean adds = location.check().isEmpty() && ProjectFolder.isProject(folder());
    List.of(cpu, mnemonics, codePage).forEach(setting -> setting.setEnabled(!adds));
    overwrite.setEnabled(adds);
    symbolMnemonics.setEnabled(!symbolFile.getText().isBlank());
    setDescription(
        adds
            ? "This project exists. The files are added to it, and it keeps its settings."
            : PURPOSE);
    if (programFile.getText().isBlank() && symbolFile.getText().isBlank()) {
      return Objection.missing(
          "Choose an S5D file, a STEP 5 project folder or a ZIP of it, or prints, .AWL exports and listings.");
    } else if (!block.getText().isBlank() && BlockId.parse(block.getText()).isEmpty()) {
      return Objection.error("Name the block by its type and number, as in PB 7.");
    }
    return names()
        .filter(name -> Form.path(name).filter(Files::exists).isEmpty())
        .findFirst()
        .flatMap(name -> Objection.error("There is no file or folder " + name))
        .or(location::check);
  }

  private Stream<String> names() {
    return Stream.of(programFile, symbolFile).flatMap(field -> Form.namesIn(field).stream());
  }

  List<Path> files() {
    return names().flatMap(name -> Form.path(name).stream()).distinct().toList();
  }

  Path folder() {
    return location.folder();
  }

  Importer importer() {
    boolean adds = ProjectFolder.isProject(folder());
    Overrides settings =
        adds
            ? Overrides.NONE
            : Overrides.NONE
                .withCpu(cpu.get().orElse(null))
                .withMnemonics(mnemonics.get().orElse(null))
                .withCodePage(codePage.get().orElse(null));
    return new Importer(settings.withEncoding(encoding.get().orElse(null)))
        .symbolMnemonics(symbolMnemonics.get().orElse(null))
        .block(BlockId.parse(block.getText()).orElse(null))
        .overwrite(adds && overwrite.getSelection());
  }
}
