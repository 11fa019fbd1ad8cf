package org.s5workbench.parameters.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.step5.Message;

/** The blocks and parameters of the textual DB 1, and the faults of its syntax. */
final class TextStructure {
  /** A known parameter; its arguments may be missing or wrong. */
  record Entry(Keyword keyword, Token name, List<Token> arguments) {
    int end() {
      return arguments.isEmpty() ? name.end() : arguments.get(arguments.size() - 1).end();
    }
  }

  /**
   * A known block.
   *
   * @param append where another parameter can go
   */
  record Part(Section section, int start, int append, int end, List<Entry> entries) {}

  private final TextDialect dialect;
  private final List<Section> sections;
  private final Tokens tokens;
  private final List<Token> words;
  private final List<Part> parts = new ArrayList<>();
  private final List<ParameterFault> faults = new ArrayList<>();
  private final boolean started;
  private int next;

  /** The text begins at the byte offset {@code start}. */
  TextStructure(TextDialect dialect, String text, int start) {
    this.dialect = dialect;
    this.sections = dialect.sections();
    this.tokens = Tokens.of(text, start);
    this.words = tokens.words();
    this.started = !words.isEmpty() && words.get(0).is("DB1");
    readStart(Math.min(start, Math.max(0, text.length() - 1)));
    while (next < words.size() && !words.get(next).is("END")) {
      readBlock(words.get(next++));
    }
    checkEnd();
  }

  List<Part> parts() {
    return parts;
  }

  List<Entry> entries(EAttribute attribute) {
    return parts.stream()
        .flatMap(part -> part.entries().stream())
        .filter(entry -> entry.keyword().attribute() == attribute)
        .toList();
  }

  List<ParameterFault> faults() {
    return faults;
  }

  List<Token> comments() {
    return tokens.comments();
  }

  boolean isBlank() {
    return words.isEmpty() && tokens.openComment().isEmpty();
  }

  /** False for words that nobody meant as parameters. */
  boolean isParameterText() {
    return started || !parts.isEmpty();
  }

  /** Where another block can go. */
  int append() {
    Token last = words.get(words.size() - 1);
    return last.is("END") ? last.start() : last.end();
  }

  private void readStart(int start) {
    if (!started) {
      fault(
          words.isEmpty() ? start : words.get(0).start(),
          Message.of("start-identifier", "the start identifier is missing"),
          "the text must begin with DB1 and a blank",
          TextFault.BLOCK_SYNTAX.outsideBlocks());
      next = skip(0, token -> token.isBlockName() || token.is("END"));
    } else {
      next = 1;
    }
  }

  private void readBlock(Token name) {
    int end = name.is(";") ? next : skip(next, Token::endsBlock);
    Optional<Section> section = sections.stream().filter(known -> name.is(known + ":")).findFirst();
    boolean closed = !name.is(";") && end < words.size() && words.get(end).is(";");
    if (section.isPresent()) {
      List<Entry> entries = readEntries(section.get(), words.subList(next, end));
      Token last = words.get(closed ? end : end - 1);
      int append = closed ? last.start() : last.end();
      parts.add(new Part(section.get(), name.start(), append, last.end(), entries));
      checkBlanks(section.get(), next - 1, closed ? end : end - 1);
      if (!closed && end < words.size()) {
        missingSemicolon(section.get(), words.get(end));
      }
    } else if (dialect.complete() || !name.isBlockName()) {
      String known = sections.stream().map(s -> s + ":").collect(Collectors.joining(" "));
      fault(
          name.start(),
          Message.of("unknown-db1-block", "%s is not a block identifier", name.quoted()),
          "expected a name with its colon (" + known + ") or END",
          TextFault.BLOCK_SYNTAX.outsideBlocks());
    }
    next = closed ? end + 1 : end;
  }

  private List<Entry> readEntries(Section section, List<Token> body) {
    List<Keyword> known = dialect.keywordsOf(section);
    int[] names =
        IntStream.range(0, body.size())
            .filter(i -> Keyword.find(known, body.get(i)).isPresent())
            .toArray();
    unknownParameter(section, body.subList(0, names.length == 0 ? body.size() : names[0]));
    var entries = new ArrayList<Entry>();
    for (int i = 0; i < names.length; i++) {
      Token name = body.get(names[i]);
      Keyword keyword = Keyword.find(known, name).orElseThrow();
      List<Token> rest =
          body.subList(names[i] + 1, i + 1 < names.length ? names[i + 1] : body.size());
      int count = Arguments.count(keyword, rest);
      entries.add(new Entry(keyword, name, rest.subList(0, count)));
      unknownParameter(section, rest.subList(count, rest.size()));
    }
    return entries;
  }

  private void unknownParameter(Section section, List<Token> unread) {
    if (!unread.isEmpty() && dialect.complete()) {
      String known =
          dialect.keywordsOf(section).stream().map(Keyword::name).collect(Collectors.joining(", "));
      fault(
          unread.get(0).start(),
          Message.of(
              "unknown-db1-parameter",
              "%s is not a parameter of %s",
              unread.get(0).quoted(),
              section),
          "allowed: " + known,
          TextFault.PARAMETER_SYNTAX.in(section));
    }
  }

  private void checkBlanks(Section section, int first, int last) {
    for (int i = first; dialect.complete() && i <= last && i + 1 < words.size(); i++) {
      Token token = words.get(i);
      if (token.end() == words.get(i + 1).start()) {
        TextFault cause = token.endsBlock() ? TextFault.BLOCK_SYNTAX : TextFault.ARGUMENT_SYNTAX;
        fault(
            token.start(),
            Message.of("blank-missing", "no blank follows %s", token.quoted()),
            "one must follow every name, argument and semicolon",
            cause.in(section));
      }
    }
  }

  private void missingSemicolon(Section section, Token following) {
    TextFault cause = following.is("END") ? TextFault.UNTERMINATED : TextFault.PARAMETER_SYNTAX;
    fault(
        following.start(),
        Message.of("db1-block-not-closed", "the block %s is not closed", section),
        "a semicolon must stand before " + following.quoted(),
        cause.in(section));
  }

  private void checkEnd() {
    if (tokens.openComment().isPresent()) {
      fault(
          tokens.openComment().get().start(),
          Message.of("comment-not-closed", "the comment is not closed"),
          "a second # must stand before END",
          TextFault.UNTERMINATED.outsideBlocks());
    } else if (!words.isEmpty() && next == words.size()) {
      fault(
          words.get(next - 1).end() - 1,
          Message.of("end-identifier", "the end identifier is missing"),
          "END must follow the last block",
          TextFault.NO_END.outsideBlocks());
    }
  }

  private int skip(int from, Predicate<Token> until) {
    return IntStream.range(from, words.size())
        .filter(i -> until.test(words.get(i)))
        .findFirst()
        .orElse(words.size());
  }

  private void fault(int offset, Message problem, String allowed, CpuError error) {
    faults.add(new ParameterFault(offset, problem, allowed, error));
  }
}
