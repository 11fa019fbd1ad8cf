package org.s5workbench.ui.forms.data;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.editing.data.DataEdit;
import org.s5workbench.editing.data.DataLine;
import org.s5workbench.editing.data.DataSheet;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.Words;
import org.s5workbench.ui.forms.grid.Choice;
import org.s5workbench.ui.forms.grid.GridColumn;
import org.s5workbench.ui.forms.grid.GridModel;
import org.s5workbench.ui.forms.grid.StatusLine;

/** The rows of a data block as cells. */
final class DataGrid implements GridModel {
  static final List<GridColumn> COLUMNS =
      List.of(
          new GridColumn("Word", 11, false),
          new GridColumn("Format", 6, true),
          new GridColumn("Value", 26, true),
          new GridColumn("Hexadecimal", 18, false),
          new GridColumn("Comment", 24, true));
  static final int WORD = 0;
  static final int FORMAT = 1;
  static final int VALUE = 2;
  static final int BITS = 3;
  static final int COMMENT = 4;

  private static final Map<ConstantFormat, String> FORMATS =
      new EnumMap<>(
          Map.of(
              ConstantFormat.KF, "Whole number",
              ConstantFormat.KH, "Hexadecimal",
              ConstantFormat.KM, "Bit pattern",
              ConstantFormat.KY, "Two bytes",
              ConstantFormat.KS, "Text",
              ConstantFormat.KT, "Time",
              ConstantFormat.KC, "Count",
              ConstantFormat.KG, "Floating point, two words"));

  private final DataPage page;

  DataGrid(DataPage page) {
    this.page = page;
  }

  private DataLine line(int row) {
    return page.sheet().rows().get(row);
  }

  @Override
  public int rowCount() {
    return page.sheet() == null ? 0 : page.sheet().rows().size();
  }

  @Override
  public String text(int row, int column) {
    DataSheet sheet = page.sheet();
    DataLine line = line(row);
    return switch (column) {
      case WORD -> DataSheet.words(sheet.address(row), sheet.address(row + 1) - 1);
      case FORMAT -> line.format().letters(sheet.mnemonics());
      case VALUE -> line.value();
      case BITS ->
          line.fault().isEmpty()
              ? Words.toHex(line.words())
                  + (line.meaning().isEmpty() ? "" : "  (" + line.meaning() + ")")
              : line.fault();
      default -> line.comment();
    };
  }

  @Override
  public void set(int row, int column, String text) throws NotationException {
    page.apply(set(new DataEdit(page.sheet()), row, column, text));
  }

  DataEdit set(DataEdit edit, int row, int column, String text) throws NotationException {
    return switch (column) {
      case FORMAT -> edit.setFormat(List.of(row), format(text.strip()));
      case COMMENT -> edit.setComment(row, text);
      default -> edit.setValue(row, text);
    };
  }

  private ConstantFormat format(String letters) throws NotationException {
    Mnemonics mnemonics = page.sheet().mnemonics();
    String allowed =
        FORMATS.keySet().stream()
            .map(format -> format.letters(mnemonics))
            .collect(Collectors.joining(", "));
    return ConstantFormat.ofLetters(letters, mnemonics)
        .filter(FORMATS::containsKey)
        .orElseThrow(
            () ->
                new NotationException(
                    "'%s' is not a data format; allowed are %s".formatted(letters, allowed)));
  }

  @Override
  public List<IAction> choices(int row, int column) {
    return column != FORMAT
        ? List.of()
        : FORMATS.keySet().stream().map(format -> choice(format, line(row).format())).toList();
  }

  private IAction choice(ConstantFormat format, ConstantFormat current) {
    return new Choice(
        format.letters(page.sheet().mnemonics()) + " – " + FORMATS.get(format),
        format == current,
        () -> page.setFormat(format));
  }

  @Override
  public Image icon(int row) {
    return line(row).fault().isEmpty() ? null : StatusLine.icon(Problem.Severity.ERROR);
  }

  @Override
  public boolean isFaint(int row) {
    return line(row).skipped();
  }
}
