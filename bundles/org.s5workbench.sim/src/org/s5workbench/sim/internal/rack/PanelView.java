package org.s5workbench.sim.internal.rack;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.parameters.Setting;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Panel;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.system.PanelFeatures;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.sim.internal.system.SystemProgram;

/** A CPU's panel, derived from the features of its system program. */
record PanelView(SimulatedCpu cpu, Rack rack) implements Panel {
  private static final Set<Fault> FROM_OUTSIDE =
      EnumSet.of(Fault.SWITCH, Fault.HALT, Fault.POWER, Fault.OVERALL_RESET, Fault.BATTERY_FAILED);

  private SystemProgram system() {
    return cpu.system;
  }

  @Override
  public Map<String, Light> leds() {
    PanelFeatures features = system().features();
    Map<String, Light> leds = new LinkedHashMap<>();
    leds.put("RUN", lit(cpu.mode() == Mode.RUN));
    leds.put("STOP", system().halt().map(halt -> stopLight(halt, features)).orElse(Light.OFF));
    features.errorLeds().forEach(error -> leds.put(error, lit(shows(error))));
    leds.put("BASP", lit(!system().enablesOutputs() && !cpu.io().isForced()));
    if (!rack.hasPower()) {
      leds.replaceAll((name, light) -> Light.OFF);
    }
    return Collections.unmodifiableMap(leds);
  }

  private static Light lit(boolean on) {
    return on ? Light.ON : Light.OFF;
  }

  private Light stopLight(StopState halt, PanelFeatures features) {
    Fault fault = halt.event().fault();
    if (!features.flashesOnError()) {
      return Light.ON;
    } else if (fault == Fault.BATTERY) {
      return Light.FLASHING_FAST;
    }
    return FROM_OUTSIDE.contains(fault) || !isSwitchAtRun() ? Light.ON : Light.FLASHING;
  }

  /** An error LED is lit while the error's OB runs, and stays lit if the CPU stops. */
  private boolean shows(String error) {
    return cpu.stopReport().filter(stop -> stop.code().equals(error)).isPresent()
        || cpu.blockStack().stream().anyMatch(frame -> frame.level().equals(error));
  }

  @Override
  public boolean isSwitchAtRun() {
    return cpu.switchAtRun;
  }

  @Override
  public List<Restart> restarts() {
    return system().features().restarts();
  }

  @Override
  public Optional<Boolean> retentivity() {
    return system().features().retentivity();
  }

  @Override
  public List<Integer> interruptBlocks() {
    return system().features().interruptBlocks();
  }

  @Override
  public CycleTimes cycleTimes() {
    long longest = system().cycle.longest();
    return new CycleTimes(
        longest == 0 ? Duration.ZERO : cpu.cycleTime(),
        Duration.ofNanos(system().cycle.shortest()),
        Duration.ofNanos(longest));
  }

  @Override
  public List<Parameter> parameters() {
    Map<String, Object> inForce = system().features().inForce();
    List<Parameter> all = new ArrayList<>();
    for (ParameterCodec codec : ParameterCodec.of(cpu.profile())) {
      int[] words = system().parameters.acceptedWords(codec.block()).orElse(null);
      var set = words == null ? codec.defaults() : codec.decode(words).set();
      // Without its address lists, a CPU takes every module that answers.
      if (words != null || !(set instanceof AddressListDb1)) {
        codec.describe(set).forEach(setting -> all.add(inForce(setting, inForce)));
      }
    }
    if (all.isEmpty()) {
      String millis = inForce.get(PanelFeatures.MONITORING_TIME) + " ms";
      all.add(new Parameter("Cycle", "Cycle monitoring time", millis, Optional.empty()));
    }
    return all;
  }

  private static Parameter inForce(Setting setting, Map<String, Object> inForce) {
    ParameterInfo info = setting.parameter();
    Object value = inForce.getOrDefault(info.attribute().getName(), setting.value());
    String text = new Setting(info, value).valueText();
    return new Parameter(
        info.group(),
        info.label(),
        text,
        Optional.of(setting.valueText()).filter(it -> !it.equals(text)));
  }
}
