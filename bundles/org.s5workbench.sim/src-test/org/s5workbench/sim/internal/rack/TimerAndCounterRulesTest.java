package org.s5workbench.sim.internal.rack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.s5workbench.sim.Plc;
import org.s5workbench.sim.internal.interpreter.Regions;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;

/**
 * Holds timers and counters to the rules of the CPU 945 manual (tables 8.5, 8.6 and 8.15). From
 * each state that can be reached, it tries each operation with each RLO, and the passing of time.
 * That covers the sequences of any length and order.
 */
class TimerAndCounterRulesTest {
  private static final String TIME = "10 ms";

  enum Engine {
    STEPPED,
    INTERPRETED,
    TRANSLATED
  }

  /** What the manual says, with no thought of the bits of the word. */
  private interface Rules {
    Rules after(String operation, boolean rlo);

    boolean scan();

    int value();
  }

  /**
   * @param input the RLO at the last start operation
   * @param enabled whether FR has had an edge since then
   * @param ranOut whether the time has run out since the timer was last cleared
   * @param wasReset whether R came after the last start operation with an RLO of 1
   */
  private record Timer(
      String kind,
      int preset,
      boolean input,
      boolean atEnable,
      boolean enabled,
      int value,
      boolean ranOut,
      boolean wasReset)
      implements Rules {
    @Override
    public Rules after(String operation, boolean rlo) {
      return switch (operation) {
        case TIME ->
            new Timer(
                kind,
                preset,
                input,
                atEnable,
                enabled,
                Math.max(0, value - 1),
                ranOut || value == 1,
                wasReset);
        case "R" -> rlo ? new Timer(kind, preset, input, atEnable, enabled, 0, false, true) : this;
        case "FR" ->
            new Timer(
                kind, preset, input, rlo, enabled || rlo && !atEnable, value, ranOut, wasReset);
        default -> start(rlo);
      };
    }

    private Timer start(boolean rlo) {
      boolean starts = "SF".equals(kind) ? input && !rlo : rlo && (!input || enabled);
      boolean clears = "SF".equals(kind) ? rlo : !rlo && List.of("SP", "SD").contains(kind);
      int time = starts ? preset : clears ? 0 : value;
      boolean out = starts ? preset == 0 || ranOut && "SS".equals(kind) : ranOut && !clears;
      return new Timer(kind, preset, rlo, atEnable, false, time, out, wasReset && !rlo);
    }

    @Override
    public boolean scan() {
      return switch (kind) {
        case "SP", "SE" -> value > 0;
        case "SD" -> ranOut && input;
        case "SS" -> ranOut;
        default -> value > 0 || input && !wasReset;
      };
    }
  }

  /**
   * @param high the operations whose RLO was 1 the last time
   * @param enabled those that have not run since an edge at FR
   */
  private record Counter(int value, Set<String> high, Set<String> enabled) implements Rules {
    static final int PRESET = 998;

    @Override
    public Rules after(String operation, boolean rlo) {
      if (TIME.equals(operation) || "R".equals(operation)) {
        return new Counter("R".equals(operation) && rlo ? 0 : value, high, enabled);
      }
      boolean acts = rlo && (!high.contains(operation) || enabled.contains(operation));
      Set<String> nowHigh = new HashSet<>(high);
      nowHigh.remove(operation);
      if (rlo) {
        nowHigh.add(operation);
      }
      Set<String> nowEnabled = new HashSet<>(acts && "FR".equals(operation) ? high : enabled);
      nowEnabled.remove(operation);
      int count =
          switch (acts ? operation : "") {
            case "S" -> PRESET;
            case "CU" -> Math.min(999, value + 1);
            case "CD" -> Math.max(0, value - 1);
            default -> value;
          };
      return new Counter(count, nowHigh, nowEnabled);
    }

    @Override
    public boolean scan() {
      return value > 0;
    }
  }

  private record State(int word, Rules rules) {}

  private record Trail(State state, Trail before, String step) {
    @Override
    public String toString() {
      List<String> steps = new ArrayList<>();
      for (Trail at = this; at.before != null; at = at.before) {
        steps.add(0, at.step);
      }
      return steps.toString();
    }
  }

  static Stream<Arguments> timers() {
    return Stream.of("SP", "SE", "SD", "SS", "SF")
        .flatMap(kind -> Stream.of(Engine.values()).map(engine -> Arguments.of(kind, engine)));
  }

  @ParameterizedTest
  @MethodSource("timers")
  void timersFollowTheManual(String kind, Engine engine) throws Exception {
    for (CpuProfile cpu : CpuProfile.values()) {
      for (int preset : new int[] {0, 3}) {
        var idle = new Timer(kind, preset, false, false, false, 0, false, false);
        explore(cpu, engine, Area.T, "KT " + preset + ".0", List.of(kind, "R", "FR", TIME), idle);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void countersFollowTheManual(Engine engine) throws Exception {
    List<String> operations = List.of("S", "CU", "CD", "R", "FR", TIME);
    var idle = new Counter(0, Set.of(), Set.of());
    explore(CpuProfile.CPU_948, engine, Area.C, "KC " + Counter.PRESET, operations, idle);
  }

  private static void explore(
      CpuProfile cpu, Engine engine, Area area, String preset, List<String> operations, Rules idle)
      throws Exception {
    var plc = new Plc(cpu).with("OB 1", "");
    for (int i = 0; i < operations.size(); i++) {
      String operation =
          TIME.equals(operations.get(i))
              ? ""
              : "A F 0.0;L " + preset + ";" + operations.get(i) + " # 1;";
      plc.with(
          "PB " + (i + 1), (operation + "A # 1;= F 1.0;L # 1;T FW 2;").replace("#", area.name()));
    }
    SystemProgram system = ((SimulatedCpu) plc.start().cpu).system;
    system.interpreter.hotAfter = engine == Engine.TRANSLATED ? 1 : Integer.MAX_VALUE;
    if (engine == Engine.STEPPED) {
      plc.rack.attach(position -> {});
      plc.rack.runCycles(0);
    }
    Machine m = system.machine;
    int word = m.map.base(area) + 2;
    int flags = m.map.base(Area.F);
    Set<State> seen = new HashSet<>();
    var open = new ArrayDeque<>(List.of(new Trail(new State(0, idle), null, "")));
    while (!open.isEmpty()) {
      Trail from = open.remove();
      for (int choice = 0; choice < 2 * operations.size(); choice++) {
        String operation = operations.get(choice / 2);
        m.ram.setWord(word, from.state().word());
        m.ram.bytes[flags] = (byte) (choice % 2);
        if (TIME.equals(operation)) {
          m.timers.tick(2);
        }
        run(system, choice / 2 + 1);
        Rules rules = from.state().rules().after(operation, choice % 2 == 1);
        var to = new Trail(new State(m.ram.word(word), rules), from, operation + "=" + choice % 2);
        assertEquals(rules.scan(), m.ram.bytes[flags + 1] == 1, () -> cpu + ": scan after " + to);
        assertEquals(rules.value(), m.ram.word(flags + 2), () -> cpu + ": value after " + to);
        if (seen.add(to.state())) {
          open.add(to);
        }
      }
    }
    assertEquals(
        engine == Engine.TRANSLATED, Regions.isTranslated(m, BlockType.PB, 1), cpu.title());
  }

  /** Without the system program, so that no time passes for the timers. */
  private static void run(SystemProgram system, int block) {
    Machine m = system.machine;
    m.start("", BlockType.PB, block);
    while (m.stack.isBusy()) {
      system.interpreter.run(Long.MAX_VALUE);
      assertNull(m.takeFault());
    }
  }
}
