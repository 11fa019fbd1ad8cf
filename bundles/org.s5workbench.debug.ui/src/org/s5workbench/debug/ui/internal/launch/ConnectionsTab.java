package org.s5workbench.debug.ui.internal.launch;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.debug.internal.connect.ConnectionSettings;

/** The programmer interface, the second interface and the communications processors. */
public final class ConnectionsTab extends SettingsTab {
  private static final int HINT_WIDTH = 300;

  private Button serving;
  private Text port;
  private Button toConsole;
  private Button toLink;
  private Text link;
  private Text address;
  private Text processors;

  ConnectionsTab() {
    super("Connections", "connection");
  }

  @Override
  protected void createFields(Composite page) {

    Group programmer = group(page, "Programmer interface", 2);
    serving = button(programmer, SWT.CHECK, "&Serve AS511 on:", 1);
    port = field(programmer, "");
    hint(programmer, "A TCP port or a serial port. Clients can read and change the simulated CPU.");

    Group second = group(page, "Second interface of the CPU 944 and 945", 2);
    toConsole = button(second, SWT.RADIO, "In a c&onsole", 2);
    toLink = button(second, SWT.RADIO, "On a lin&k:", 1);
    link = field(second, "");
    hint(second, "A serial port, tcp:HOST:PORT to connect to, or a TCP port to listen on.");

    Group network = group(page, "TCP ports", 2);
    address = field(network, "&Listen on the address:", "loopback: this computer only");

    Group modules = group(page, "Communications processors, for the data handling blocks", 2);
    processors = field(modules, "&Interface numbers:", "none; for example 4 5");
  }

  private static void hint(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().span(2, 1).hint(HINT_WIDTH, SWT.DEFAULT).applyTo(label);
  }

  @Override
  protected void changed() {
    port.setEnabled(serving.getSelection());
    link.setEnabled(toLink.getSelection());
    address.setEnabled(settings().listens());
    updateLaunchConfigurationDialog();
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    ConnectionSettings.NONE.writeTo(configuration);
  }

  @Override
  protected void show(ILaunchConfiguration configuration) throws CoreException {
    var settings = ConnectionSettings.of(configuration);
    serving.setSelection(settings.serving());
    toConsole.setSelection(settings.secondInterface().isEmpty());
    toLink.setSelection(!toConsole.getSelection());
    port.setText(settings.port());
    link.setText(settings.secondInterface());
    address.setText(settings.address());
    processors.setText(settings.processors());
    changed();
  }

  private ConnectionSettings settings() {
    return new ConnectionSettings(
        serving.getSelection(),
        port.getText().strip(),
        toLink.getSelection() ? link.getText().strip() : "",
        address.getText().strip(),
        processors.getText().strip());
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    settings().writeTo(configuration);
  }

  @Override
  protected Optional<String> fault() {
    ConnectionSettings settings = settings();
    setWarningMessage(
        settings.isOpenToNetwork()
            ? "There is no password: anyone on the network can connect, and change the simulated CPU."
            : null);
    return toLink.getSelection() && settings.secondInterface().isEmpty()
        ? Optional.of("Enter the link of the second interface.")
        : settings.fault();
  }
}
