package org.s5workbench.debug.ui.internal.launch;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.launch.LaunchSettings;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.ui.FocusFrame;

/** The project, the speed, and whether to stop at start-up. */
public final class SimulatorTab extends AbstractLaunchConfigurationTab {
  private static final String USUAL_FACTOR = "10";

  private Combo project;
  private Button realTime;
  private Button scaled;
  private Button flatOut;
  private Text factor;
  private Button stopAtStartUp;

  @Override
  public void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 10).spacing(8, 12).numColumns(2).applyTo(page);
    new Label(page, SWT.NONE).setText("&Project:");
    project = new Combo(page, SWT.DROP_DOWN);
    project.setItems(S5Projects.all().stream().map(IProject::getName).toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(project);
    project.addModifyListener(event -> changed());

    var speed = new Group(page, SWT.NONE);
    speed.setText("Simulated time");
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(speed);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(speed);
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
    setControl(page);
  }

  private Button button(Composite parent, int style, String text, int columns) {
    return button(parent, style, text, columns, this::changed);
  }

  static Button button(Composite parent, int style, String text, int columns, Runnable changed) {
    var button = new Button(parent, style);
    button.setText(text);
    FocusFrame.around(button);
    GridDataFactory.swtDefaults().span(columns, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> changed.run());
    return button;
  }

  private void changed() {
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
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      var settings = LaunchSettings.of(configuration);
      realTime.setSelection(settings.speed().equals(Speed.REAL_TIME.text()));
      flatOut.setSelection(settings.speed().equals(Speed.FLAT_OUT.text()));
      scaled.setSelection(!realTime.getSelection() && !flatOut.getSelection());
      stopAtStartUp.setSelection(settings.stopAtStartUp());
      factor.setText(scaled.getSelection() ? settings.speed() : USUAL_FACTOR);
      project.setText(settings.projectName());
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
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
  public boolean isValid(ILaunchConfiguration configuration) {
    Optional<String> fault = settings().fault();
    setErrorMessage(fault.orElse(null));
    return fault.isEmpty();
  }

  @Override
  public String getName() {
    return "Simulator";
  }

  @Override
  public Image getImage() {
    return Icons.image("simulator");
  }
}
