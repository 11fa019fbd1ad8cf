package org.s5workbench.ui.forms.project;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.model.Cpu;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.step5.CpuProfile;

/** The CPU of the project. */
final class CpuSection implements SettingsSection {
  private static final List<CpuProfile> PROFILES = List.of(CpuProfile.values());

  private final Combo choice;
  private Cpu cpu;

  CpuSection(Composite parent, SettingsPage page) {
    Composite client =
        SettingsSection.create(
            parent, page.toolkit(), 1, "CPU", "What the program is checked for and runs on.");
    choice = new Combo(client, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
    PROFILES.forEach(profile -> choice.add(profile.title()));
    choice.addListener(
        SWT.Selection,
        event -> page.change(() -> cpu.setProfile(PROFILES.get(choice.getSelectionIndex()))));
  }

  @Override
  public void show(ProjectFolder folder) {
    cpu = SettingsFile.ownCpu(folder.settings());
    choice.select(PROFILES.indexOf(cpu.getProfile()));
  }
}
