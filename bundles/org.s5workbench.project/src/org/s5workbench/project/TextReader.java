package org.s5workbench.project;

import java.nio.file.Path;
import java.util.Optional;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.DecodedText;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.formats.TextFiles;
import org.s5workbench.formats.TextLimit;
import org.s5workbench.step5.CodePage;

/** The one place where the bytes of a user's text file become characters. */
record TextReader(Overrides overrides) {
  /** In doubt, a file that is not Unicode is in the code page of the project around it. */
  DecodedText decode(Path file, byte[] bytes) throws ProjectException {
    CodePage likely = TextFiles.isUnicode(bytes) ? CodePage.DOS_437 : codePageAround(file);
    try {
      return read(file, bytes, likely);
    } catch (FormatException e) {
      throw new ProjectException(e.problem());
    }
  }

  DecodedText read(Path file, byte[] bytes, CodePage likely) throws FormatException {
    return TextFiles.decode(file.toString(), bytes, hint(likely), limitOf(file));
  }

  CodePageHint hint(CodePage likely) {
    return new CodePageHint(
        overrides.codePage().orElse(likely),
        overrides.codePage().isPresent(),
        overrides.encoding());
  }

  private static TextLimit limitOf(Path file) {
    if (isSettings(file)) {
      return TextLimit.SETTINGS;
    }
    return SymbolFiles.isNamedLikeOne(file.toString()) ? TextLimit.SYMBOLS : TextLimit.OTHER;
  }

  private static boolean isSettings(Path file) {
    return file.endsWith(SettingsFile.NAME) || ImportSources.isStep5Settings(file);
  }

  private static CodePage codePageAround(Path file) {
    Optional<Path> root = isSettings(file) ? Optional.empty() : ProjectFolder.enclosing(file);
    try {
      return root.isEmpty()
          ? CodePage.DOS_437
          : ProjectFolder.open(root.get()).settings().getCodePage();
    } catch (ProjectException reportedWhenTheProjectIsOpened) {
      return CodePage.DOS_437;
    }
  }
}
