package org.s5workbench.debug.ui.internal.cpu;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.debug.ui.internal.ThemeColor;
import org.s5workbench.sim.Panel;

/** The LEDs of a front plate with their inscriptions, in a row. */
final class Leds {
  private static final int WIDTH = 46;
  private static final int SIZE = 14;
  private static final int SLOW_MILLIS = 1000;
  private static final int FAST_MILLIS = 250;

  private final Canvas canvas;
  private Map<String, Panel.Light> lights = Map.of();
  private List<String> lit = List.of();

  Leds(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.addPaintListener(event -> paint(event.gc));
    int height = SIZE + 10 + new PixelConverter(canvas).convertHeightInCharsToPixels(1);
    GridDataFactory.fillDefaults().grab(true, false).hint(6 * WIDTH, height).applyTo(canvas);
  }

  void show(Map<String, Panel.Light> now) {
    List<String> litNow = now.keySet().stream().filter(name -> isLit(now.get(name))).toList();
    if (!now.equals(lights)) {
      canvas.setToolTipText(
          now.entrySet().stream()
              .map(
                  led ->
                      led.getKey()
                          + ": "
                          + led.getValue().name().toLowerCase(Locale.ROOT).replace('_', ' '))
              .collect(Collectors.joining("\n")));
    }
    if (!now.equals(lights) || !litNow.equals(lit)) {
      lights = now;
      lit = litNow;
      canvas.redraw();
    }
  }

  private static boolean isLit(Panel.Light light) {
    return switch (light) {
      case OFF -> false;
      case ON -> true;
      case FLASHING -> System.currentTimeMillis() / SLOW_MILLIS % 2 == 0;
      case FLASHING_FAST -> System.currentTimeMillis() / FAST_MILLIS % 2 == 0;
    };
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    int middle = WIDTH / 2;
    for (String name : lights.keySet()) {
      gc.setBackground(ThemeColor.color(name.equals("RUN") ? 0x3FC45A : 0xEF3B3B));
      gc.setAlpha(lit.contains(name) ? 70 : 0);
      gc.fillOval(middle - SIZE / 2 - 3, 1, SIZE + 6, SIZE + 6);
      gc.setAlpha(lit.contains(name) ? 255 : 28);
      gc.fillOval(middle - SIZE / 2, 4, SIZE, SIZE);
      gc.setAlpha(255);
      gc.setForeground(ThemeColor.FAINT.on(canvas));
      gc.drawOval(middle - SIZE / 2, 4, SIZE, SIZE);
      if (lights.get(name) != Panel.Light.OFF) {
        gc.setForeground(canvas.getForeground());
      }
      gc.drawString(name, middle - gc.stringExtent(name).x / 2, SIZE + 8, true);
      middle += WIDTH;
    }
  }
}
