package org.s5workbench.ui.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.s5workbench.diagram.Representation;

/** The representation and zoom that were last chosen, with which the next block opens. */
final class Preferences {
  static final String BUNDLE = "org.s5workbench.ui.diagram";
  private static final String REPRESENTATION = "representation";
  private static final String ZOOM = "zoomPercent";
  private static final List<Integer> ZOOMS = List.of(57, 71, 86, 100, 115, 143, 172, 200, 257, 300);

  private Preferences() {}

  static Representation representation() {
    String name = node().get(REPRESENTATION, "");
    return Stream.of(Representation.values())
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElse(Representation.STL);
  }

  static void remember(Representation representation) {
    node().put(REPRESENTATION, representation.name());
  }

  static double zoom() {
    int percent = node().getInt(ZOOM, 100);
    return ZOOMS.contains(percent) ? percent / 100.0 : 1;
  }

  /** Each step makes a character a whole number of pixels wide. */
  static double stepZoom(double from, int steps) {
    int index = ZOOMS.indexOf((int) Math.round(from * 100)) + steps;
    node().putInt(ZOOM, ZOOMS.get(Math.max(0, Math.min(index, ZOOMS.size() - 1))));
    return zoom();
  }

  private static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode(BUNDLE);
  }
}
