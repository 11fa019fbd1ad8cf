package org.s5workbench.diagram.internal.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.refactoring.TextEdit;
import org.s5workbench.diagram.Statement;
import org.s5workbench.diagram.internal.reading.Kinds;
import org.s5workbench.diagram.internal.reading.Listing;
import org.s5workbench.step5.Action;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.Spelling;

/** Collects changes of whole lines, and gives them as the smallest text edits. */
final class LineEdits {
  private static final int LABEL_WIDTH = 6;
  private static final int MNEMONIC_WIDTH = 4;

  private final CompiledBlock block;
  private final Listing listing;
  private final Map<Integer, List<String>> above = new HashMap<>();
  private final Map<Integer, Optional<String>> changed = new HashMap<>();

  LineEdits(CompiledBlock block) {
    this.block = block;
    listing = new Listing(block);
  }

  /** The label is written as given. */
  void insert(int beforeLine, String label, Statement s) {
    insert(
        beforeLine,
        Kinds.isActual(s)
            ? pad(Spelling.name(s.mnemonic()), LABEL_WIDTH) + ":" + s.operand()
            : pad(label, LABEL_WIDTH) + ":" + code(s.mnemonic(), s.operand()));
  }

  void insertName(int beforeLine, String name) {
    insert(beforeLine, pad("NAME", LABEL_WIDTH) + ":" + Spelling.text(name));
  }

  /** A bracket's comment is about the logic that stays, and so stays too. */
  void delete(Statement s) {
    boolean structural =
        s.isPadding() || s.is(Action.OR_GROUP, Action.CLOSE) || Kinds.opensBracket(s);
    changed.put(
        s.line(),
        Optional.of(" ".repeat(LABEL_WIDTH) + Spelling.comment(s.comment()))
            .filter(remark -> structural && !s.comment().isEmpty()));
    listing.nameBelow(s).ifPresent(name -> changed.put(name.number(), Optional.empty()));
  }

  /** Gives a line the mnemonic of another statement, its operand if it has one, and this label. */
  void respell(Statement old, Statement wanted, String label) {
    Listing.Line line = listing.line(old.line());
    int colon = line.token(TokenKind.COLON).orElseThrow().start();
    int comment = line.token(TokenKind.COMMENT).map(Token::start).orElse(line.text().length());
    String start =
        label.equals(labelOf(old))
            ? line.text().substring(0, colon)
            : pad(label, Math.max(colon, label.length() + 1));
    String code = line.text().substring(colon + 1, comment).stripTrailing();
    if (!wanted.equals(old)) {
      String kept =
          line.token(TokenKind.SYMBOL, TokenKind.LOCAL).isPresent()
              ? line.written(TokenKind.SYMBOL, TokenKind.LOCAL)
              : old.operand();
      code =
          Kinds.isActual(old)
              ? wanted.operand()
              : code(wanted.mnemonic(), wanted.operand().isEmpty() ? kept : wanted.operand());
    }
    String text = start + ":" + code;
    changed.put(
        old.line(),
        Optional.of(
            comment == line.text().length()
                ? text
                : pad(text, comment) + line.text().substring(comment)));
  }

  String labelOf(Statement s) {
    return s.label().isEmpty() ? "" : listing.line(s.line()).written(TokenKind.LABEL);
  }

  /** The line at which the comments and empty lines above a statement start. */
  int startOf(Statement s) {
    return listing.startOf(s.line());
  }

  List<TextEdit> edits() {
    String lineBreak = block.source().text().contains("\r\n") ? "\r\n" : "\n";
    List<TextEdit> edits = new ArrayList<>();
    for (Listing.Line line : listing.lines()) {
      String old = line.text() + lineBreak;
      String text =
          Stream.concat(
                  above.getOrDefault(line.number(), List.of()).stream(),
                  changed.getOrDefault(line.number(), Optional.of(line.text())).stream())
              .map(one -> one + lineBreak)
              .collect(Collectors.joining());
      if (!text.equals(old)) {
        edits.add(difference(line.number(), old, text));
      }
    }
    return edits;
  }

  private TextEdit difference(int line, String old, String text) {
    int common = Math.min(old.length(), text.length());
    int end = 0;
    while (end < common
        && old.charAt(old.length() - 1 - end) == text.charAt(text.length() - 1 - end)) {
      end++;
    }
    int start = 0;
    while (start < common - end && old.charAt(start) == text.charAt(start)) {
      start++;
    }
    return new TextEdit(
        new Place(block.source().name(), line, start + 1, old.length() - end - start),
        text.substring(start, text.length() - end));
  }

  private void insert(int beforeLine, String text) {
    above.computeIfAbsent(beforeLine, key -> new ArrayList<>()).add(text);
  }

  private static String code(String mnemonic, String operand) {
    return (pad(mnemonic, MNEMONIC_WIDTH) + operand).stripTrailing();
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
