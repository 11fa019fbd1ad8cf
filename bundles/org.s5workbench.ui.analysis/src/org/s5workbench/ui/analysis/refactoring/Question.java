package org.s5workbench.ui.analysis.refactoring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.Selection;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.model.Subject;

/**
 * What a refactoring asks the user.
 *
 * @param isList whether the answer may have many lines
 */
record Question(String title, String label, String proposal, boolean isList, Reader reader) {
  /** Makes a plan of an answer, or says what is wrong with it. */
  interface Reader {
    Plan read(String answer) throws NotationException;
  }

  private static final Pattern ARROW = Pattern.compile("->|\u2192|\t+");
  private static final int LAST_BLOCK = 255;

  /** An absolute operand has no name to change, so it is rewired. */
  static Question toRename(Analysis analysis, Selection selection) {
    if (selection.subject() instanceof Subject.Label label) {
      return name(
          "Label",
          label.name(),
          (all, name) -> all.renameLabel(label.block(), label.segment(), label.name(), name));
    }
    if (selection.subject() instanceof Subject.Formal formal) {
      return name(
          "Parameter",
          formal.name(),
          (all, name) -> all.renameParameter(formal.block(), formal.name(), name));
    }
    Address address = selection.address().orElseThrow();
    return selection
        .symbol()
        .map(old -> name("Symbol", old, (all, name) -> all.renameSymbol(old, name)))
        .or(() -> address.operand().block().map(Question::number))
        .orElseGet(() -> toRewire(analysis, address.format(analysis.mnemonics())));
  }

  static Question toRewire(Analysis analysis, String first) {
    String example = Area.Q.letters(analysis.mnemonics());
    return new Question(
        "Rewire",
        "&Old and new operand or block, one pair on each line, as in %s 4.0 -> %s 5.1.\nAll move at once, so two may swap. Two columns of a spreadsheet can be pasted."
            .formatted(example, example),
        first.isEmpty() ? "" : first + " -> ",
        true,
        answer -> rewiring(analysis, answer));
  }

  static Plan renumbering(BlockId block, BlockId to) {
    return new Plan(
        "Renumber " + block + " to " + to,
        all -> all.rewire(Map.of(Address.of(block.operand()), Address.of(to.operand()))));
  }

  private static Question name(
      String kind, String old, BiFunction<Refactorings, String, Change> work) {
    return new Question(
        "Rename " + kind,
        "&New name:",
        old,
        false,
        answer -> {
          String name = answer.strip();
          if (name.isEmpty() || name.equals(old)) {
            throw new NotationException("type another name");
          }
          return new Plan("Rename " + old + " to " + name, all -> work.apply(all, name));
        });
  }

  private static Question number(BlockId block) {
    return new Question(
        "Renumber " + block,
        "&New number:",
        String.valueOf(block.number()),
        false,
        answer -> {
          int number = answer.strip().matches("\\d{1,3}") ? Integer.parseInt(answer.strip()) : -1;
          if (number < 0 || number > LAST_BLOCK || number == block.number()) {
            throw new NotationException("type another number from 0 to " + LAST_BLOCK);
          }
          return renumbering(block, new BlockId(block.type(), number));
        });
  }

  private static Plan rewiring(Analysis analysis, String answer) throws NotationException {
    Map<Address, Address> moves = new LinkedHashMap<>();
    List<String> lines = answer.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          addPair(analysis, lines.get(i), moves);
        }
      } catch (NotationException e) {
        throw new NotationException("line " + (i + 1) + ": " + e.getMessage());
      }
    }
    if (moves.isEmpty()) {
      throw new NotationException("type at least one pair");
    }
    return new Plan("Rewire " + Message.count(moves.size(), "operand"), all -> all.rewire(moves));
  }

  private static void addPair(Analysis analysis, String line, Map<Address, Address> moves)
      throws NotationException {
    String[] sides = ARROW.split(line.strip());
    if (sides.length != 2) {
      throw new NotationException("write the old operand, -> and the new one");
    }
    Address from = analysis.parse(sides[0]);
    if (moves.put(from, analysis.parse(sides[1])) != null) {
      throw new NotationException(from.format(analysis.mnemonics()) + " is in the list already");
    }
  }
}
