package org.s5workbench.debug.internal.connect;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.link.Link;
import org.s5workbench.sim.CommunicationsProcessor;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.NotationException;

/**
 * What a launch configuration joins the simulator to, as the user typed it.
 *
 * @param serving whether the programmer interface is served
 * @param port a TCP port or a serial port for that
 * @param secondInterface a link, or a TCP port to listen on; empty for the console
 * @param address on which TCP ports listen; empty for loopback
 * @param processors the interface numbers of the communications processors
 */
public record ConnectionSettings(
    boolean serving, String port, String secondInterface, String address, String processors) {
  public static final ConnectionSettings NONE = new ConnectionSettings(false, "5511", "", "", "");

  private static final String SERVING = S5Debug.ID + ".as511";
  private static final String PORT = S5Debug.ID + ".as511Port";
  private static final String SECOND_INTERFACE = S5Debug.ID + ".secondInterface";
  private static final String ADDRESS = S5Debug.ID + ".listenAddress";
  private static final String PROCESSORS = S5Debug.ID + ".processors";
  private static final int LAST_PORT = 0xFFFF;

  public static ConnectionSettings of(ILaunchConfiguration configuration) throws CoreException {
    return new ConnectionSettings(
        configuration.getAttribute(SERVING, NONE.serving),
        configuration.getAttribute(PORT, NONE.port),
        configuration.getAttribute(SECOND_INTERFACE, ""),
        configuration.getAttribute(ADDRESS, ""),
        configuration.getAttribute(PROCESSORS, ""));
  }

  /** Defaults are left out, so that looking at a configuration does not change it. */
  public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(SERVING, serving ? Boolean.TRUE : null);
    configuration.setAttribute(PORT, port.equals(NONE.port) ? null : port);
    configuration.setAttribute(
        SECOND_INTERFACE, secondInterface.isEmpty() ? null : secondInterface);
    configuration.setAttribute(ADDRESS, address.isEmpty() ? null : address);
    configuration.setAttribute(PROCESSORS, processors.isEmpty() ? null : processors);
  }

  /** Why these settings cannot be launched. */
  public Optional<String> fault() {
    try {
      if (serving) {
        checkPort(port);
      }
      if (!secondInterface.isEmpty()) {
        checkPort(secondInterface);
      }
      if (serving && port.equals(secondInterface) && !port.equals("0")) {
        throw new NotationException("the two interfaces cannot share " + port);
      }
      listenAddress();
      interfaceNumbers();
      return Optional.empty();
    } catch (NotationException e) {
      return Optional.of(S5Debug.sentence(e.getMessage()));
    }
  }

  private static void checkPort(String name) throws NotationException {
    if (name.isEmpty()) {
      throw new NotationException(
          "enter a TCP port, or a serial port such as COM3 or /dev/ttyUSB0");
    }
    if (name.matches("-?\\d+") && !isNumberUpTo(name, LAST_PORT)) {
      throw new NotationException(
          name + " is no TCP port; allowed are 1 to 65535, and 0 for any free one");
    }
  }

  private static boolean isNumberUpTo(String text, int last) {
    return text.matches("\\d{1,9}") && Integer.parseInt(text) <= last;
  }

  /** Whether any TCP port is opened, so that {@link #address} counts. */
  public boolean listens() {
    return serving && Link.isPortNumber(port) || Link.isPortNumber(secondInterface);
  }

  /** Whether other computers can connect. */
  public boolean isOpenToNetwork() {
    try {
      return !listenAddress().isLoopbackAddress();
    } catch (NotationException faulty) {
      return false;
    }
  }

  /** Takes no host names, since a dialog cannot wait for a name server. */
  InetAddress listenAddress() throws NotationException {
    if (!listens() || address.isEmpty() || address.equalsIgnoreCase("localhost")) {
      return InetAddress.getLoopbackAddress();
    }
    if (!InetAddresses.isInetAddress(address)) {
      throw new NotationException(
          address + " is no IP address; enter one of this computer's, or 0.0.0.0 for all of them");
    }
    return InetAddresses.forString(address);
  }

  private SortedSet<Integer> interfaceNumbers() throws NotationException {
    SortedSet<Integer> numbers = new TreeSet<>();
    for (String word : processors.split("[\\s,]+")) {
      if (isNumberUpTo(word, CommunicationsProcessor.LAST_INTERFACE)) {
        numbers.add(Integer.parseInt(word));
      } else if (!word.isEmpty()) {
        throw new NotationException(word + " is no interface number; allowed are 0 to 255");
      }
    }
    return numbers;
  }

  /** Plugs in the processors, and sees that the CPU has what is to be connected. */
  public void prepare(Cpu cpu) throws NotationException, SimulationException {
    for (int number : interfaceNumbers()) {
      cpu.io().plugProcessor(number);
    }
    if (!secondInterface.isEmpty() && cpu.serialPort().isEmpty()) {
      throw new SimulationException(
          "the simulated %s has no second interface to join to %s"
              .formatted(cpu.profile().title(), secondInterface));
    }
  }
}
