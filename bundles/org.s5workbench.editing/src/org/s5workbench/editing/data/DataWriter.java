package org.s5workbench.editing.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Writes changed rows into the listing that they came from. */
final class DataWriter {
  private final DataSheet sheet;
  private final String text;
  private final String lineEnd;
  private final Deque<RowText> oldRows = new ArrayDeque<>();
  private final StringBuilder result = new StringBuilder();
  private int copied;

  DataWriter(DataSheet sheet) {
    this.sheet = sheet;
    text = sheet.text();
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    sheet.rows().stream().map(DataLine::origin).filter(Objects::nonNull).forEach(oldRows::add);
  }

  String write(List<DataLine> rows) {
    copyUpTo(oldRows.isEmpty() ? text.length() : oldRows.peek().start());
    int address = 0;
    for (int index = 0; index < rows.size(); index++) {
      DataLine row = rows.get(index);
      // The last word gives the block its length.
      if (!row.skipped() || index == rows.size() - 1) {
        write(row, address);
      }
      address += row.words().length;
    }
    copyUpTo(text.length());
    return result.toString();
  }

  private void write(DataLine row, int address) {
    RowText origin = row.origin();
    String line =
        Objects.requireNonNullElse(origin, RowText.USUAL)
            .rewrite(address, row.format().letters(sheet.mnemonics()), row.value(), row.comment());
    if (origin == null) {
      boolean open = "\r\n".indexOf(result.charAt(result.length() - 1)) < 0;
      result.append(open ? lineEnd : "").append(line).append(lineEnd);
    } else {
      copyUpTo(origin.start());
      copied = behind(oldRows.remove());
      result.append(line).append(text, origin.end(), copied);
    }
  }

  /** Leaves out the lines of rows that are gone. */
  private void copyUpTo(int offset) {
    while (!oldRows.isEmpty() && oldRows.peek().start() < offset) {
      result.append(text, copied, oldRows.peek().start());
      copied = behind(oldRows.remove());
    }
    result.append(text, copied, offset);
    copied = offset;
  }

  private int behind(RowText row) {
    return Math.min(text.length(), row.end() + (text.startsWith("\r\n", row.end()) ? 2 : 1));
  }
}
