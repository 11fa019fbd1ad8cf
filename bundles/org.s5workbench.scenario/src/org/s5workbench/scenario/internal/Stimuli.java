package org.s5workbench.scenario.internal;

import java.util.List;
import java.util.function.Function;
import org.s5workbench.notation.Assignment;
import org.s5workbench.notation.Notation;
import org.s5workbench.scenario.internal.model.BatteryLine;
import org.s5workbench.scenario.internal.model.InterruptLine;
import org.s5workbench.scenario.internal.model.PlugLine;
import org.s5workbench.scenario.internal.model.PowerLine;
import org.s5workbench.scenario.internal.model.SetLine;
import org.s5workbench.scenario.internal.model.Stimulus;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/** Reads the lines that can act at once, or after a time. */
final class Stimuli {
  /** What a line does: as a step that acts at once, and as events to be scheduled. */
  record Effect(Step now, List<Event> later) {
    Effect(Step now, Event later) {
      this(now, List.of(later));
    }
  }

  private Stimuli() {}

  static Effect read(Stimulus line, Notation notation, int cpu) throws NotationException {
    if (line instanceof SetLine set) {
      Variable variable = notation.variable(set.getOperand());
      var assignment = new Assignment(variable, notation.value(set.getValue(), variable));
      return new Effect(
          testRack -> assignment.applyTo(testRack.rack(), testRack.cpu()), assignment.asEvent(cpu));
    }
    if (line instanceof PlugLine plug) {
      return plugging(plug.getModules(), plug.isPlug(), notation);
    }
    if (line instanceof InterruptLine interrupt) {
      int block = organizationBlock(interrupt.getBlock(), notation);
      return new Effect(
          testRack -> testRack.cpu().interrupt(block), new Event.Interrupt(cpu, block));
    }
    if (line instanceof PowerLine power) {
      Step now =
          power.isOn()
              ? testRack -> testRack.require(testRack.rack().powerOn())
              : testRack -> testRack.rack().powerOff();
      return new Effect(now, new Event.Power(power.isOn()));
    }
    if (line instanceof BatteryLine battery) {
      boolean good = battery.isGood();
      return new Effect(testRack -> testRack.rack().setBattery(good), new Event.Battery(good));
    }
    return new Effect(testRack -> testRack.cpu().stop(), new Event.Stop(cpu));
  }

  private static int organizationBlock(String text, Notation notation) throws NotationException {
    Operand operand = notation.operand(text);
    if (operand.area() != Area.OB) {
      throw new NotationException(
          Message.of(
              "not-an-interrupt-block",
              "%s serves no interrupt; name an OB, as in interrupt OB 2",
              text));
    }
    return operand.address();
  }

  private static Effect plugging(String text, boolean plug, Notation notation)
      throws NotationException {
    List<Operand> modules = Modules.parse(text, notation.mnemonics()).bytes();
    Step now =
        testRack -> {
          for (Operand module : modules) {
            if (plug) {
              testRack.cpu().io().plug(module);
            } else {
              testRack.cpu().io().unplug(module);
            }
          }
        };
    Function<Operand, Event> event = plug ? Event.Plug::new : Event.Unplug::new;
    return new Effect(now, modules.stream().map(event).toList());
  }
}
