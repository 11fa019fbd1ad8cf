package org.s5workbench.debug.internal.table;

import java.util.List;
import java.util.Optional;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Values;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/**
 * Checks and changes the lines of a variable table.
 *
 * @param map empty until the project has been read; any line is accepted until then
 */
public record LineEdits(Optional<ProgramMap> map) {
  private Notation notation() {
    return map.orElseThrow().notation();
  }

  private Cell cell(TableLine line) throws NotationException {
    ProgramMap known =
        map.orElseThrow(() -> new NotationException("the project has not been read"));
    return Cell.of(0, line.variable(known.notation()), known.io());
  }

  private Optional<Cell> validCell(TableLine line) {
    try {
      return line.isRemark() ? Optional.empty() : Optional.of(cell(line));
    } catch (NotationException faulty) {
      return Optional.empty();
    }
  }

  /** The letters of the formats that the line can have. */
  public List<String> formats(TableLine line) {
    return validCell(line).map(Values::formatsOf).orElse(List.of()).stream()
        .map(format -> format.letters(notation().mnemonics()))
        .toList();
  }

  /** The address of a symbol, or the symbol of an address. */
  public String otherName(TableLine line) {
    return validCell(line).flatMap(Cell::asVariable).map(it -> otherName(line, it)).orElse("");
  }

  private String otherName(TableLine line, Variable variable) {
    Operand named = variable.dataBlock().map(BlockId::operand).orElse(variable.operand());
    Optional<String> symbol = notation().symbols().nameOf(named);
    return symbol.filter(line.operand()::contains).isPresent()
        ? notation().format(variable)
        : symbol.map("-"::concat).orElse("");
  }

  public void check(TableLine line) throws NotationException {
    if (!line.isRemark() && map.isPresent()) {
      Cell cell = cell(line);
      line.format(cell, notation());
      if (!line.value().isEmpty()) {
        line.value(cell, map.get().values());
      }
    }
  }

  /** An address is spelled as usual. A format and a value that no longer fit are dropped. */
  public TableLine withOperand(TableLine old, String text) throws NotationException {
    var bare = new TableLine(text, "", "", old.comment());
    check(bare);
    String operand =
        validCell(bare)
            .flatMap(Cell::asVariable)
            .filter(it -> !text.startsWith("-") && !notation().isSymbol(text))
            .map(it -> notation().format(it))
            .orElse(text);
    var line = new TableLine(operand, old.format(), old.value(), old.comment());
    try {
      check(line);
      return line;
    } catch (NotationException otherWidth) {
      return new TableLine(operand, "", "", old.comment());
    }
  }

  /** The control value keeps its bits. */
  public TableLine withFormat(TableLine old, String letters) throws NotationException {
    var line = new TableLine(old.operand(), letters, "", old.comment());
    if (old.isRemark() || old.value().isEmpty()) {
      return line;
    }
    Cell cell = cell(old);
    int bits = old.value(cell, map.orElseThrow().values());
    String value =
        line.format(cell, notation())
            .map(it -> it.format(bits, notation().codePage()))
            .orElse(Integer.toString(bits));
    return new TableLine(old.operand(), letters, value, old.comment());
  }
}
