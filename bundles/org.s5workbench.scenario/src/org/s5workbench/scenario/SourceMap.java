package org.s5workbench.scenario;

import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;
import org.s5workbench.stl.Program;

/**
 * Tells what a CPU reports in terms of the listings that its program was compiled from.
 *
 * @deprecated It is kept for programs that were written for release 0.1.
 */
@Deprecated
public final class SourceMap {
  /** A line of a listing, counted from 1. */
  public record Location(String file, int line, String text) {}

  private final org.s5workbench.notation.SourceMap delegate;

  public SourceMap(Program program) {
    delegate = new org.s5workbench.notation.SourceMap(program);
  }

  public Optional<Location> locate(Place place) {
    return delegate.locate(place).map(at -> new Location(at.file(), at.line(), at.text()));
  }

  public String describe(Place place) {
    return delegate.describe(place);
  }

  public String describe(Notice notice) {
    return delegate.describe(notice);
  }

  public List<String> explain(StopReport stop) {
    return delegate.explain(stop);
  }
}
