package org.s5workbench.ui.links;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.SerialName;
import org.s5workbench.ui.LatestJob;

/** Fields for a link: a serial port, or a host and its TCP port. It opens nothing. */
public final class LinkChooser {
  private static final Pattern TCP = Pattern.compile("(?i)tcp:\\[?(.*?)]?:(\\d*)");
  private static final int FIELD_WIDTH = 320;
  private static final int INDENT = 24;

  private final Composite body;
  private final Button serial;
  private final Combo device;
  private final Combo stopBits;
  private final Button network;
  private final Text host;
  private final Text port;

  /**
   * @param link what the fields start with; it may be empty
   * @param changed told of each change after this constructor
   */
  public LinkChooser(Composite parent, String link, Runnable changed) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(8, 6).applyTo(body);
    serial = radio("&Serial port, with a 20 mA current-loop converter");
    device = field("&Device:", () -> new Combo(body, SWT.DROP_DOWN));
    stopBits = field("St&op bits:", () -> new Combo(body, SWT.READ_ONLY));
    stopBits.setItems("1", "2");
    stopBits.select(0);
    network = radio("&TCP, to a serial device server or a served simulator");
    host = field("&Host:", () -> new Text(body, SWT.BORDER));
    port = field("&Port:", () -> new Text(body, SWT.BORDER));
    show(link);
    for (Control control : List.of(serial, device, stopBits, network, host, port)) {
      control.addListener(
          control instanceof Button ? SWT.Selection : SWT.Modify,
          event -> {
            enableFields();
            changed.run();
          });
    }
    // Some systems take seconds to list their ports.
    new LatestJob("Listing the serial ports", device)
        .start(0, progress -> presentPorts(), ports -> ports.forEach(device::add));
  }

  public Control control() {
    return body;
  }

  /** The name that {@code Link.open} takes. It counts only without an {@link #objection}. */
  public String link() {
    if (!network.getSelection()) {
      return new SerialName(device.getText().strip(), stopBits.getSelectionIndex() + 1).toString();
    }
    String name = host.getText().strip();
    boolean bareIpv6 = name.contains(":") && !name.startsWith("[");
    return "tcp:" + (bareIpv6 ? "[" + name + "]" : name) + ":" + port.getText().strip();
  }

  /** What the user has yet to enter or to mend. */
  public Optional<String> objection() {
    if (!network.getSelection()) {
      return device.getText().isBlank() || device.getText().contains(",")
          ? Optional.of("Choose a serial port, or type its name, such as COM3 or /dev/ttyUSB0.")
          : Optional.empty();
    }
    if (!host.getText().strip().matches("[^\\s/:]+|\\S*:\\S*:\\S*")) {
      return Optional.of("Enter the host's name or address, without the port.");
    }
    String number = port.getText().strip();
    return number.matches("[1-9]\\d{0,4}") && Integer.parseInt(number) <= 0xFFFF
        ? Optional.empty()
        : Optional.of("Enter a port from 1 to 65535.");
  }

  private void show(String link) {
    Matcher tcp = TCP.matcher(link);
    network.setSelection(tcp.matches());
    serial.setSelection(!tcp.matches());
    if (tcp.matches()) {
      host.setText(tcp.group(1));
      port.setText(tcp.group(2));
    } else {
      showSerial(link);
    }
    enableFields();
  }

  private void showSerial(String link) {
    try {
      SerialName name = SerialName.parse(link);
      device.setText(name.device());
      stopBits.select(name.stopBits() - 1);
    } catch (LinkException malformed) {
      device.setText(link);
    }
  }

  private void enableFields() {
    device.setEnabled(!network.getSelection());
    stopBits.setEnabled(!network.getSelection());
    host.setEnabled(network.getSelection());
    port.setEnabled(network.getSelection());
  }

  private static List<String> presentPorts() {
    try {
      return Stream.of(SerialPort.getCommPorts())
          .map(
              found ->
                  File.separatorChar == '/' ? found.getSystemPortPath() : found.getSystemPortName())
          .distinct()
          .sorted()
          .toList();
    } catch (LinkageError noNativeLibrary) {
      // TCP still works, and opening a port by its name tells the cause.
      return List.of();
    }
  }

  private Button radio(String label) {
    var button = new Button(body, SWT.RADIO);
    button.setText(label);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
    return button;
  }

  private <T extends Control> T field(String text, Supplier<T> create) {
    var label = new Label(body, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().indent(INDENT, 0).applyTo(label);
    T field = create.get();
    GridDataFactory.fillDefaults().grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    return field;
  }
}
