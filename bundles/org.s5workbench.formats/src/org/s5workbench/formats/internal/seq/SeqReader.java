package org.s5workbench.formats.internal.seq;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.TextLimit;
import org.s5workbench.formats.internal.seq.SeqLayout.LastLine;
import org.s5workbench.formats.internal.seq.SeqLayout.LineEnd;
import org.s5workbench.formats.internal.seq.SeqLayout.Spacing;
import org.s5workbench.formats.internal.seq.SeqLayout.Trailer;
import org.s5workbench.formats.internal.text.Detection;
import org.s5workbench.formats.internal.text.TextEncoding;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;

/** Reads a symbol list. */
public final class SeqReader {
  /** All that a file yields. */
  public record Result(SymbolTable table, SeqLayout layout, List<Problem> problems) {}

  private final String fileName;
  private final CodePageHint hint;
  private final List<Problem> problems = new ArrayList<>();
  private final SortedMap<Integer, Symbol> symbolsByLine = new TreeMap<>();
  private final ListLanguage language = new ListLanguage(symbolsByLine);

  public SeqReader(String fileName, CodePageHint hint) {
    this.fileName = fileName;
    this.hint = hint;
  }

  public Result read(byte[] bytes, Optional<Mnemonics> given, Mnemonics fallback)
      throws FormatException {
    TextLimit.SYMBOLS.check(fileName, bytes);
    TextEncoding encoding = encodingOf(bytes);
    // What follows the end mark need not be valid text.
    String whole =
        encoding == TextEncoding.UTF_8
            ? new String(bytes, StandardCharsets.UTF_8)
            : encoding.decode(fileName, bytes, hint.likely());
    String text = whole.substring(0, textLength(whole));
    String rest = whole.substring(text.length());

    List<SymbolLine> lines = lines(text);
    rejectForeignFile(text);
    Mnemonics mnemonics = given.orElseGet(() -> language.detect(fallback, this::warn));
    Spacing spacing = normalizeOperands(mnemonics);
    if (rest.contains("\t")) {
      warn(
          TextEncoding.lineAt(text, text.length()),
          "the end mark 1A stands here, and the text behind it is not read");
    }
    LastLine last =
        text.isEmpty() || text.endsWith("\n") || text.endsWith("\r")
            ? LastLine.CLOSED
            : LastLine.OPEN;
    var layout = new SeqLayout(lineEnd(text), spacing, trailer(rest, bytes.length), encoding, last);
    return new Result(SymbolLines.table(mnemonics, lines), layout, problems);
  }

  /** A list in ASCII, or in the project's code page, follows that setting when it is written. */
  private TextEncoding encodingOf(byte[] bytes) throws FormatException {
    int end = 0;
    boolean ascii = true;
    while (end < bytes.length && bytes[end] != TextEncoding.END_MARK) {
      ascii &= bytes[end++] >= 0;
    }
    Optional<TextEncoding> declared = TextEncoding.declared(bytes);
    if (declared.isPresent() || ascii) {
      return declared.orElse(TextEncoding.CODE_PAGE);
    }
    Detection found = Detection.of(fileName, Arrays.copyOf(bytes, end), hint);
    found.doubt().ifPresent(problems::add);
    return found.encoding() == TextEncoding.of(hint.likely())
        ? TextEncoding.CODE_PAGE
        : found.encoding();
  }

  private static int textLength(String whole) {
    int end = whole.indexOf(TextEncoding.END_MARK);
    if (end >= 0) {
      return end;
    }
    end = whole.length();
    while (end > 0 && whole.charAt(end - 1) == 0) {
      end--;
    }
    return end == 0 ? whole.length() : end;
  }

  private List<SymbolLine> lines(String text) {
    List<SymbolLine> lines =
        SymbolLines.parseAll(
            text.lines()
                .map(line -> withPictures(line.startsWith("\t") ? line.substring(1) : line))
                .toList());
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index) instanceof Symbol symbol) {
        symbolsByLine.put(index + 1, symbol);
      }
    }
    return lines;
  }

  private String withPictures(String line) {
    var text = new StringBuilder();
    line.chars()
        .forEach(
            c ->
                text.append(
                    c < ' ' && c != '\t'
                        ? hint.likely().decode(new byte[] {(byte) c})
                        : Character.toString(c)));
    return text.toString();
  }

  private void rejectForeignFile(String text) throws FormatException {
    boolean binary = text.indexOf(0) >= 0;
    boolean hasOperand =
        language.fitting(Mnemonics.ENGLISH) + language.fitting(Mnemonics.GERMAN) > 0;
    if (!symbolsByLine.isEmpty() && !hasOperand && (binary || !text.contains("\t"))) {
      throw FormatException.otherKind(
          fileName,
          symbolsByLine.firstKey(),
          "not-symbols",
          "not a symbol list: no line has an operand, a tab and a symbol");
    }
  }

  /** Gives the spacing that most operands had. */
  private Spacing normalizeOperands(Mnemonics mnemonics) {
    var votes = new EnumMap<Spacing, Integer>(Spacing.class);
    symbolsByLine.forEach(
        (line, symbol) -> {
          try {
            Operand operand = Operand.parse(symbol.getOperand(), mnemonics);
            for (Spacing spacing : Spacing.values()) {
              votes.merge(
                  spacing,
                  spacing.format(operand, mnemonics).equals(symbol.getOperand()) ? 1 : 0,
                  Integer::sum);
            }
            symbol.setOperand(operand.format(mnemonics));
          } catch (NotationException e) {
            warn(line, e.getMessage() + "; the line is kept as it is");
          }
        });
    return votes.keySet().stream().max(Comparator.comparing(votes::get)).orElse(Spacing.PADDED);
  }

  private static LineEnd lineEnd(String text) {
    return Arrays.stream(LineEnd.values())
        .filter(end -> text.contains(end.text))
        .findFirst()
        .orElse(LineEnd.CRLF);
  }

  private static Trailer trailer(String rest, int fileLength) {
    if (rest.isEmpty()) {
      return Trailer.BARE;
    }
    if (rest.endsWith("\0")) {
      return Trailer.ZEROED;
    }
    return fileLength % SeqWriter.RECORD == 0 ? Trailer.FILLED : Trailer.MARKED;
  }

  private void warn(int line, String message) {
    problems.add(new Problem(Problem.Severity.WARNING, fileName, line, 1, 0, message));
  }
}
