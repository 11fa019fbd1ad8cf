package org.s5workbench.stl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.model.NameIndex;

/** A symbol table, indexed both ways and checked. Immutable. */
public final class Symbols {
  public static final Symbols NONE = new Symbols();

  private static final int FEWEST_SUMMED_UP = 3;

  /**
   * A valid line of the table.
   *
   * @param name empty on a line that only comments on its operand
   * @param line from 1
   */
  public record Entry(Operand operand, String name, String comment, int line) {}

  private final List<Entry> entries = new ArrayList<>();
  private final NameIndex<Entry> byName = new NameIndex<>();
  private final Map<Operand, Entry> byOperand = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The warnings about operands that the other mnemonics have. */
  private final List<Problem> foreign = new ArrayList<>();

  private Symbols() {}

  /** Indexes a table that has one line of the file for each of its lines. */
  public static Symbols of(String fileName, SymbolTable table) {
    var symbols = new Symbols();
    int line = 0;
    for (SymbolLine symbolLine : table.getLines()) {
      line++;
      if (symbolLine instanceof Symbol symbol) {
        symbols.add(fileName, line, symbol, table.getMnemonics());
      }
    }
    symbols.sumUpForeignLines(table.getMnemonics().other());
    return symbols;
  }

  private void sumUpForeignLines(Mnemonics other) {
    if (foreign.size() >= FEWEST_SUMMED_UP) {
      Problem first = foreign.get(0);
      var message =
          Message.of(
              "symbols-in-other-mnemonics",
              "this operand and %d more are written in %s mnemonics. Their lines are kept, but not used; import the list, which converts it, or set mnemonics in s5project.ini",
              foreign.size() - 1,
              other.title());
      problems.set(problems.indexOf(first), first.with(first.severity(), message));
      problems.removeAll(new HashSet<>(foreign));
    }
  }

  private static boolean isOperand(String text, Mnemonics mnemonics) {
    try {
      Operand.parse(text, mnemonics);
      return true;
    } catch (NotationException e) {
      return false;
    }
  }

  private void add(String file, int line, Symbol symbol, Mnemonics mnemonics) {
    String operandText = symbol.getOperand();
    String name = symbol.getName().strip();
    Entry entry;
    try {
      entry = new Entry(Operand.parse(operandText, mnemonics), name, symbol.getComment(), line);
    } catch (NotationException e) {
      warn(
          file,
          line,
          operandText,
          Message.of("symbol-operand", "%s. The line is kept, but not used", e.getMessage()));
      if (isOperand(operandText, mnemonics.other())) {
        foreign.add(problems.get(problems.size() - 1));
      }
      return;
    }
    Entry sameName = name.isEmpty() ? null : byName.add(name, entry).orElse(null);
    if (sameName != null) {
      var message =
          Message.of(
              "symbol-twice",
              "the symbol %s already stands for %s in line %d; each name is allowed once",
              name,
              sameName.operand().format(mnemonics),
              sameName.line());
      int column = operandText.length() + 2;
      problems.add(new Problem(Problem.Severity.ERROR, file, line, column, name.length(), message));
      return;
    }
    entries.add(entry);

    Entry sameOperand = byOperand.putIfAbsent(entry.operand(), entry);
    if (sameOperand != null) {
      String message = "%s is also in line %d; STEP 5 allows one symbol for each operand";
      warn(
          file,
          line,
          operandText,
          Message.of("operand-twice", message, operandText, sameOperand.line()));
    }
  }

  private void warn(String file, int line, String operand, Message message) {
    problems.add(new Problem(Problem.Severity.WARNING, file, line, 1, operand.length(), message));
  }

  /** The symbol of exactly this name, or else the only one that differs just in letter case. */
  public Optional<Entry> named(String name) {
    return byName.find(name);
  }

  /** The first line about this operand. */
  public Optional<Entry> of(Operand operand) {
    return Optional.ofNullable(byOperand.get(operand));
  }

  /** The operand's symbol, if it has one. */
  public Optional<String> nameOf(Operand operand) {
    return of(operand).map(Entry::name).filter(name -> !name.isEmpty());
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public List<Problem> problems() {
    return Collections.unmodifiableList(problems);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Symbols symbols
        && entries.equals(symbols.entries)
        && problems.equals(symbols.problems);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }
}
