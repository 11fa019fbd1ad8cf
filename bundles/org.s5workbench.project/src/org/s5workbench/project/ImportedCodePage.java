package org.s5workbench.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramFile;
import org.s5workbench.formats.ProgramTexts;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.S5dFiles;
import org.s5workbench.formats.TextFiles;
import org.s5workbench.model.Project;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Problem;

/**
 * Gives a new project the code page that its files need, unless the user has named one. The first
 * file with special characters decides.
 */
final class ImportedCodePage {
  private final Project settings;
  private final Overrides overrides;
  private final Consumer<Problem> warnings;
  private boolean open;

  ImportedCodePage(ProjectFolder folder, Overrides overrides, Consumer<Problem> warnings) {
    settings = folder.settings();
    this.overrides = overrides;
    this.warnings = warnings;
    open = overrides.codePage().isEmpty() && !ProjectFolder.isProject(folder.root());
  }

  ReadResult<ProgramFile> readProgram(Path file, byte[] bytes) throws FormatException {
    ReadResult<ProgramFile> read = S5dFiles.read(file.toString(), bytes, settings.getCodePage());
    Optional<ReadResult<CodePage>> better =
        overrides.codePage().isPresent()
            ? Optional.empty()
            : ProgramTexts.betterPage(file.toString(), read.content(), settings.getCodePage());
    better.ifPresent(page -> page.problems().forEach(warnings));
    if (better.isPresent() && take(better.get().content())) {
      return S5dFiles.read(file.toString(), bytes, settings.getCodePage());
    }
    open &= ProgramTexts.of(read.content()).flatMapToInt(String::chars).allMatch(c -> c <= '~');
    return read;
  }

  /** Call it after the text was read, which warns of a guess. */
  void noteText(Path file, byte[] bytes) {
    if (open && !TextFiles.isUnicode(bytes)) {
      CodePageHint hint = new TextReader(overrides).hint(settings.getCodePage());
      TextFiles.codePageOf(bytes, hint).ifPresent(this::take);
    }
  }

  /** The letters of the usual pages are nearly all in 437, which STEP 5 mostly has. */
  private boolean take(CodePage page) {
    boolean taken = open && !CodePageHint.isUsual(page);
    if (taken) {
      settings.setCodePage(page);
    }
    open = false;
    return taken;
  }
}
