package org.s5workbench.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.s5workbench.analysis.ProjectTexts;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.notation.TableRow;
import org.s5workbench.stl.Respelling;
import org.s5workbench.stl.Source;

/** A variable table, as refactorings and conversions see it. */
record VariableTable(Source source) {
  List<ProjectTexts.Mention> operands() {
    return rows().stream()
        .map(TableRow::operand)
        .map(field -> new ProjectTexts.Mention(field.place(), field.text(), source.mnemonics()))
        .toList();
  }

  String respell(Respelling respelling) {
    int[] starts = Lines.starts(source.text());
    List<Edit> edits = new ArrayList<>();
    for (TableRow row : rows()) {
      edits.add(respell(row.operand(), respelling::operand, starts));
      edits.add(respell(row.format(), respelling::constant, starts));
      edits.add(respell(row.value(), respelling::constant, starts));
    }
    return Edit.apply(
        source.text(), edits.stream().filter(edit -> edit.start() < edit.end()).toList());
  }

  private static Edit respell(TableRow.Field field, UnaryOperator<String> how, int[] lineStarts) {
    int start = lineStarts[field.place().line() - 1] + field.place().column() - 1;
    return new Edit(start, start + field.place().length(), how.apply(field.text()));
  }

  private List<TableRow> rows() {
    return TableRow.allOf(source.name(), source.text()).stream()
        .filter(row -> !TableRow.isRemark(row.operand().text()))
        .toList();
  }
}
