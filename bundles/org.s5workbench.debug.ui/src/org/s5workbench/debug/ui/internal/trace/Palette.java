package org.s5workbench.debug.ui.internal.trace;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.s5workbench.debug.ui.internal.ThemeColor;

/** The colours of the timing diagram. */
record Palette(
    Color ground,
    Color text,
    Color grid,
    Color selected,
    Color line,
    Color fill,
    Color first,
    Color second,
    Color now) {
  /** The theme colours the control, and the rest follows from that. */
  static Palette on(Control control) {
    boolean dark = ThemeColor.isDark(control);
    return new Palette(
        ThemeColor.color(dark ? 0x1E1F22 : 0xFFFFFF),
        ThemeColor.color(dark ? 0xD8DCE1 : 0x20252B),
        ThemeColor.color(dark ? 0x383B40 : 0xE3E6EA),
        ThemeColor.color(dark ? 0x2B3646 : 0xE8F0FB),
        ThemeColor.GOOD.on(control),
        ThemeColor.color(dark ? 0x274731 : 0xC9EBD1),
        ThemeColor.LINK.on(control),
        ThemeColor.REMARKABLE.on(control),
        ThemeColor.BAD.on(control));
  }
}
