package org.s5workbench.ui.diagram.edit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.s5workbench.analysis.refactoring.TextEdit;
import org.s5workbench.diagram.Statement;
import org.s5workbench.model.text.Lines;
import org.s5workbench.stl.Source;

/** Relates a document to its compiled source, whose lines always end in a line feed. */
public final class ListingText {
  private static final Pattern BEFORE_OPERAND = Pattern.compile("[^:]*:\\h*(\\H+\\h+)?");
  private static final Pattern BEFORE_ACTUAL = Pattern.compile("[^:]*:\\h*");

  private ListingText() {}

  public static boolean isSame(IDocument document, Source source) {
    return Lines.withLineFeeds(document.get()).equals(source.text());
  }

  /** From 0. */
  public static int operandColumn(Statement statement) {
    Matcher before =
        (statement.instruction().isPresent() ? BEFORE_OPERAND : BEFORE_ACTUAL)
            .matcher(statement.text());
    return before.lookingAt() ? before.end() : 0;
  }

  static void apply(IDocument document, List<TextEdit> edits) throws BadLocationException {
    var all = new MultiTextEdit();
    String delimiter = TextUtilities.getDefaultLineDelimiter(document);
    for (TextEdit edit : edits) {
      int line = edit.place().line() - 1;
      int column = edit.place().column() - 1;
      IRegion content = document.getLineInformation(line);
      int length =
          column + edit.place().length() > content.getLength()
              ? document.getLineLength(line) - column
              : edit.place().length();
      all.addChild(
          new ReplaceEdit(
              content.getOffset() + column, length, edit.text().replace("\n", delimiter)));
    }
    all.apply(document);
  }

  /** In the changed text: the first new line that has this operand, or else the first change. */
  static int lineOfInterest(List<TextEdit> edits, String operand) {
    String wanted = compact(operand);
    int shift = 0;
    for (TextEdit edit : edits) {
      List<String> lines = List.of(edit.text().split("\n", -1));
      for (int i = 0; i < lines.size(); i++) {
        if (!wanted.isEmpty() && compact(lines.get(i)).endsWith(wanted)) {
          return edit.place().line() + shift + i;
        }
      }
      shift += lines.size() - 1;
    }
    return edits.get(0).place().line();
  }

  private static String compact(String text) {
    return text.replace(" ", "").toUpperCase(Locale.ROOT);
  }
}
