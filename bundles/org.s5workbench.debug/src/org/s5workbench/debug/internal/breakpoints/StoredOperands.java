package org.s5workbench.debug.internal.breakpoints;

import java.util.Optional;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Symbols;

/** Spells an operand for storing, so that it outlasts a change of mnemonics or of its symbol. */
public final class StoredOperands {
  private static final Notation ENGLISH =
      new Notation(Mnemonics.ENGLISH, CodePage.DOS_437, Symbols.NONE);

  private StoredOperands() {}

  public static String format(Variable variable) {
    return ENGLISH.format(variable);
  }

  /** Empty if the store was damaged. */
  public static Optional<Variable> parse(String text) {
    try {
      return Optional.of(ENGLISH.variable(text));
    } catch (NotationException e) {
      return Optional.empty();
    }
  }
}
