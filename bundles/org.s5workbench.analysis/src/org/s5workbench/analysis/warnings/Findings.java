package org.s5workbench.analysis.warnings;

import java.util.function.Consumer;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Symbols;

/** Takes what one check finds. */
record Findings(Warning check, Symbols symbols, Consumer<Problem> problems) {
  void add(Site site, String format, Object... arguments) {
    Message message = Message.of(check.id(), format + " [" + check.id() + "]", arguments);
    problems.accept(site.place().problem(Problem.Severity.WARNING, message));
  }

  /** As in {@code Q 4.0 (Motor)}, in the language of the site. */
  String name(Operand operand, Site site) {
    return operand.format(site.mnemonics())
        + symbols.nameOf(operand).map(" (%s)"::formatted).orElse("");
  }
}
