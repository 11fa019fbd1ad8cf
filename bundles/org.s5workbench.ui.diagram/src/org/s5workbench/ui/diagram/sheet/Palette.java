package org.s5workbench.ui.diagram.sheet;

import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.diagram.Role;

/** The colours that go with the background of the text editor. */
record Palette(Color background) {
  private static final String EDITOR_COLOURS = "org.s5workbench.ui.editor.";
  private static final int MID_GREY = 3 * 128;

  Color of(Role role) {
    return switch (role) {
      case WIRE, PIN -> either(0x5A646E, 0x9AA4AE);
      case ELEMENT, CODE -> either(0x20262C, 0xD8DDE2);
      case FUNCTION -> ofEditor("operation");
      case OPERAND -> ofEditor("operand");
      case SYMBOL -> ofEditor("symbol");
      case LABEL -> ofEditor("local");
      case COMMENT -> ofEditor("comment");
      case REASON -> ofEditor("constant");
    };
  }

  Color heading() {
    return ofEditor("heading");
  }

  /** An old pass must not look like a present one. */
  Color power(boolean old) {
    return old ? either(0xB08A2E, 0xC9A64B) : either(0x0A9A32, 0x45DB6E);
  }

  /** The colour of statements that did not run. */
  Color idle() {
    return either(0x9CA3AB, 0x727A82);
  }

  Color selection() {
    return either(0x2F7DE1, 0x5EA5FF);
  }

  Color halt() {
    return either(0xE8B400, 0xE8C64A);
  }

  /** A little of a colour on the background. */
  Color tint(Color colour, int percent) {
    return new Color(
        mix(background.getRed(), colour.getRed(), percent),
        mix(background.getGreen(), colour.getGreen(), percent),
        mix(background.getBlue(), colour.getBlue(), percent));
  }

  private static int mix(int from, int to, int percent) {
    return from + (to - from) * percent / 100;
  }

  private Color either(int light, int dark) {
    int rgb =
        background.getRed() + background.getGreen() + background.getBlue() < MID_GREY
            ? dark
            : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  private static Color ofEditor(String name) {
    return PlatformUI.getWorkbench()
        .getThemeManager()
        .getCurrentTheme()
        .getColorRegistry()
        .get(EDITOR_COLOURS + name);
  }
}
