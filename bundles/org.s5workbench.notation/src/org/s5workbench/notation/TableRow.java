package org.s5workbench.notation;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.stl.model.Place;

/** A line of a variable table's file: four fields between tabs. A missing field is empty. */
public record TableRow(Field operand, Field format, Field value, Field comment) {
  public static final String EXTENSION = "s5var";

  private static final int FIELDS = 4;

  /** A field's text, without the space around it. */
  public record Field(Place place, String text) {}

  public static List<TableRow> allOf(String file, String text) {
    // Each character becomes one space, so that the columns stay right.
    String plain = text.replaceFirst("\u001A+\\z", "").replaceAll("^\uFEFF|[\\p{Zs}\u001A]", " ");
    List<TableRow> rows = new ArrayList<>();
    plain.lines().forEach(line -> rows.add(of(file, rows.size() + 1, line)));
    return rows;
  }

  private static TableRow of(String file, int number, String line) {
    String[] cells = line.split("\t", FIELDS);
    Field[] fields = new Field[FIELDS];
    int column = 1;
    for (int i = 0; i < FIELDS; i++) {
      String cell = i < cells.length ? cells[i] : "";
      String text = cell.strip();
      fields[i] =
          new Field(new Place(file, number, column + cell.indexOf(text), text.length()), text);
      column += cell.length() + 1;
    }
    return new TableRow(fields[0], fields[1], fields[2], fields[3]);
  }

  /** Whether a line with this first field is a remark or blank. */
  public static boolean isRemark(String operand) {
    return operand.isEmpty() || operand.startsWith("#");
  }
}
