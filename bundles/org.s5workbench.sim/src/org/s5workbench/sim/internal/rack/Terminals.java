package org.s5workbench.sim.internal.rack;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.s5workbench.sim.CommunicationsProcessor;
import org.s5workbench.sim.Io;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.handling.SimulatedProcessor;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** The terminals of a rack's modules, by operand. */
final class Terminals implements Io {
  private static final Set<Area> DIRECT = EnumSet.of(Area.PY, Area.PW, Area.OY, Area.OW);
  private static final Set<Area> INPUTS = EnumSet.of(Area.I, Area.IB, Area.IW, Area.ID);
  private static final Set<Area> OUTPUTS = EnumSet.of(Area.Q, Area.QB, Area.QW, Area.QD);
  private static final Set<Area> MODULES = EnumSet.of(Area.IB, Area.QB, Area.PY, Area.OY);

  final Bus bus = new Bus();
  final List<SimulatedCpu> cpus = new ArrayList<>();

  /** What the outputs show in place of their own values; null unless they are forced. */
  private Bus.Modules forced;

  void powerOff() {
    bus.clearOutputs(Bus.IO_BYTES);
    bus.connected(SimulatedProcessor.class).forEach(SimulatedProcessor::powerOff);
    endForcing();
  }

  @Override
  public void plugProcessor(int interfaceNumber) throws SimulationException {
    SimulatedProcessor.plug(bus, interfaceNumber);
  }

  @Override
  public Optional<CommunicationsProcessor> processor(int interfaceNumber) {
    return SimulatedProcessor.find(bus, interfaceNumber).map(CommunicationsProcessor.class::cast);
  }

  @Override
  public void unplugAll() {
    for (int ioByte = 0; ioByte < Bus.IO_BYTES; ioByte++) {
      bus.inputs.plug(ioByte, false);
      bus.outputs.plug(ioByte, false);
    }
  }

  @Override
  public void plug(Operand moduleByte) throws SimulationException {
    setPlugged(moduleByte, true);
  }

  @Override
  public void unplug(Operand moduleByte) throws SimulationException {
    setPlugged(moduleByte, false);
  }

  /** IB and QB may name an analog byte too. */
  static void requireModule(Operand operand) throws SimulationException {
    if (!MODULES.contains(operand.area())
        || operand.address() < 0
        || operand.address() >= Bus.O_AREA) {
      throw new SimulationException(
          operand + " names no module; allowed are IB, QB, PY and OY from 0 to 255");
    }
  }

  private void setPlugged(Operand operand, boolean plugged) throws SimulationException {
    requireModule(operand);
    if (operand.area() != Area.QB) {
      bus.inputs.plug(ioByte(operand), plugged);
    }
    if (operand.area() != Area.IB) {
      bus.outputs.plug(ioByte(operand), plugged);
    }
  }

  @Override
  public void setInput(Operand operand, int value) throws SimulationException {
    require(operand, INPUTS, "input");
    write(bus.inputs, operand, value);
  }

  @Override
  public int input(Operand operand) throws SimulationException {
    require(operand, INPUTS, "input");
    return read(bus.inputs, operand, 0);
  }

  @Override
  public int output(Operand operand) throws SimulationException {
    require(operand, OUTPUTS, "output");
    if (forced != null) {
      return read(forced, operand, 0);
    }
    boolean enabled = cpus.stream().allMatch(cpu -> cpu.system.enablesOutputs());
    return read(bus.outputs, operand, enabled ? 0 : Bus.DIGITAL_BYTES);
  }

  @Override
  public boolean isPlugged(Operand operand, boolean input) throws SimulationException {
    require(operand, input ? INPUTS : OUTPUTS, input ? "input" : "output");
    int first = ioByte(operand);
    return IntStream.range(first, first + bytes(operand))
        .allMatch((input ? bus.inputs : bus.outputs)::answers);
  }

  @Override
  public void force(Operand operand, int value) throws SimulationException {
    if (!isPlugged(operand, false)) {
      throw new SimulationException("no module answers at " + operand);
    }
    if (cpus.stream().anyMatch(cpu -> cpu.mode() != Mode.STOP || !cpu.system.isPowered())) {
      throw new SimulationException("outputs can be forced only in STOP, with the power on");
    }
    if (forced == null) {
      forced = new Bus.Modules();
      int analog = Bus.DIGITAL_BYTES;
      System.arraycopy(
          bus.outputs.terminals, analog, forced.terminals, analog, Bus.IO_BYTES - analog);
    }
    write(forced, operand, value);
  }

  @Override
  public boolean isForced() {
    return forced != null;
  }

  @Override
  public void endForcing() {
    forced = null;
  }

  private static void require(Operand operand, Set<Area> image, String kind)
      throws SimulationException {
    if (!image.contains(operand.area()) && !DIRECT.contains(operand.area())) {
      throw new SimulationException(operand + " is not an " + kind + " terminal");
    }
    VariableAccess.validate(operand);
  }

  /** The bytes below {@code firstLive} read as 0. */
  static int read(Bus.Modules modules, Operand operand, int firstLive) {
    int value = 0;
    for (int i = 0; i < bytes(operand); i++) {
      int at = ioByte(operand) + i;
      value = value << 8 | (at < firstLive ? 0 : modules.terminals[at] & 0xFF);
    }
    return operand.hasBit() ? value >> operand.bit() & 1 : value;
  }

  static void write(Bus.Modules modules, Operand operand, int value) {
    int bits =
        operand.hasBit()
            ? Status.with(modules.terminals[ioByte(operand)], 1 << operand.bit(), (value & 1) != 0)
            : value;
    for (int i = 0; i < bytes(operand); i++) {
      modules.terminals[ioByte(operand) + i] = (byte) (bits >> 8 * (bytes(operand) - 1 - i));
    }
  }

  private static int ioByte(Operand operand) {
    boolean extended = operand.area() == Area.OY || operand.area() == Area.OW;
    return operand.address() + (extended ? Bus.O_AREA : 0);
  }

  private static int bytes(Operand operand) {
    return operand.area().bits() + 7 >> 3;
  }
}
