package org.s5workbench.debug.internal.inspect;

import org.s5workbench.debug.internal.source.IoPoints;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.Notation;
import org.s5workbench.stl.Program;

/** The program that is being debugged, with what the debugger has worked out about it. */
public final class Subject {
  private final ProgramMap map;
  private volatile IoPoints io;
  private volatile Values values;

  private Subject(Program program) {
    map = new ProgramMap(program);
    follow(program);
  }

  public static Subject of(Program program) {
    return new Subject(program);
  }

  /** The CPU has been given this program. */
  public void follow(Program program) {
    map.follow(program);
    io = IoPoints.of(map);
    values = new Values(Notation.of(program, map.mnemonics()));
  }

  public ProgramMap map() {
    return map;
  }

  public IoPoints io() {
    return io;
  }

  public Values values() {
    return values;
  }
}
