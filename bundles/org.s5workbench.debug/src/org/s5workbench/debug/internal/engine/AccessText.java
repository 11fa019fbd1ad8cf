package org.s5workbench.debug.internal.engine;

import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Variable;

/** Describes an access to an operand in words. */
record AccessText(ProgramMap program, Variable variable) {
  /** As in {@code FW 10 changed from 1 to 2 in PB 1, line 7}. */
  String behind(Access access) {
    String what =
        switch (access.kind()) {
          case READ -> " was read as " + number(access.after());
          case WRITE -> " was written with " + number(access.after());
          case CHANGE -> " changed" + change(access);
        };
    return name() + what + access.place().map(this::in).orElse(" outside the program");
  }

  /** Describes the access as one that is about to happen. */
  String ahead(Access access) {
    if (access.place().isEmpty()) {
      return name() + " changes" + change(access) + " next, outside the program";
    }
    return access.kind() == Access.Kind.CHANGE
        ? "this changes " + name() + change(access)
        : "this writes " + number(access.after()) + " to " + name() + " again";
  }

  String neverWritten() {
    return "no write of " + name() + " is recorded";
  }

  private String name() {
    return program.notation().format(variable);
  }

  /** Only a timer changes without a new value. */
  private String change(Access access) {
    return access.before() == access.after()
        ? " in its status"
        : " from " + number(access.before()) + " to " + number(access.after());
  }

  private int number(int value) {
    return variable.operand().area().bits() == Short.SIZE ? (short) value : value;
  }

  private String in(Place place) {
    return " in " + program.name(place);
  }
}
