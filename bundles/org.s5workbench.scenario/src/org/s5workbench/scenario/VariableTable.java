package org.s5workbench.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.s5workbench.analysis.refactoring.ProjectTexts;
import org.s5workbench.analysis.refactoring.TextEdit;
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
    List<TextEdit> edits = new ArrayList<>();
    for (TableRow row : rows()) {
      respell(row.operand(), respelling::operand, edits);
      respell(row.format(), respelling::constant, edits);
      respell(row.value(), respelling::constant, edits);
    }
    return TextEdit.apply(source, edits).text();
  }

  private static void respell(
      TableRow.Field field, UnaryOperator<String> how, List<TextEdit> edits) {
    String text = how.apply(field.text());
    if (!text.equals(field.text())) {
      edits.add(new TextEdit(field.place(), text));
    }
  }

  private List<TableRow> rows() {
    return TableRow.allOf(source.name(), source.text()).stream()
        .filter(row -> !TableRow.isRemark(row.operand().text()))
        .toList();
  }
}
