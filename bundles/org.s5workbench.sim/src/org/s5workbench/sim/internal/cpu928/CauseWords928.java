package org.s5workbench.sim.internal.cpu928;

import java.util.Objects;
import org.s5workbench.sim.internal.cpu928.ControlBits928.Bit;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;

/** The causes of interruption that the levels of a stack have met, as words like the ICMK. */
final class CauseWords928 {
  private static final int LAST_CAUSE_WORD = 0;
  private static final int ALL_CAUSES_WORD = 2;

  private CauseWords928() {}

  static int of(FaultEvent event) {
    if (event == null) {
      return 0;
    }
    return Error928.of(event).map(error -> error.cause().mask()).orElseGet(() -> ofStop(event));
  }

  private static int ofStop(FaultEvent event) {
    int index = Cause928.TITLES.indexOf(Error928.NAMES.of(event.fault()).cause());
    int calledTwice = event.fault() == Fault.DOUBLE_CALL ? event.value() : 0;
    return index < 0 ? 0 : Cause928.values()[index].mask() | calledTwice;
  }

  /** The causes of all levels up to the one with this index. */
  static int upTo(CallStack stack, int index) {
    int word = 0;
    for (int i = 0; i <= index; i++) {
      word |= of(stack.level(i).faultEvent);
    }
    return word;
  }

  /** Shows the causes in RS 0, RS 2 and the control bits. */
  static void publish(Cpu928 cpu, CallStack stack) {
    int last = 0;
    for (int i = stack.levelCount() - 1; i >= 0 && last == 0; i--) {
      last = of(stack.level(i).faultEvent);
    }
    int all = upTo(stack, stack.levelCount() - 1);
    // Without the error OB, the system program executes a stop operation in its place.
    int stop =
        cpu.halt().flatMap(halt -> Error928.of(halt.event())).isPresent() ? Cause928.STP.mask() : 0;
    cpu.machine.setSystemData(LAST_CAUSE_WORD, last | stop);
    cpu.machine.setSystemData(ALL_CAUSES_WORD, all | stop);
    cpu.bits.clear(Bit.NAU, Bit.DOPP_FE);
    Cause928.in(all).stream()
        .map(cause -> cause.controlBit)
        .filter(Objects::nonNull)
        .forEach(cpu.bits::set);
  }
}
