package org.s5workbench.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Shape;
import org.s5workbench.step5.Action;

/** The names of operands. */
final class Labels {
  private static final int WRAP = 12;

  private Labels() {}

  /** Symbol and operand side by side. */
  static Figure inline(BlockLine s) {
    var figure = new Figure().text(0, 0, symbol(s), Role.SYMBOL, s.absolute());
    figure.text(
        figure.width == 0 ? 0 : figure.width + Shape.CHAR_WIDTH,
        0,
        s.operand(),
        Role.OPERAND,
        s.absolute());
    return s.is(Action.LOAD_BCD, Action.LOAD_FORMAL_BCD)
        ? figure.text(figure.width + Shape.CHAR_WIDTH, 0, "BCD", Role.PIN)
        : figure;
  }

  /** The symbol, wrapped to the width of a contact, above the operand. */
  static Figure stacked(BlockLine s) {
    List<String> lines = wrap(symbol(s), WRAP);
    int width =
        Math.max(
            Figure.widthOf(s.operand()), lines.stream().mapToInt(Figure::widthOf).max().orElse(0));
    var figure = new Figure();
    int y = -lines.size() * Shape.LINE_HEIGHT;
    for (String line : lines) {
      figure.text((width - Figure.widthOf(line)) / 2, y, line, Role.SYMBOL, s.absolute());
      y += Shape.LINE_HEIGHT;
    }
    return figure.text(
        (width - Figure.widthOf(s.operand())) / 2, 0, s.operand(), Role.OPERAND, s.absolute());
  }

  static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > columns) {
      int cut = cut(rest, columns);
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }

  /** Where to break: between words if possible, as in {@code Left/Right} and {@code IsRunning}. */
  private static int cut(String text, int columns) {
    for (int at = columns; at > columns / 3; at--) {
      char before = text.charAt(at - 1);
      if (text.charAt(at) == ' '
          || "/_-".indexOf(before) >= 0
          || Character.isLowerCase(before) && Character.isUpperCase(text.charAt(at))) {
        return at;
      }
    }
    return Character.isLowSurrogate(text.charAt(columns)) ? columns - 1 : columns;
  }

  private static String symbol(BlockLine s) {
    return s.symbol().isEmpty() ? "" : "-" + s.symbol();
  }
}
