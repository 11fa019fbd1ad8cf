package org.s5workbench.editing.symbols;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.s5workbench.step5.Operand;

/**
 * Which rows are shown, and in what order. It never changes the file.
 *
 * @param search words that a row must all hold, in any letter case and with any spacing
 */
public record SymbolView(String search, Scope scope, Order order, boolean descending) {
  public static final SymbolView ALL = new SymbolView("", Scope.ALL, Order.LINE, false);

  /** The kinds of row. */
  public enum Scope {
    ALL("All rows", row -> true),
    PROBLEMS("With problems", SymbolRow::hasProblem),
    UNUSED("Unused", row -> row.flag() == SymbolRow.Flag.UNUSED);

    private final String label;
    private final Predicate<SymbolRow> test;

    Scope(String label, Predicate<SymbolRow> test) {
      this.label = label;
      this.test = test;
    }

    public String label() {
      return label;
    }
  }

  /** In the order of the editor's columns. */
  public enum Order {
    LINE(Comparator.comparingInt(SymbolRow::line)),
    OPERAND(
        Comparator.comparing(
            row -> row.address().orElse(null),
            Comparator.nullsLast(Comparator.<Operand>naturalOrder()))),
    SYMBOL(
        Comparator.comparing(
            row -> row.cells().get(SymbolRow.SYMBOL), String.CASE_INSENSITIVE_ORDER)),
    COMMENT(
        Comparator.comparing(
            row -> row.cells().get(SymbolRow.COMMENT), String.CASE_INSENSITIVE_ORDER)),
    NOTE(Comparator.comparing(SymbolRow::flag));

    private final Comparator<SymbolRow> comparator;

    Order(Comparator<SymbolRow> comparator) {
      this.comparator = comparator;
    }
  }

  /** The view after a click on a column's header. */
  public SymbolView sortedBy(Order clicked) {
    return new SymbolView(search, scope, clicked, clicked == order && !descending);
  }

  /** The lines to show. Remarks and empty lines have a place only in the file's order. */
  public List<Integer> lines(List<SymbolRow> rows) {
    List<String> words = List.of(search.toLowerCase(Locale.ROOT).split("\\s+"));
    return rows.stream()
        .filter(scope.test)
        .filter(row -> order == Order.LINE || row.isSymbol())
        .filter(row -> search.isBlank() || matches(row, words))
        .sorted(descending ? order.comparator.reversed() : order.comparator)
        .map(SymbolRow::line)
        .toList();
  }

  /** What looks like the start of an operand is looked for as a whole. */
  private static boolean matches(SymbolRow row, List<String> words) {
    String whole = String.join("", words);
    List<String> cells =
        row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT).replace(" ", "")).toList();
    List<String> wanted = words.size() == 2 && words.get(0).length() <= 2 ? List.of(whole) : words;
    return wanted.stream().allMatch(word -> cells.stream().anyMatch(cell -> cell.contains(word)));
  }
}
