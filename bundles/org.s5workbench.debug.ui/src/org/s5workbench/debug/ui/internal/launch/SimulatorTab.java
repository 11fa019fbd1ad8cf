package org.s5workbench.debug.ui.internal.launch;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.launch.LaunchSettings;

/** The project, the speed, and whether to stop at start-up. */
public final class SimulatorTab extends SettingsTab {
  private static final String USUAL_FACTOR = "10";

  private Combo project;
  private Button realTime;
  private Button scaled;
  private Button flatOut;
  private Text factor;
  private Button stopAtStartUp;

  SimulatorTab() {
    super("Simulator", "simulator");
  }

  @Override
  protected void createFields(Composite page) {
    new Label(page, SWT.NONE).setText("&Project:");
    project = new Combo(page, SWT.DROP_DOWN);
    project.setItems(S5Projects.all().stream().map(IProject::getName).toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(project);
    project.addModifyListener(event -> changed());

    Group speed = group(page, "Simulated time", 3);
    realTime = button(speed, SWT.RADIO, "Rea&l time", 3);
    scaled = button(speed, SWT.RADIO, "&Scaled:", 1);
    factor = new Text(speed, SWT.BORDER | SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(factor);
    factor.addModifyListener(event -> changed());
    new Label(speed, SWT.NONE).setText("× real time");
    flatOut = button(speed, SWT.RADIO, "&Flat out: as fast as this computer can", 3);

    stopAtStartUp =
        button(
            page, SWT.CHECK, "Stop at start-&up, before the first statement (when debugging)", 2);
  }

  @Override
  protected void changed() {
    factor.setEnabled(scaled.getSelection());
    updateLaunchConfigurationDialog();
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    Optional<IProject> chosen =
        SimulatorShortcut.projectOf(DebugUITools.getSelectedResource())
            .or(() -> S5Projects.all().stream().findFirst());
    LaunchSettings.defaults(chosen.map(IProject::getName).orElse("")).writeTo(configuration);
    chosen.ifPresent(
        it ->
            configuration.rename(getLaunchManager().generateLaunchConfigurationName(it.getName())));
  }

  @Override
  protected void show(ILaunchConfiguration configuration) throws CoreException {
    var settings = LaunchSettings.of(configuration);
    realTime.setSelection(settings.speed().equals(Speed.REAL_TIME.text()));
    flatOut.setSelection(settings.speed().equals(Speed.FLAT_OUT.text()));
    scaled.setSelection(!realTime.getSelection() && !flatOut.getSelection());
    stopAtStartUp.setSelection(settings.stopAtStartUp());
    factor.setText(scaled.getSelection() ? settings.speed() : USUAL_FACTOR);
    project.setText(settings.projectName());
  }

  private LaunchSettings settings() {
    Speed fixed = flatOut.getSelection() ? Speed.FLAT_OUT : Speed.REAL_TIME;
    return new LaunchSettings(
        project.getText().strip(),
        scaled.getSelection() ? factor.getText().strip() : fixed.text(),
        stopAtStartUp.getSelection());
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    settings().writeTo(configuration);
  }

  @Override
  protected Optional<String> fault() {
    return settings().fault();
  }
}
