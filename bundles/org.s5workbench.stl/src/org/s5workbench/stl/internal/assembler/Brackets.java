package org.s5workbench.stl.internal.assembler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Message;

/** Follows the brackets of one segment. */
final class Brackets {
  private final BlockContext context;
  private final Deque<Statement> open = new ArrayDeque<>();
  private final List<Statement> surplus = new ArrayList<>();

  Brackets(BlockContext context) {
    this.context = context;
  }

  void count(Statement statement, Action action) {
    if (action == Action.AND_OPEN || action == Action.OR_OPEN) {
      open.push(statement);
      int limit = context.cpu().maxOpenBrackets();
      if (open.size() == limit + 1) {
        context
            .report()
            .refuse(
                statement,
                Message.of(
                    "bracket-depth",
                    "brackets are nested too deeply; the %s allows %d open at once",
                    context.cpu().title(),
                    limit));
      }
    } else if (action == Action.CLOSE && open.poll() == null) {
      surplus.add(statement);
    }
  }

  /** Only a warning: with jumps a sound program can look unbalanced, and the CPU finds the rest. */
  void checkBalance() {
    surplus.forEach(
        line ->
            context
                .report()
                .warning(
                    line, Message.of("bracket-not-open", "no bracket is open in this segment")));
    open.forEach(
        line ->
            context
                .report()
                .warning(
                    line,
                    Message.of("bracket-not-closed", "this bracket is not closed in its segment")));
  }
}
