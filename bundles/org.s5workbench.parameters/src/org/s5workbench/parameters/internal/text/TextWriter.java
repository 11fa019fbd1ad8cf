package org.s5workbench.parameters.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.model.parameters.ParametersFactory;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.model.parameters.SerialDriver;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.internal.text.TextStructure.Entry;
import org.s5workbench.parameters.internal.text.TextStructure.Part;

/**
 * Changes parameters in the text of DB 1. Comments stay, and other words move as little as can be.
 */
final class TextWriter {
  private final TextDialect dialect;
  private final StringBuilder text;
  private TextStructure structure;

  TextWriter(TextDialect dialect, String text) {
    this.dialect = dialect;
    this.text = new StringBuilder(text);
    this.structure = new TextStructure(dialect, text, 0);
    if (!structure.isParameterText()) {
      splice(0, 0, "DB1 END");
    }
  }

  String text() {
    return text.toString();
  }

  /** A value of null removes the parameter. */
  void write(Keyword keyword, Object value) {
    List<Entry> entries = structure.entries(keyword.attribute());
    if (value == null) {
      for (int i = entries.size() - 1; i >= 0; i--) {
        replace(entries.get(i).name().start(), entries.get(i).end(), "");
      }
      return;
    }
    String arguments = Arguments.write(keyword, value);
    if (!entries.isEmpty()) {
      rewrite(entries.get(entries.size() - 1), arguments);
      return;
    }
    String parameter = keyword.name() + " " + arguments;
    last(keyword.section())
        .ifPresentOrElse(
            part -> splice(part.append(), part.append(), parameter),
            () -> append(keyword.section() + ": " + parameter + " ;"));
  }

  /** Of the blocks ASC, RKT and S2T the last decides, so the wanted one is put last. */
  void select(SerialDriver driver) {
    if (driver() == driver) {
      return;
    }
    removeParts(
        part ->
            part.section().driver().isPresent()
                ? driver == SerialDriver.NOT_SET || part.entries().isEmpty()
                : part.section() == Section.S2T && part.entries().isEmpty());
    boolean deactivated = driver == SerialDriver.DEACTIVATED;
    if (deactivated) {
      write(dialect.keyword(Literals.TEXT_DB1__DRIVER).orElseThrow(), true);
    } else {
      for (int i = 0; i < structure.entries(Literals.TEXT_DB1__DRIVER).size(); i++) {
        rewrite(structure.entries(Literals.TEXT_DB1__DRIVER).get(i), "N");
      }
    }
    if (driver() != driver) {
      moveToEnd(
          deactivated ? Section.S2T : driver == SerialDriver.ASCII ? Section.ASC : Section.RKT);
    }
  }

  private SerialDriver driver() {
    TextDb1 set = ParametersFactory.eINSTANCE.createTextDb1();
    new TextValues(set, Installation.UNKNOWN).read(structure);
    return set.getDriver();
  }

  private void moveToEnd(Section section) {
    Optional<Part> part = last(section);
    String block = part.map(p -> text.substring(p.start(), p.end())).orElse(section + ": ;");
    part.ifPresent(p -> splice(p.start(), p.end(), ""));
    append(block);
  }

  private void removeParts(Predicate<Part> unwanted) {
    List<Part> parts = structure.parts().stream().filter(unwanted).toList();
    for (int i = parts.size() - 1; i >= 0; i--) {
      replace(parts.get(i).start(), parts.get(i).end(), "");
    }
  }

  private Optional<Part> last(Section section) {
    return structure.parts().stream()
        .filter(part -> part.section() == section)
        .reduce((earlier, later) -> later);
  }

  private void append(String block) {
    splice(structure.append(), structure.append(), block);
  }

  private void rewrite(Entry entry, String arguments) {
    int from = entry.arguments().isEmpty() ? entry.end() : entry.arguments().get(0).start();
    replace(from, entry.end(), arguments);
  }

  /** Like {@link #splice}, but the comments in the range are kept. */
  private void replace(int from, int to, String replacement) {
    Stream<String> comments =
        structure.comments().stream()
            .filter(comment -> comment.start() >= from && comment.end() <= to)
            .map(Token::text);
    splice(
        from,
        to,
        Stream.concat(Stream.of(replacement), comments).collect(Collectors.joining(" ")).strip());
  }

  /**
   * Puts text, set off by blanks, in place of a range. Spare blanks after it are used up, a little
   * that is left over is filled with blanks, and the rest of the block moves by whole words only.
   */
  private void splice(int from, int to, String replacement) {
    int end = to;
    while (end < text.length() && text.charAt(end) == ' ') {
      end++;
    }
    String before = from > 0 && text.charAt(from - 1) != ' ' ? " " : "";
    String written = replacement.isEmpty() ? before : before + replacement + " ";
    int spare = end - from - written.length();
    int padding = spare >= 0 && !replacement.isEmpty() ? spare : spare & 1;
    text.replace(from, end, written + " ".repeat(padding));
    structure = new TextStructure(dialect, text(), 0);
  }
}
