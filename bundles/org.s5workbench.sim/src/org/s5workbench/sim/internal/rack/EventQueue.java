package org.s5workbench.sim.internal.rack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.SimulationException;

/** The events that are still to happen, by time and then in the order in which they were given. */
final class EventQueue {
  private record Due(long time, Event event) {}

  private final SimulatedRack rack;
  private final Set<Notice> notices;
  private final List<Due> queue = new ArrayList<>();
  private long nextTime = Long.MAX_VALUE;

  EventQueue(SimulatedRack rack, Set<Notice> notices) {
    this.rack = rack;
    this.notices = notices;
  }

  void add(long time, Event event) throws SimulationException {
    check(event);
    int index = queue.size();
    while (index > 0 && queue.get(index - 1).time() > time) {
      index--;
    }
    queue.add(index, new Due(time, event));
    nextTime = queue.get(0).time();
  }

  List<Event> waiting() {
    return queue.stream().map(Due::event).toList();
  }

  long nextTime() {
    return nextTime;
  }

  void fireNext() {
    Event event = queue.remove(0).event();
    nextTime = queue.isEmpty() ? Long.MAX_VALUE : queue.get(0).time();
    try {
      fire(event, rack.cpu(cpuOf(event)));
    } catch (SimulationException e) {
      notices.add(new Notice(cpuOf(event), Optional.empty(), e.getMessage()));
    }
  }

  private static int cpuOf(Event event) {
    if (event instanceof Event.Write write) {
      return write.cpu();
    } else if (event instanceof Event.At at) {
      return at.cpu();
    } else if (event instanceof Event.Interrupt interrupt) {
      return interrupt.cpu();
    }
    return event instanceof Event.Stop stop ? stop.cpu() : 0;
  }

  private void check(Event event) throws SimulationException {
    if (event.getClass().getEnclosingClass() != Event.class) {
      throw new SimulationException("the simulator does not know the event " + event);
    } else if (cpuOf(event) < 0 || cpuOf(event) >= rack.cpus().size()) {
      throw new SimulationException("the rack has no CPU " + (cpuOf(event) + 1));
    } else if (event instanceof Event.At at) {
      check(at.event());
    } else if (event instanceof Event.SetInput set) {
      rack.io().input(set.operand());
    } else if (event instanceof Event.Plug plug) {
      Terminals.requireModule(plug.moduleByte());
    } else if (event instanceof Event.Unplug unplug) {
      Terminals.requireModule(unplug.moduleByte());
    }
  }

  private void fire(Event event, Cpu cpu) throws SimulationException {
    if (event instanceof Event.At at) {
      fire(at.event(), cpu);
    } else if (event instanceof Event.SetInput set) {
      cpu.io().setInput(set.operand(), set.value());
    } else if (event instanceof Event.Plug plug) {
      cpu.io().plug(plug.moduleByte());
    } else if (event instanceof Event.Unplug unplug) {
      cpu.io().unplug(unplug.moduleByte());
    } else if (event instanceof Event.Write write) {
      cpu.write(write.variable(), write.value());
    } else if (event instanceof Event.Interrupt interrupt) {
      cpu.interrupt(interrupt.organizationBlock());
    } else if (event instanceof Event.Stop) {
      cpu.stop();
    } else if (event instanceof Event.Power power) {
      rack.setPower(power.on());
    } else if (event instanceof Event.Battery battery) {
      rack.setBattery(battery.good());
    }
  }
}
