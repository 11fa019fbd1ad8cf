package org.s5workbench.debug.ui.internal.scenario;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.debug.internal.scenario.ScenarioSettings;
import org.s5workbench.debug.ui.internal.launch.SettingsTab;

/** The pages of a launch configuration for scenarios. */
public final class ScenarioTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new Tab(), new CommonTab());
  }

  private static final class Tab extends SettingsTab {
    private Text path;
    private Text test;
    private Button coverage;

    Tab() {
      super("Scenarios", "passed");
    }

    @Override
    protected void createFields(Composite body) {
      path = field(body, "&Scenario, folder or project:", "/mixer/tests");
      test = field(body, "&Test:", "All tests");
      coverage = button(body, SWT.CHECK, "Measure statement &coverage", 2);
    }

    private ScenarioSettings settings() {
      return new ScenarioSettings(path.getText().strip(), test.getText(), coverage.getSelection());
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      IResource selected = DebugUITools.getSelectedResource();
      new ScenarioSettings(
              selected == null ? "" : selected.getProject().getFullPath().toString(), "", false)
          .writeTo(configuration);
    }

    @Override
    protected void show(ILaunchConfiguration configuration) throws CoreException {
      ScenarioSettings settings = ScenarioSettings.of(configuration);
      path.setText(settings.path());
      test.setText(settings.test());
      coverage.setSelection(settings.coverage());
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
}
