package org.s5workbench.stl.internal.ide;

import java.util.List;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;

/** The usual runs of statements. Their placeholders are errors until they are filled in. */
final class Templates {
  /**
   * @param statements each the English name of an operation, and its placeholder behind a colon
   */
  private record Template(String name, String description, String statements) {}

  private static final List<Template> ALL =
      List.of(
          new Template(
              "latch", "set and reset; reset wins", "A I:set, S Q:output, A I:reset, R Q:output"),
          new Template(
              "rising-edge",
              "one cycle's pulse when a signal comes",
              "A I:signal, AN F:memory, = F:pulse, A I:signal, = F:memory"),
          new Template(
              "falling-edge",
              "one cycle's pulse when a signal goes",
              "AN I:signal, A F:memory, = F:pulse, A I:signal, = F:memory"),
          timer("on-delay", "switches on after a time", "SD"),
          timer("off-delay", "switches off after a time", "SF"),
          timer("pulse", "is on for a time, while the start signal lasts", "SP"),
          timer("extended-pulse", "is on for a time, however short the start signal", "SE"),
          new Template(
              "count-down",
              "counts from a preset to zero",
              "A I:event, CD C:counter, A I:load, L KC:preset, S C:counter, AN C:counter, = Q:done"),
          new Template(
              "compare",
              "whether a word has reached a limit",
              "L FW:value, L KF:limit, >=F, = F:reached"),
          new Template("copy", "copies a word", "L FW:source, T FW:target"));

  private Templates() {}

  private static Template timer(String name, String description, String start) {
    return new Template(
        name, description, "A I:start, L KT:time, " + start + " T:timer, A T:timer, = Q:output");
  }

  /** Placeholders of the same text stand for the same operand. */
  static void propose(ScannedListing listing, Scope scope, int offset, Proposals proposals) {
    ListingLine line = listing.lineAt(offset);
    if (offset < line.end() && !listing.text().substring(offset, line.end()).isBlank()) {
      return;
    }
    int column = line.token(TokenKind.COLON).orElseThrow().start() - line.start();
    String nextLine = listing.lineBreak() + LineLayout.label("", column);
    for (Template template : ALL) {
      proposals
          .add(Completion.TEMPLATE, template.name, template.description)
          .ifPresent(
              entry ->
                  expand(
                      template,
                      entry,
                      scope.mnemonics(),
                      offset - proposals.typed().length(),
                      nextLine));
    }
  }

  private static void expand(
      Template template,
      ContentAssistEntry entry,
      Mnemonics mnemonics,
      int start,
      String nextLine) {
    var text = new StringBuilder();
    for (String statement : template.statements.split(", ")) {
      String[] parts = statement.split(":");
      Operation operation =
          OperationTable.all().stream()
              .filter(op -> op.name(Mnemonics.ENGLISH).equals(parts[0]))
              .findFirst()
              .orElseThrow();
      String mnemonic = operation.action().mnemonic(mnemonics);
      text.append(text.isEmpty() ? "" : nextLine)
          .append(parts.length == 1 ? mnemonic : "%-3s ".formatted(mnemonic));
      if (operation.shape() instanceof OperandShape.Literal) {
        text.append(operation.operandPrefix(mnemonics)).append(' ');
      }
      if (parts.length > 1) {
        entry.getEditPositions().add(new TextRegion(start + text.length(), parts[1].length()));
        text.append(parts[1]);
      }
    }
    entry.setProposal(text.toString());
    entry.setEscapePosition(start + text.length());
  }
}
