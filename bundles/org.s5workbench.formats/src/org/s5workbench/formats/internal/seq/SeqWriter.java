package org.s5workbench.formats.internal.seq;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.s5workbench.formats.SeqStyle;
import org.s5workbench.formats.SeqStyle.LastLine;
import org.s5workbench.formats.SeqStyle.Trailer;
import org.s5workbench.formats.WriteResult;
import org.s5workbench.formats.internal.text.TextEncoding;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;

/** Writes a symbol list. */
public final class SeqWriter {
  static final int RECORD = 128;

  private static final int LONGEST_SYMBOL = 24;
  private static final int LONGEST_COMMENT = 40;

  /** The end mark and its picture, and the pictures that a code page turns into CR and LF. */
  private static final String ENDINGS = "\u001A\u241A\u240D\u240A";

  private static final String TAB_PICTURE = "\u2409";

  private final String fileName;
  private final SeqStyle style;
  private final CodePage codePage;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<Problem> problems = new ArrayList<>();
  private int line;

  public SeqWriter(String fileName, SeqStyle style, CodePage codePage) {
    this.fileName = fileName;
    this.style = style;
    this.codePage = codePage;
  }

  public WriteResult write(SymbolTable table) {
    out.writeBytes(style.encoding().mark());
    int lines = table.getLines().size();
    for (line = 1; line <= lines; line++) {
      String text =
          SymbolLines.format(
              table.getLines().get(line - 1),
              operand -> spell(operand, table.getMnemonics()),
              this::clean);
      boolean open = line == lines && style.lastLine() == LastLine.OPEN;
      put("\t" + (text.isEmpty() ? "\t\t" : text) + (open ? "" : style.lineEnd().text));
    }
    warnOfLongTexts(table, "symbol", Symbol::getName, LONGEST_SYMBOL);
    warnOfLongTexts(table, "comment", Symbol::getComment, LONGEST_COMMENT);
    Trailer trailer = style.trailer();
    if (trailer != Trailer.BARE) {
      put(String.valueOf(TextEncoding.END_MARK));
    }
    while ((trailer == Trailer.FILLED || trailer == Trailer.ZEROED) && out.size() % RECORD != 0) {
      out.write(trailer == Trailer.FILLED ? TextEncoding.END_MARK : 0);
    }
    return new WriteResult(out.toByteArray(), problems);
  }

  /** One warning for all, at the first. */
  private void warnOfLongTexts(
      SymbolTable table, String kind, Function<Symbol, String> field, int limit) {
    int[] tooLong =
        IntStream.range(0, table.getLines().size())
            .filter(
                index ->
                    table.getLines().get(index) instanceof Symbol symbol
                        && field.apply(symbol).stripTrailing().length() > limit)
            .toArray();
    if (tooLong.length > 0) {
      line = tooLong[0] + 1;
      warn(
          "long-symbol-text",
          "the %s of %s%s is longer than %d characters; it is written whole, but STEP 5 may cut it",
          kind,
          ((Symbol) table.getLines().get(tooLong[0])).getOperand(),
          tooLong.length > 1 ? ", like " + (tooLong.length - 1) + " more," : "",
          limit);
    }
  }

  private String spell(String operand, Mnemonics mnemonics) {
    try {
      return style.spacing().format(Operand.parse(operand, mnemonics), mnemonics);
    } catch (NotationException faulty) {
      return operand;
    }
  }

  private String clean(String text, String forbidden) {
    String clean =
        SymbolLines.blankOut(
            text, forbidden + ENDINGS + (forbidden.contains("\t") ? TAB_PICTURE : ""));
    if (!clean.equals(text)) {
      warn(
          "control-character",
          "a control character that would end the field is written as a space");
    }
    return clean;
  }

  private void put(String text) {
    out.writeBytes(
        style.encoding().encode(text, codePage, cause -> warn("missing-character", "%s", cause)));
  }

  private void warn(String id, String format, Object... arguments) {
    problems.add(Problem.warning(fileName, line, Message.of(id, format, arguments)));
  }
}
