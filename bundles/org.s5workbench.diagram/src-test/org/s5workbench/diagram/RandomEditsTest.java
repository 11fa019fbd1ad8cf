package org.s5workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.s5workbench.diagram.internal.reading.Trees;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Action;

class RandomEditsTest {
  private static final Insert NEW_CONTACT = new Insert.Contact("I 0.5", false);

  enum Edit {
    INSERT,
    BRANCH,
    NEGATE,
    DELETE,
    CHANGE,
    CONNECTOR,
    COIL
  }

  @ParameterizedTest
  @EnumSource
  void anEditDoesToTheLogicWhatItSays(Edit edit) throws SimulationException, EditRefused {
    var random = new Random(edit.ordinal());
    for (int i = 0; i < 40; i++) {
      String statements =
          "M1 :A I 0.0 ; first|"
              + RandomLogic.contacts(random).replaceFirst("^(L.*?F)(?=\\||$)", "O(|$1|)")
              + "|= Q 0.0 ; coil";
      Sample before = Sample.ofStatements(statements);
      Logic root = ((Part.Rung) before.network().parts().get(0)).logic().orElseThrow();
      List<Spot> spots =
          before
              .drawing(random.nextBoolean() ? Representation.LAD : Representation.CSF)
              .spots()
              .stream()
              .filter(spot -> suits(edit, spot, root))
              .toList();
      Spot spot = spots.get(random.nextInt(spots.size()));
      Sample after = before.after(make(edit, before.edits(), spot));
      String story =
          statements + " at line " + spot.statement().line() + " became " + after.statements();
      var bench = new Bench(after);
      for (int inputs = 0; inputs < 2 * Bench.STATES; inputs++) {
        boolean expected = new Expectation(edit, spot.element().orElseThrow(), inputs).of(root);
        assertEquals(expected ? edit == Edit.COIL ? 3 : 1 : 0, bench.cycle(inputs).get(0), story);
      }
      assertTrue(
          after.statements().startsWith("M1 :") && after.statements().contains("; coil"), story);
      assertTrue(edit == Edit.DELETE || after.statements().contains("; first"), story);
      assertTrue(after.network().parts().stream().allMatch(Part.Rung.class::isInstance), story);
    }
  }

  private static boolean suits(Edit edit, Spot spot, Logic root) {
    Element element = spot.element().orElse(null);
    return switch (edit) {
      case INSERT -> element instanceof Logic;
      case CONNECTOR -> element instanceof Logic && spot.kind() == Spot.Kind.AFTER;
      case NEGATE, CHANGE -> element instanceof Logic.Contact && !spot.isGap();
      default -> element instanceof Logic && !element.equals(root) && !spot.isGap();
    };
  }

  private static ListingChange make(Edit edit, Edits edits, Spot spot) throws EditRefused {
    return switch (edit) {
      case INSERT -> edits.insert(spot, NEW_CONTACT);
      case BRANCH -> edits.branch(spot, spot, NEW_CONTACT);
      case NEGATE -> edits.negate(spot);
      case DELETE -> edits.delete(spot);
      case CHANGE -> edits.changeOperand(spot, "I 0.5");
      case CONNECTOR -> edits.insert(spot, new Insert.Connector("F 0.0"));
      case COIL -> edits.addOutput(spot, new NewOutput(Action.ASSIGN, "Q 0.1"));
    };
  }

  /** Works the old logic out, with the meaning of the edit at one element. */
  private record Expectation(Edit edit, Element target, int inputs) {
    boolean of(Logic logic) {
      boolean own = plain(logic);
      boolean added = (inputs >> 5 & 1) == 1;
      return !logic.equals(target)
          ? own
          : switch (edit) {
            case INSERT -> own && added;
            case BRANCH -> own || added;
            case NEGATE -> !own;
            case CHANGE -> added != ((Logic.Contact) logic).isNegated();
            default -> own;
          };
    }

    private boolean plain(Logic logic) {
      if (logic instanceof Logic.Contact contact) {
        return (inputs >> contact.scan().absolute().orElseThrow().bit() & 1)
            == 1
            != contact.isNegated();
      } else if (logic instanceof Logic.Compare compare) {
        int order = inputs - compare.right().statement().step().instruction().value();
        String sign = compare.comparison().mnemonic();
        return order == 0 ? sign.contains("=") : sign.contains(order > 0 ? ">" : "<");
      }
      Stream<Logic> left =
          logic.inputs().stream()
              .filter(input -> edit != Edit.DELETE || !Trees.withoutBrackets(input).equals(target));
      return logic instanceof Logic.Or ? left.anyMatch(this::of) : left.allMatch(this::of);
    }
  }
}
