package org.s5workbench.sim.internal.cpu945;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.IstackPages;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.step5.Area;

/** The ISTACK of the CPU 945, on the screen and in RS 203 to 229 (manual, section 5.2). */
final class InterruptStack945 {
  static final List<String> CAUSES =
      List.of(
          "KOLIF SYSFE TRAF SUF STUEB BAU NAU QVZ NNN ASPFA ZYK STOP STS FAD PEU HALT".split(" "));

  private static final int FIRST_WORD = 203;
  private static final int BRACKETS_WORD = 215;
  private static final int BRACKETS = 8;

  private InterruptStack945() {}

  static List<InterruptStack.Level> pages(Cpu945 cpu) {
    StopState halt = cpu.halt().orElse(null);
    if (halt != null && halt.event().fault() == Fault.PARAMETERS) {
      Map<String, Integer> fields = new LinkedHashMap<>();
      fields.put("SAC", faultInDb1(cpu.machine, halt));
      fields.put("REL-SAC", halt.event().value());
      fields.put("DB-NO", 1);
      return List.of(
          new InterruptStack.Level(
              "",
              Optional.empty(),
              List.of(halt.report().code()),
              Collections.unmodifiableMap(fields)));
    }
    return IstackPages.of(
        cpu, CAUSES, (fields, index) -> addFields(cpu.machine, halt.stack(), index, fields));
  }

  private static void addFields(
      Machine m, CallStack stack, int index, Map<String, Integer> fields) {
    if (stack.lastFrame(index) != null) {
      fields.put("DB-ADD", Architecture945.dataAddress(m, stack.lastFrame(index)));
    }
    fields.put("BR-REG", stack.level(index).br);
    fields.put("PAGE", stack.level(index).page);
    fields.put("MASK", m.interruptMask);
  }

  private static int faultInDb1(Machine m, StopState halt) {
    return m.blocks.address(m.blocks.body(ParameterCodec.DB1)) + halt.event().value();
  }

  static void store(Machine m, StopState halt) {
    Level level = halt.stack().level;
    BlockFrame frame = Objects.requireNonNullElseGet(halt.stack().frame, BlockFrame::new);
    int stepAddress = frame.code == null ? 0 : frame.code.address(frame.next);
    int[] doubles = {
      level.accu1,
      level.accu2,
      halt.event().fault() == Fault.PARAMETERS ? faultInDb1(m, halt) : stepAddress,
      Architecture945.dataAddress(m, frame),
      level.br
    };
    for (int i = 0; i < doubles.length; i++) {
      Architecture945.setDouble(m, FIRST_WORD + 2 * i, doubles[i]);
    }
    m.ram.setWords(
        m.map.base(Area.RS) + 2 * (FIRST_WORD + 2 * doubles.length), frame.dataWords, level.status);
    int open = Logic.depth(level.brackets);
    for (int i = 0; i < BRACKETS; i++) {
      m.setSystemData(
          BRACKETS_WORD + i, i < open ? (int) (level.brackets >> 4 * (open - 1 - i)) & 0xF : 0);
    }
    m.ram.setWords(
        m.map.base(Area.RS) + 2 * (BRACKETS_WORD + BRACKETS),
        open,
        0,
        0,
        halt.stack().depth(),
        m.interruptMask,
        0,
        level.page);
  }
}
