package org.s5workbench.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.formats.internal.seq.SymbolLines;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.step5.Mnemonics;

/**
 * The model of symbols.tsv, tied to its text. Line n is object n - 1 of the table, as it was read.
 */
public final class SymbolText extends TextModel<SymbolTable> {
  private final SymbolTable table;
  private final List<String> texts;
  private final List<SymbolLine> asRead;
  private final Map<SymbolLine, Integer> origins = new HashMap<>();

  public SymbolText(String text, Mnemonics mnemonics) {
    super(text);
    texts = text.lines().toList();
    table = SymbolTables.parse(text, mnemonics);
    asRead = List.copyOf(EcoreUtil.copyAll(table.getLines()));
    table.getLines().forEach(line -> origins.put(line, origins.size()));
  }

  @Override
  public SymbolTable root() {
    return table;
  }

  @Override
  protected List<Line> lines() {
    return table.getLines().stream()
        .map(line -> new Line(line, origins.getOrDefault(line, Line.NEW), write(line)))
        .toList();
  }

  private String write(SymbolLine line) {
    Integer origin = origins.get(line);
    if (origin == null) {
      return format(line);
    }
    if (EcoreUtil.equals(line, asRead.get(origin))) {
      return texts.get(origin);
    }
    if (!(line instanceof Symbol)) {
      return format(line);
    }
    // A field that has not changed keeps its padding.
    String[] fields = format(line).split("\t", 3);
    String[] before = format(asRead.get(origin)).split("\t", 3);
    String[] written = texts.get(origin).split("\t", 3);
    for (int index = 0; index < written.length; index++) {
      fields[index] = fields[index].equals(before[index]) ? written[index] : fields[index];
    }
    return String.join(
        "\t", Arrays.copyOf(fields, fields[2].isEmpty() ? Math.max(2, written.length) : 3));
  }

  private static String format(SymbolLine line) {
    return SymbolLines.format(line, UnaryOperator.identity(), SymbolLines::blankOut);
  }
}
