package org.s5workbench.debug.ui.internal;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that can be read on a light and on a dark ground. */
public enum ThemeColor {
  STRONG(0x000000, 0xF2F2F2),
  FAINT(0x6F7780, 0x969EA6),
  GOOD(0x17782F, 0x6FD387),
  BAD(0xC0262B, 0xFF8585),
  LINK(0x0B57C2, 0x79B8FF),
  REMARKABLE(0xA35A00, 0xF2B655);

  private final int onLight;
  private final int onDark;

  ThemeColor(int onLight, int onDark) {
    this.onLight = onLight;
    this.onDark = onDark;
  }

  public Color on(Control ground) {
    return color(isDark(ground) ? onDark : onLight);
  }

  public static boolean isDark(Control ground) {
    return ground.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  public static Color color(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
