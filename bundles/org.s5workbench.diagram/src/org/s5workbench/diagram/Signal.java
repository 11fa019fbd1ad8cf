package org.s5workbench.diagram;

/** Tells from samples whether a shape carries power. */
@FunctionalInterface
public interface Signal {
  /** The signal of shapes that never carry power. */
  Signal NONE = samples -> false;

  /** Whether the shape carries power. It has none if its statements did not run. */
  boolean isOn(Samples samples);

  default Signal and(Signal other) {
    return samples -> isOn(samples) && other.isOn(samples);
  }
}
