package org.s5workbench.scenario;

import org.s5workbench.sim.Variable;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;

/**
 * Reads and writes variables and their values as users spell them.
 *
 * @deprecated It is kept for programs that were written for release 0.1.
 */
@Deprecated
public record Notation(Mnemonics mnemonics, CodePage codePage, Symbols symbols) {
  public static Notation of(Program program, Mnemonics mnemonics) {
    return new Notation(mnemonics, program.text().codePage(), program.symbols());
  }

  public Variable variable(String text) throws NotationException {
    return delegate().variable(text);
  }

  public Operand operand(String text) throws NotationException {
    return delegate().operand(text);
  }

  public int value(String text, Variable variable) throws NotationException {
    return delegate().value(text, variable);
  }

  public int value(String text, String name, int bits) throws NotationException {
    return delegate().value(text, name, bits);
  }

  public Assignment assignment(String text) throws NotationException {
    var read = delegate().assignment(text);
    return new Assignment(read.variable(), read.value());
  }

  public String format(Variable variable) {
    return delegate().format(variable);
  }

  public String format(int value, Variable variable) {
    return delegate().format(value, variable);
  }

  private org.s5workbench.notation.Notation delegate() {
    return new org.s5workbench.notation.Notation(mnemonics, codePage, symbols);
  }
}
