package org.s5workbench.sim.internal.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockCode;

/** Builds the pages of an ISTACK from the levels that a stop has set aside. */
public final class IstackPages {
  private static final Set<Fault> WITHOUT_PAGE =
      EnumSet.of(Fault.STOP_AT_END, Fault.PARAMETERS, Fault.OVERALL_RESET, Fault.BATTERY);

  private IstackPages() {}

  /** The whole ISTACK of a CPU that has no fields of its own. */
  public static InterruptStack plain(
      SystemProgram cpu, Map<String, Boolean> bits, List<String> causes) {
    return new InterruptStack(bits, causes, of(cpu, causes, (fields, level) -> {}));
  }

  /**
   * Empty unless the CPU is in STOP.
   *
   * @param causes the causes of interruption that the CPU has
   * @param own adds the CPU's own fields to the page of the level with that index
   */
  public static List<InterruptStack.Level> of(
      SystemProgram cpu, List<String> causes, ObjIntConsumer<Map<String, Integer>> own) {
    StopState halt = cpu.halt().orElse(null);
    if (halt == null) {
      return List.of();
    }
    if (WITHOUT_PAGE.contains(halt.event().fault())) {
      String code = halt.report().code();
      return causes.contains(code)
          ? List.of(new InterruptStack.Level("", Optional.empty(), List.of(code), Map.of()))
          : List.of();
    }
    CallStack stack = halt.stack();
    List<Frame> frames = stack.describe();
    List<InterruptStack.Level> pages = new ArrayList<>();
    for (int index = stack.levelCount() - 1; index >= 0; index--) {
      Level level = stack.level(index);
      boolean inBlock = stack.lastFrame(index) != null;
      int innermost = stack.depth() - stack.endFrame(index);
      Map<String, Integer> fields = fields(cpu.machine, stack, index);
      own.accept(fields, index);
      pages.add(
          new InterruptStack.Level(
              level.name,
              inBlock ? Optional.of(frames.get(innermost).place()) : Optional.empty(),
              Stream.ofNullable(level.faultEvent)
                  .map(event -> cpu.errors.of(event.fault()).cause())
                  .filter(causes::contains)
                  .toList(),
              Collections.unmodifiableMap(fields)));
    }
    return pages;
  }

  private static Map<String, Integer> fields(Machine machine, CallStack stack, int index) {
    Map<String, Integer> fields = new LinkedHashMap<>();
    addPlace(fields, machine, stack, index);
    Level level = stack.level(index);
    int[] accumulators = {level.accu1, level.accu2, level.accu3, level.accu4};
    for (int i = 0; i < machine.dialect.accumulators; i++) {
      fields.put("ACCU" + (i + 1), accumulators[i]);
    }
    int open = Logic.depth(level.brackets);
    fields.put("BRACKETS", open);
    for (int n = 1; n <= machine.architecture.profile.maxOpenBrackets(); n++) {
      int entry = n <= open ? (int) (level.brackets >> 4 * (open - n)) : 0;
      // Three digits, as the programmer prints them: OR, RLO, and 1 for A(.
      fields.put("KE" + n, (entry >> 3 & 1) << 8 | Status.rlo(entry) << 4 | entry >> 2 & 1);
    }
    for (int bit = Status.NAMES.size() - 1; bit >= 0; bit--) {
      fields.put(Status.NAMES.get(bit), level.status >> bit & 1);
    }
    return fields;
  }

  private static void addPlace(
      Map<String, Integer> fields, Machine machine, CallStack stack, int index) {
    int last = stack.endFrame(index) - 1;
    int first = stack.firstFrame(index);
    boolean inBlock = last >= first;
    BlockFrame frame = inBlock ? stack.frame(last) : new BlockFrame();
    BlockCode code = frame.code;
    fields.put("OP-REG", inBlock ? code.word(frame.current) : 0);
    fields.put("SAC", inBlock ? code.address(frame.next) : 0);
    fields.put("REL-SAC", frame.next * machine.map.addressesPerWord());
    fields.put("BLOCK-NO", inBlock ? code.id.number() : 0);
    fields.put("CALLER-NO", last > first ? stack.frame(last - 1).code.id.number() : 0);
    fields.put("BA-ADD", stack.returnAddress(index));
    fields.put("BLK-STP", last + 1);
    fields.put("DB-NO", frame.dataBlock == null ? 0 : frame.dataBlock.number());
    fields.put("DB-ADD", frame.data == 0 ? 0 : machine.blocks.address(frame.data));
    fields.put("DBL-REG", frame.dataWords);
  }
}
