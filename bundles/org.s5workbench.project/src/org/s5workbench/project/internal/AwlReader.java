package org.s5workbench.project.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.formats.FormatException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/**
 * Reads the export of one block from "S5 for Windows", whose type and number are in the file's
 * name.
 */
final class AwlReader {
  private static final Pattern HEADER = Pattern.compile("(?i)###PG:\\s*(\\p{XDigit}{8})");
  private static final Pattern BLOCK =
      Pattern.compile("(?i)(OB|PB|SB|FB|FX|DB|DX)[ _]?0*(\\d{1,3})(?!\\d)[^/\\\\]*$");
  private static final Pattern SEGMENT = Pattern.compile("\\[(\\d+)\\s*(.*)");
  private static final Pattern LINE =
      Pattern.compile("(?: *(\\S[^\\t]{0,4}?) *:(?=\\s|$))?((?:'[^']*'|[^;])*+);?(.*)");
  private static final Pattern VALUE = Pattern.compile("([A-Za-z]{2})\\s*=?\\s*(.*)");

  private final String fileName;
  private final List<String> lines;
  private final List<String> listing = new ArrayList<>();
  private BlockId block;
  private boolean inHead = true;

  AwlReader(String fileName, List<String> lines) {
    this.fileName = fileName;
    this.lines = lines;
  }

  static boolean isHeader(String line) {
    return line.strip().regionMatches(true, 0, "###PG", 0, 5);
  }

  ForeignListing read() throws FormatException {
    Matcher name = BLOCK.matcher(fileName);
    block =
        (name.find() ? BlockId.parse(name.group(1) + name.group(2)) : Optional.<BlockId>empty())
            .orElseThrow(
                () ->
                    new FormatException(
                        fileName,
                        "no-block-in-name",
                        "only the file's name says which block this is; name it like FB7.AWL"));
    int first = 0;
    for (; !isHeader(lines.get(first)); first++) {
      if (!lines.get(first).isBlank()) {
        listing.add(Spelling.comment(lines.get(first)));
      }
    }
    listing.add(block.toString());
    header(first);
    boolean open = body(first + 1);
    Message cut =
        Message.of("export-cut", "the last segment has no closing ]; the export may be cut");
    return new ForeignListing(
        String.join("\n", listing) + "\n",
        List.of(),
        Map.of(),
        open ? List.of(Problem.warning(fileName, 0, cut)) : List.of());
  }

  /** Tells whether a segment is still open at the end. */
  private boolean body(int first) throws FormatException {
    boolean open = false;
    for (int index = first; index < lines.size(); index++) {
      String line = lines.get(index);
      boolean closes = line.stripTrailing().endsWith("]") && nothingOrASegmentFollows(index);
      line = closes ? line.substring(0, line.lastIndexOf(']')).stripTrailing() : line;
      Matcher segment = SEGMENT.matcher(line.stripLeading());
      if (isHeader(line)) {
        throw faultyHeader(index);
      } else if (segment.matches()) {
        open = true;
        heading(segment.group(1), segment.group(2).strip());
      } else if (!line.isBlank() || open && !closes && !inHead && !block.type().isData()) {
        line(line);
      }
      open &= !closes;
    }
    return open;
  }

  private boolean nothingOrASegmentFollows(int index) {
    return lines.subList(index + 1, lines.size()).stream()
        .filter(line -> !line.isBlank())
        .limit(1)
        .allMatch(line -> line.stripLeading().startsWith("["));
  }

  private FormatException faultyHeader(int index) {
    return new FormatException(
        fileName,
        index + 1,
        "faulty-export-header",
        "a file has one line of ###PG: and eight hexadecimal digits");
  }

  private void header(int index) throws FormatException {
    Matcher header = HEADER.matcher(lines.get(index).strip());
    if (!header.matches()) {
      throw faultyHeader(index);
    }
    if (Integer.parseUnsignedInt(header.group(1), 16)
        != BinaryBlock.defaultIdentifier(block.type())) {
      listing.add(Spelling.HEADER + ": " + header.group(1).replaceAll("..(?=.)", "$0 "));
    }
  }

  private void heading(String number, String title) {
    if (!block.type().isData()) {
      listing.add(ForeignListing.segment(number, title));
      // Only the empty line below a function block's head is no statement.
      inHead &= block.type().isFunction();
    } else if (!title.isEmpty()) {
      listing.add(Spelling.TITLE + ": " + Spelling.text(title));
    }
  }

  private void line(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      listing.add(line);
      return;
    }
    String label = Objects.requireNonNullElse(parts.group(1), "");
    String code = parts.group(2).strip().replace('\t', ' ');
    String comment = parts.group(3).stripTrailing();
    Matcher value = VALUE.matcher(code);
    inHead &= label.matches("(?i)NAME|DECL|BEZ");
    String text;
    if (block.type().isData() && value.matches()) {
      text = Layout.row(label, value.group(1), value.group(2));
    } else {
      text = inHead ? label + ": " + code : Layout.statement(label, code, "");
    }
    listing.add(ForeignListing.commented(text, comment));
  }
}
