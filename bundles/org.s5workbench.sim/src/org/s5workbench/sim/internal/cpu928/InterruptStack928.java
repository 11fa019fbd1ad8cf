package org.s5workbench.sim.internal.cpu928;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.system.IstackPages;
import org.s5workbench.sim.internal.system.StopState;

/** The ISTACK (section 5.7.2). */
final class InterruptStack928 {
  private InterruptStack928() {}

  static InterruptStack of(Cpu928 cpu) {
    List<InterruptStack.Level> pages = new ArrayList<>();
    cpu.halt().ifPresent(halt -> addPages(pages, cpu, halt));
    return new InterruptStack(cpu.bits.describe(), Cause928.TITLES, List.copyOf(pages));
  }

  private static void addPages(List<InterruptStack.Level> pages, Cpu928 cpu, StopState halt) {
    CallStack stack = halt.stack();
    int index = stack.levelCount();
    for (InterruptStack.Level page :
        IstackPages.of(cpu, Cause928.TITLES, (fields, i) -> addFields(fields, cpu, stack, i))) {
      List<Cause928> causes = Cause928.in(CauseWords928.of(stack.level(--index).faultEvent));
      pages.add(
          new InterruptStack.Level(
              page.name(),
              page.place(),
              causes.stream().map(Cause928::title).toList(),
              page.fields()));
    }
    Error928.of(halt.event()).ifPresent(error -> pages.add(0, withoutBlock(error, pages.get(0))));
  }

  private static void addFields(
      Map<String, Integer> fields, Cpu928 cpu, CallStack stack, int index) {
    BlockFrame frame = stack.lastFrame(index);
    if (frame != null) {
      // Here the step address counter shows the statement that was executed last.

      fields.put("SAC", frame.code.address(frame.current));
      fields.put("REL-SAC", frame.current);
    }
    fields.put("LEVEL", Level928.of(stack.level(index)).number);
    fields.put("ICMK", CauseWords928.upTo(stack, index));
    fields.put("ICRW", cpu.levels.resetWord(stack, index));
  }

  /** The level of an error whose OB is missing: it has the identifiers, and has stopped at once. */
  private static InterruptStack.Level withoutBlock(Error928 error, InterruptStack.Level below) {
    Map<String, Integer> fields = new LinkedHashMap<>(below.fields());
    fields.replaceAll((name, value) -> name.equals("BLK-STP") ? value : 0);
    fields.put("LEVEL", error.level().number);
    fields.put("ICMK", below.fields().get("ICMK") | Cause928.STP.mask());
    fields.put("ACCU1", error.identifier());
    fields.put("ACCU2", error.detail());
    return new InterruptStack.Level(
        error.level().title,
        Optional.empty(),
        List.of(Cause928.STP.title()),
        Collections.unmodifiableMap(fields));
  }
}
