package org.s5workbench.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.s5workbench.formats.internal.csv.XlsxReader;
import org.s5workbench.formats.internal.seq.SymbolLines;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Mnemonics;

/** Reads a symbol table from whichever kind of file holds it. */
public final class SymbolFiles {
  private static final Pattern NAME = Pattern.compile("(?is).*\\.(?:seq|csv|tsv|xls[xm])");

  /**
   * @param style present for a STEP 5 symbol list
   */
  public record Content(SymbolTable table, Optional<SeqStyle> style) {}

  private SymbolFiles() {}

  public static boolean isNamedLikeOne(String fileName) {
    return NAME.matcher(fileName).matches();
  }

  /**
   * The text decides between a STEP 5 list and a spreadsheet's rows, since people rename both.
   *
   * @param given the operands' language; if empty, they decide
   * @param fallback the language where they do not
   * @throws FormatException if no line has an operand
   */
  public static ReadResult<Content> read(
      String fileName,
      byte[] bytes,
      CodePageHint hint,
      Optional<Mnemonics> given,
      Mnemonics fallback)
      throws FormatException {
    if (XlsxFiles.isWorkbook(bytes)) {
      return ofSheet(new XlsxReader(fileName, given, fallback).read(bytes));
    } else if (KnownFiles.isArchive(fileName, bytes)) {
      // This tells a workbook that is cut from a sound archive.
      ZipFiles.read(fileName, bytes, ZipFiles.Limit.USUAL);
    }
    KnownFiles.refuse(fileName, bytes);
    String name = fileName.toLowerCase(Locale.ROOT);
    if (bytes.length == 0 && name.matches(".*\\.xls[xm]")) {
      throw new FormatException(fileName, "empty-file", "the file is empty, and no workbook");
    } else if (name.endsWith(".csv")) {
      return ofSheet(CsvFiles.read(fileName, bytes, hint, given, fallback));
    }
    ReadResult<SymbolFile> list;
    try {
      list = SeqFiles.read(fileName, bytes, hint, given, fallback);
    } catch (FormatException noList) {
      return ofSheet(sheet(fileName, bytes, hint, given, fallback).orElseThrow(() -> noList));
    }
    boolean ofStep5 = name.endsWith(".seq");
    Optional<ReadResult<SymbolTable>> sheet =
        isPlain(list.content().table(), ofStep5)
            ? Optional.empty()
            : sheet(fileName, bytes, hint, given, fallback);
    return sheet
        .map(SymbolFiles::ofSheet)
        .orElseGet(
            () ->
                new ReadResult<>(
                    new Content(
                        list.content().table(),
                        Optional.of(list.content().style()).filter(style -> ofStep5)),
                    list.problems()));
  }

  /**
   * Whether the operands stand in the first column, and no spreadsheet has added quotes or columns.
   */
  private static boolean isPlain(SymbolTable table, boolean ofStep5) {
    List<Symbol> symbols =
        table.getLines().stream().filter(Symbol.class::isInstance).map(Symbol.class::cast).toList();
    Predicate<Symbol> hasOperand = symbol -> SymbolLines.isOperand(symbol.getOperand());
    if (ofStep5) {
      return symbols.isEmpty() || symbols.stream().anyMatch(hasOperand);
    }
    return symbols.stream()
        .allMatch(
            symbol ->
                hasOperand.test(symbol)
                    && !symbol.getName().startsWith("\"")
                    && !symbol.getComment().startsWith("\"")
                    && !symbol.getComment().contains("\t"));
  }

  private static Optional<ReadResult<SymbolTable>> sheet(
      String fileName,
      byte[] bytes,
      CodePageHint hint,
      Optional<Mnemonics> given,
      Mnemonics fallback) {
    try {
      return Optional.of(CsvFiles.read(fileName, bytes, hint, given, fallback));
    } catch (FormatException noSheet) {
      return Optional.empty();
    }
  }

  private static ReadResult<Content> ofSheet(ReadResult<SymbolTable> read) {
    return new ReadResult<>(new Content(read.content(), Optional.empty()), read.problems());
  }
}
