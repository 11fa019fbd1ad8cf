package org.s5workbench.scenario.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.notation.Notation;
import org.s5workbench.notation.Width;
import org.s5workbench.scenario.internal.model.ExpectBlockStack;
import org.s5workbench.scenario.internal.model.ExpectError;
import org.s5workbench.scenario.internal.model.ExpectField;
import org.s5workbench.scenario.internal.model.ExpectLevels;
import org.s5workbench.scenario.internal.model.ExpectNoError;
import org.s5workbench.scenario.internal.model.Expectation;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** Reads the expectations about ISTACK and BSTACK. Their names are checked by the CPU. */
final class StackExpectations {
  private StackExpectations() {}

  static Step read(Expectation line, Notation notation) throws NotationException {
    if (line instanceof ExpectError error) {
      return error(error);
    }
    if (line instanceof ExpectNoError none) {
      return none.getAbbreviation() == null ? StackExpectations::noCause : noError(none);
    }
    if (line instanceof ExpectField field) {
      return field(field, notation);
    }
    if (line instanceof ExpectLevels levels) {
      return levels(levels.getLevels());
    }
    return blockStack(((ExpectBlockStack) line).getBlocks(), notation);
  }

  private static Step error(ExpectError line) throws NotationException {
    int depth = depth(line.getDepth());
    return testRack -> {
      InterruptStack stack = testRack.cpu().interruptStack();
      String name = abbreviation(line.getAbbreviation(), testRack);
      boolean anywhere = line.getDepth() == null;
      Collection<String> marked =
          anywhere
              ? stack.marked()
              : level(testRack, depth).map(InterruptStack.Level::causes).orElse(List.of());
      String subject = anywhere ? "error" : "istack " + depth + " error";
      testRack.expect(marked.contains(name), subject, name, Expectations.list(marked));
    };
  }

  private static Step noError(ExpectNoError line) {
    return testRack -> {
      String name = abbreviation(line.getAbbreviation(), testRack);
      Set<String> marked = testRack.cpu().interruptStack().marked();
      testRack.expect(!marked.contains(name), "error", "no " + name, Expectations.list(marked));
    };
  }

  private static void noCause(TestRack testRack) {
    InterruptStack stack = testRack.cpu().interruptStack();
    List<String> causes = stack.marked().stream().filter(stack.causes()::contains).toList();
    testRack.expect(causes.isEmpty(), "error", Expectations.NONE, Expectations.list(causes));
  }

  private static String abbreviation(String text, TestRack testRack) throws SimulationException {
    InterruptStack stack = testRack.cpu().interruptStack();
    Set<String> known = new LinkedHashSet<>(stack.causes());
    known.addAll(stack.controlBits().keySet());
    return find(text, known, "cause or control bit", testRack);
  }

  private static String find(String text, Set<String> known, String kind, TestRack testRack)
      throws SimulationException {
    return known.stream()
        .filter(name -> plain(name).equals(plain(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new SimulationException(
                    "error: the ISTACK of the %s has no %s %s; allowed are %s"
                        .formatted(
                            testRack.cpu().profile().title(),
                            kind,
                            text,
                            Expectations.list(known))));
  }

  private static Step field(ExpectField line, Notation notation) throws NotationException {
    int depth = depth(line.getDepth());
    String subject = "istack " + depth + " " + line.getField();
    ValueRange range = ValueRange.of(line.getWanted(), new Width(subject, 32), notation);
    return testRack -> {
      Optional<Map<String, Integer>> fields =
          level(testRack, depth).map(InterruptStack.Level::fields);
      if (fields.isEmpty()) {
        testRack.expect(
            false, subject, ValueRange.spell(line.getWanted()), "no level at this depth");
      } else {
        String name = find(line.getField(), fields.get().keySet(), "field", testRack);
        range.check(testRack, subject, fields.get().get(name));
      }
    };
  }

  private static int depth(String text) throws NotationException {
    int depth = text == null ? 1 : Integer.parseInt(text);
    if (depth == 0) {
      throw new NotationException(
          Message.of(
              "istack-depth-zero", "the depths of the ISTACK count from 1, the innermost level"));
    }
    return depth;
  }

  private static Optional<InterruptStack.Level> level(TestRack testRack, int depth) {
    return testRack.cpu().interruptStack().levels().stream().skip(depth - 1L).findFirst();
  }

  private static Step levels(String wanted) {
    return testRack -> {
      String actual =
          Expectations.list(
              testRack.cpu().interruptStack().levels().stream()
                  .map(InterruptStack.Level::name)
                  .toList());
      testRack.expect(plain(actual).equals(plain(wanted)), "istack levels", wanted, actual);
    };
  }

  private static Step blockStack(String text, Notation notation) throws NotationException {
    List<BlockId> wanted = new ArrayList<>();
    for (String name :
        text.equalsIgnoreCase(Expectations.NONE) ? new String[0] : text.split(",", -1)) {
      wanted.add(
          notation
              .operand(name)
              .block()
              .orElseThrow(
                  () ->
                      new NotationException(
                          Message.of(
                              "not-a-block",
                              "%s is no block; write them innermost first, as in FB 10, OB 1",
                              name.strip()))));
    }
    return testRack -> {
      List<BlockId> actual =
          testRack.cpu().blockStack().stream().map(frame -> frame.place().block()).toList();
      testRack.expect(
          actual.equals(wanted), "bstack", Expectations.list(wanted), Expectations.list(actual));
    };
  }

  private static String plain(String name) {
    return name.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
  }
}
