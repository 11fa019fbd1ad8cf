package org.s5workbench.editing.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.command.AbstractCommand;
import org.s5workbench.editing.ModelChange;
import org.s5workbench.model.DataRow;
import org.s5workbench.model.S5Factory;

/**
 * Gives a data block the rows of a table. EMF's change recorder would need many seconds when
 * thousands of rows come or go.
 */
final class SetRowsCommand extends AbstractCommand {
  private record Fields(int address, String format, String value, String comment) {
    Fields(DataRow row) {
      this(row.getAddress(), row.getFormat(), row.getValue(), row.getComment());
    }

    void putInto(DataRow row) {
      row.setAddress(address);
      row.setFormat(format);
      row.setValue(value);
      row.setComment(comment);
    }
  }

  private final DataSheet sheet;
  private final List<DataLine> lines;
  private final List<DataRow> leftAsRemarks;
  private final Map<DataRow, Fields> oldRows = new LinkedHashMap<>();

  SetRowsCommand(DataSheet sheet, List<DataLine> lines, List<DataRow> leftAsRemarks) {
    this.sheet = sheet;
    this.lines = lines;
    this.leftAsRemarks = leftAsRemarks;
  }

  ModelChange asChange() {
    return new ModelChange(sheet.model(), this, 0);
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    sheet.block().getRows().forEach(row -> oldRows.put(row, new Fields(row)));
    sheet.block().getRows().clear();
    leftAsRemarks.forEach(sheet.model()::removeLeavingComment);
    int address = 0;
    for (int index = 0; index < lines.size(); index++) {
      DataLine line = lines.get(index);
      // The last word gives the block its length.
      if (!line.skipped() || index == lines.size() - 1) {
        DataRow row =
            Objects.requireNonNullElseGet(line.origin(), S5Factory.eINSTANCE::createDataRow);
        add(row, fields(line, address, row));
      }
      address += line.words().length;
    }
  }

  /** What has not changed keeps its spelling. */
  private Fields fields(DataLine line, int address, DataRow old) {
    String letters = line.format().letters(sheet.mnemonics());
    return new Fields(
        address,
        letters.equalsIgnoreCase(old.getFormat()) ? old.getFormat() : letters,
        line.value(),
        line.comment());
  }

  private void add(DataRow row, Fields fields) {
    fields.putInto(row);
    sheet.block().getRows().add(row);
  }

  @Override
  public void undo() {
    sheet.block().getRows().clear();
    oldRows.forEach(this::add);
  }

  @Override
  public void redo() {
    execute();
  }
}
