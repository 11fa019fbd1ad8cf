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
import java.util.stream.IntStream;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.SeqStyle;
import org.s5workbench.formats.SeqStyle.LastLine;
import org.s5workbench.formats.SeqStyle.LineEnd;
import org.s5workbench.formats.SeqStyle.Spacing;
import org.s5workbench.formats.SeqStyle.Trailer;
import org.s5workbench.formats.SymbolFile;
import org.s5workbench.formats.TextLimit;
import org.s5workbench.formats.internal.text.Detection;
import org.s5workbench.formats.internal.text.TextEncoding;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;

/** Reads a symbol list. */
public final class SeqReader {

  private final String fileName;
  private final CodePageHint hint;
  private final List<Problem> problems = new ArrayList<>();
  private final SortedMap<Integer, Symbol> symbolsByLine = new TreeMap<>();
  private final ListLanguage language = new ListLanguage(symbolsByLine);

  public SeqReader(String fileName, CodePageHint hint) {
    this.fileName = fileName;
    this.hint = hint;
  }

  public ReadResult<SymbolFile> read(byte[] bytes, Optional<Mnemonics> given, Mnemonics fallback)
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
    Mnemonics mnemonics = given.orElseGet(() -> language.detect(fallback, fileName, problems::add));
    Spacing spacing = normalizeOperands(mnemonics);
    if (rest.contains("\t")) {
      warn(
          TextEncoding.lineAt(text, text.length()),
          "text-behind-end-mark",
          "the end mark 1A stands here, and the text behind it is not read");
    }
    LastLine last =
        text.isEmpty() || text.endsWith("\n") || text.endsWith("\r")
            ? LastLine.CLOSED
            : LastLine.OPEN;
    var style = new SeqStyle(lineEnd(text), spacing, trailer(rest, bytes.length), encoding, last);
    return new ReadResult<>(new SymbolFile(SymbolLines.table(mnemonics, lines), style), problems);
  }

  /** A list in ASCII, or in the project's code page, follows that setting when it is written. */
  private TextEncoding encodingOf(byte[] bytes) throws FormatException {
    byte[] text = TextEncoding.upToEndMark(bytes);
    boolean ascii = IntStream.range(0, text.length).allMatch(at -> text[at] >= 0);
    Optional<TextEncoding> declared = TextEncoding.declared(bytes);
    if (declared.isPresent() || ascii) {
      return declared.orElse(TextEncoding.CODE_PAGE);
    }
    Detection found = Detection.of(fileName, text, hint);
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
            warn(line, "faulty-operand", "%s; the line is kept as it is", e.getMessage());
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

  private void warn(int line, String id, String format, Object... arguments) {
    problems.add(Problem.warning(fileName, line, Message.of(id, format, arguments)));
  }
}
