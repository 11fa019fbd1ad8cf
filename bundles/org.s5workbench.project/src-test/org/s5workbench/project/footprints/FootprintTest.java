package org.s5workbench.project.footprints;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.s5workbench.project.footprints.TestStand.Run;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.code.Access;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.Storage;

/**
 * Holds {@code footprints.txt} to the simulator. Each statement runs from random states, and again
 * with each part of the state changed alone. That gives facts such as {@code reads ACCU2}. The
 * table must allow every fact that shows, and every fact that it states must show on some CPU.
 */
class FootprintTest {
  private static final int STATES = 4;
  private static final int MOST_ROUNDS = 40;

  /** The facts that cannot show here, by a pattern for the trial. */
  private static final Map<String, Set<String>> UNSEEN =
      Map.of(
          // FR changes only the edge bits. They show later, as the influence of the RLO.
          "FR .*", Set.of("writes OPERAND"),
          // Only a special function keeps these, and the trial calls a user's OB.
          ".* OB 39", Set.of("keeps OR", "keeps ERAB", "keeps OS"),
          // The index goes to the next statement, which is a blank line here.
          "DO [DF]W 4", Set.of("reads OPERAND", "reads DBA"),
          // These set switches of the CPU, which the table does not describe.
          "BA[SF]|SIM|ACR", Set.of("reads RLO", "reads ACCU1"),
          // The simulator's API shows the name of the open block, which stays.
          "LIR [68]", Set.of("writes DBA"),
          // The simulator leaves these registers out.
          "LIR 5|[LT]IR 15|LDI BA",
              Set.of("reads ACCU1", "reads MEMORY", "writes MEMORY", "keeps MEMORY", "writes SAC"));

  /** The simulator has no module in the global memory of the S5-135U, so these time out. */
  private static final String CANNOT_RUN = "928B? (TSG|[LT][YW] G).*";

  private static final Map<CpuProfile, TestStand> STANDS = new EnumMap<>(CpuProfile.class);

  private final Random random = new Random(5);
  private final Set<String> seen = new TreeSet<>();

  static Stream<Trial> trials() {
    return OperationTable.all().stream()
        .flatMap(operation -> Trial.of(operation).stream())
        .filter(trial -> Stream.of(CpuProfile.values()).anyMatch(trial::existsOn));
  }

  static Stream<Trial> knownTrials() {
    return trials().filter(trial -> trial.footprint() != Footprint.UNKNOWN);
  }

  @AfterAll
  static void dropStands() {
    STANDS.clear();
  }

  @Test
  void onlyOperationsThatExecuteOtherCodeAreUnknown() {
    assertEquals(
        List.of("DO RS 60", "DI"),
        trials()
            .filter(trial -> trial.footprint() == Footprint.UNKNOWN)
            .map(Trial::toString)
            .toList());
  }

  @Test
  void aFormalOperandCoversEachActualOne() {
    for (Trial trial : trials().toList()) {
      Footprint any = Footprint.of(trial.instruction());
      assertTrue(any.reads().containsAll(trial.footprint().reads()), trial::toString);
      assertTrue(any.writes().containsAll(trial.footprint().writes()), trial::toString);
      assertTrue(trial.footprint().overwrites().containsAll(any.overwrites()), trial::toString);
    }
  }

  @ParameterizedTest
  @MethodSource("knownTrials")
  void theSimulatorDoesWhatTheTableSays(Trial trial) throws Exception {
    Set<String> missing = stated(trial);
    UNSEEN.forEach(
        (pattern, facts) ->
            missing.removeAll(trial.toString().matches(pattern) ? facts : Set.of()));
    Set<String> allowed = allowed(trial);
    for (int round = 0; round == 0 || round < MOST_ROUNDS && !missing.isEmpty(); round++) {
      for (CpuProfile cpu : CpuProfile.values()) {
        if (trial.existsOn(cpu) && !(cpu.code() + " " + trial).matches(CANNOT_RUN)) {
          tryOn(cpu, trial);
          assertEquals(
              List.of(),
              seen.stream().filter(fact -> !allowed.contains(fact)).toList(),
              "the table lacks these for " + trial + " on the " + cpu.title());
        }
      }
      missing.removeAll(seen);
    }
    assertEquals(Set.of(), missing, "never seen for " + trial);
  }

  private void tryOn(CpuProfile cpu, Trial trial) throws Exception {
    if (!STANDS.containsKey(cpu)) {
      STANDS.put(cpu, new TestStand(cpu));
    }
    TestStand stand = STANDS.get(cpu);
    stand.load(trial);
    int runs = 0;
    for (int attempt = 0; runs < STATES; attempt++) {
      assertTrue(attempt < 5 * STATES, trial + " does not run on the " + cpu.title());
      Map<String, Long> state = new HashMap<>();
      for (String part : stand.parts()) {
        state.put(part, part.equals("DBA") ? 0 : stand.draw(part, random));
      }
      Optional<Run> run = stand.run(state);
      if (run.isPresent()) {
        runs++;
        noteWrites(run.get());
        for (String part : stand.parts()) {
          Map<String, Long> other = new HashMap<>(state);
          boolean isNumber = part.matches("ACCU.|BR|BUS|MEMORY");
          other.put(part, isNumber ? stand.draw(part, random) : ~state.get(part));
          stand.run(other).ifPresent(changed -> noteInfluence(trial, part, run.get(), changed));
        }
      }
    }
  }

  private void noteWrites(Run run) {
    run.before()
        .forEach(
            (part, value) -> {
              if (!value.equals(run.after().get(part))) {
                seen.add("writes " + part);
              }
            });
  }

  /** The two runs started from states that differ in this part alone. */
  private void noteInfluence(Trial trial, String part, Run one, Run other) {
    noteWrites(other);
    for (String result : one.after().keySet()) {
      BigInteger difference = one.after().get(result).xor(other.after().get(result));
      if (difference.signum() == 0) {
        continue;
      }
      if (result.equals(part)) {
        boolean onlyKept =
            changes(one, part).or(changes(other, part)).and(difference).signum() == 0;
        boolean overwritten = overwrites(trial.footprint(), part);
        seen.add((onlyKept && !overwritten ? "keeps " : "reads ") + part);
      } else if (copies(trial.footprint()).contains("copies " + part + " to " + result)
          && isCopy(one, part, result)) {
        seen.add("copies " + part + " to " + result);
      } else {
        seen.add("reads " + part);
      }
    }
  }

  /** 16-bit arithmetic copies the low words only. */
  private static boolean isCopy(Run run, String from, String to) {
    return run.before().get(from).shortValue() == run.after().get(to).shortValue();
  }

  private static BigInteger changes(Run run, String part) {
    return run.before().get(part).xor(run.after().get(part));
  }

  private static Set<String> stated(Trial trial) {
    Footprint footprint = trial.footprint();
    Set<String> facts = new TreeSet<>(copies(footprint));
    names(footprint.reads()).forEach(part -> facts.add("reads " + part));
    for (String part : names(footprint.writes())) {
      facts.add("writes " + part);
      if (!overwrites(footprint, part) && !names(footprint.reads()).contains(part)) {
        facts.add("keeps " + part);
      }
    }
    Access access = accessOf(trial);
    if (access != null && access.reads()) {
      facts.add("reads " + TestStand.OPERAND);
    } else if (access != null && access.writes() || access == Access.CREATE) {
      facts.add("writes " + TestStand.OPERAND);
    }
    return facts;
  }

  private static Set<String> allowed(Trial trial) {
    Set<String> facts = stated(trial);
    names(List.of(Storage.values())).forEach(part -> facts.add("keeps " + part));
    Access access = accessOf(trial);
    if (access != Access.WRITE && access != Access.ASSIGN) {
      facts.add("keeps " + TestStand.OPERAND);
      // Setting, counting and starting work from the old value.
      if (access != null && access.writes()) {
        facts.add("reads " + TestStand.OPERAND);
      }
    }
    return facts;
  }

  private static boolean overwrites(Footprint footprint, String part) {
    return Stream.of(Storage.values())
        .filter(storage -> names(List.of(storage)).contains(part))
        .map(footprint.overwrites()::contains)
        .reduce(Boolean::logicalAnd)
        .orElse(false);
  }

  private static Access accessOf(Trial trial) {
    return trial.area() == null ? null : Access.of(trial.action(), trial.area());
  }

  private static List<String> copies(Footprint footprint) {
    return footprint.copies().entrySet().stream()
        .map(copy -> "copies " + copy.getValue() + " to " + copy.getKey())
        .toList();
  }

  /** The simulator's API shows the open block, and not its start and length apart. */
  private static List<String> names(Collection<Storage> parts) {
    return parts.stream().map(part -> part == Storage.DBL ? "DBA" : part.name()).toList();
  }
}
