package org.s5workbench.sim.internal.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.sim.Restart;

/**
 * The switches, LEDs and current settings that the panel of a CPU shows.
 *
 * @param errorLeds each is named like the error that lights it
 * @param flashesOnError whether the STOP LED flashes when the CPU has stopped itself
 * @param retentivity the position of that switch, if there is one
 * @param inForce the settings that a program can change, by the name of their attribute in the
 *     model
 */
public record PanelFeatures(
    List<Restart> restarts,
    List<Integer> interruptBlocks,
    List<String> errorLeds,
    boolean flashesOnError,
    Optional<Boolean> retentivity,
    Map<String, Object> inForce) {
  public static final String MONITORING_TIME = "cycleMonitoringTime";

  public static String intervalOf(int block) {
    return "ob" + block + "Interval";
  }
}
