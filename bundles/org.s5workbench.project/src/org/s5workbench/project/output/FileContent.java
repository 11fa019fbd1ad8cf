package org.s5workbench.project.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.KnownFiles;
import org.s5workbench.formats.S5dFiles;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.formats.XlsxFiles;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.internal.ForeignListing;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/**
 * What a file holds, as far as its bytes tell.
 *
 * @param title as in "the file holds a listing"
 * @param kind empty for a file that no command writes as its output
 */
record FileContent(String title, Optional<OutputKind> kind) {
  private static final int MOST_BYTES = 16 << 20;
  private static final int START_BYTES = 1 << 16;

  private record Mark(Pattern pattern, FileContent content) {
    Mark(String pattern, OutputKind kind) {
      this(Pattern.compile(pattern), new FileContent(kind));
    }

    Mark(String pattern, String title) {
      this(Pattern.compile(pattern), new FileContent(title));
    }
  }

  private static final List<Mark> OUTPUTS =
      List.of(
          new Mark(
              "(?s)\\A\\s*+(<\\?.*?\\?>\\s*|<!--.*?-->\\s*){0,9}+<testsuites?\\b",
              OutputKind.TEST_REPORT),
          new Mark("\\A<!DOCTYPE html>(?s:.*)<p class=\"facts\">", OutputKind.DOCUMENTATION),
          new Mark("\\A(\\$version S5 Workbench |Time \\(s\\)[,\\r\\n])", OutputKind.TRACE));

  /** A scenario may hold a listing, so it is looked for first. */
  private static final List<Mark> SCENARIO =
      List.of(new Mark("(?m)^\\h*+test\\h+\"", "a scenario"));

  private static final List<Mark> OTHERS =
      List.of(
          new Mark("(?im)^\\h*+(cpu|mnemonics|ProgFile)\\h*=", "the settings of a project"),
          new Mark(
              "(?is)\\A\\s*+<(?!.*<(html|!DOCTYPE html))[?!\\w]", "XML that is no test report"),
          new Mark(
              "\\A[^<,;\\p{Cntrl}]*+([,;\\t])[\\t\\P{Cntrl}]*+\\R\\P{Cntrl}*\\1",
              "a table of other data"));

  private FileContent(String title) {
    this(title, Optional.empty());
  }

  private FileContent(OutputKind kind) {
    this(kind.title(), Optional.of(kind));
  }

  /** Empty if the bytes do not tell, as those of a badly damaged file. */
  static Optional<FileContent> of(Path file) throws ProjectException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES);
    } catch (IOException e) {
      throw new ProjectException(
              file,
              "output-unreadable",
              "the file exists but cannot be read, so it is not replaced")
          .because(e);
    }
    if (S5dFiles.looksLikeS5d(bytes)) {
      return Optional.of(new FileContent(OutputKind.PROGRAM));
    }
    String start = startOf(bytes);
    return find(OUTPUTS, start)
        .or(
            () ->
                Optional.of(new FileContent(OutputKind.SYMBOLS))
                    .filter(it -> isSymbolList(file, bytes, start)))
        .or(() -> knownKind(file, bytes))
        .or(() -> find(SCENARIO, start))
        .or(
            () ->
                Optional.of(new FileContent("a listing")).filter(it -> ForeignListing.isStl(start)))
        .or(() -> find(OTHERS, start));
  }

  /** A web page may be documentation that was edited, so there the file's name decides. */
  private static Optional<FileContent> knownKind(Path file, byte[] bytes) {
    return KnownFiles.nameOf(file.toString(), bytes)
        .filter(name -> !name.equals(KnownFiles.WEB_PAGE))
        .map(FileContent::new);
  }

  private static Optional<FileContent> find(List<Mark> marks, String start) {
    return marks.stream()
        .filter(mark -> mark.pattern().matcher(start).find())
        .map(Mark::content)
        .findFirst();
  }

  /** The marks are ASCII, so one reading serves every encoding. */
  private static String startOf(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, START_BYTES), StandardCharsets.ISO_8859_1)
        .replaceFirst("\\A(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)", "")
        .replace("\0", "");
  }

  /** The readers keep faulty lines, and so take much that is no symbol list. */
  private static boolean isSymbolList(Path file, byte[] bytes, String start) {
    if (start.matches("(?s)Operand([,;])Symbol\\1Comment\\R.*")) {
      return true;
    }
    try {
      CodePageHint hint = CodePageHint.of(CodePage.DOS_437);
      SymbolTable table =
          SymbolFiles.read(file.toString(), bytes, hint, Optional.empty(), Mnemonics.ENGLISH)
              .content()
              .table();
      List<Symbol> symbols =
          table.getLines().stream()
              .filter(Symbol.class::isInstance)
              .map(Symbol.class::cast)
              .toList();
      long sound = symbols.stream().filter(symbol -> isSound(symbol, table)).count();
      // Under another name, a few rows among other text do not make a list.
      long rows =
          OutputKind.SYMBOLS.fitsName(file) || XlsxFiles.isWorkbook(bytes)
              ? symbols.size()
              : new String(bytes, StandardCharsets.ISO_8859_1)
                  .lines()
                  .filter(line -> !line.trim().isEmpty())
                  .count();
      // A workbook that holds only its header is an empty list.
      return (sound > 0 || XlsxFiles.isWorkbook(bytes)) && 2 * sound >= rows;
    } catch (FormatException noList) {
      return false;
    }
  }

  private static boolean isSound(Symbol symbol, SymbolTable table) {
    try {
      Operand.parse(symbol.getOperand(), table.getMnemonics());
      return !(symbol.getName() + symbol.getComment()).isBlank();
    } catch (NotationException noOperand) {
      return false;
    }
  }
}
