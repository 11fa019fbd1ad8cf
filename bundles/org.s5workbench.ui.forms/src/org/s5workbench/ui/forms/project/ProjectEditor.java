package org.s5workbench.ui.forms.project;

import java.util.List;
import org.s5workbench.ui.forms.SourceFormEditor;

/** The editor of a project's settings. */
public final class ProjectEditor extends SourceFormEditor {
  public ProjectEditor() {
    super(TEXT_EDITOR);
  }

  @Override
  protected List<SettingsPage> createFormPages() {
    return List.of(
        new SettingsPage(this, "Program", List.of(CpuSection::new, SpellingSection::new)),
        new SettingsPage(this, "Rack", List.of(RackSection::new, ModuleSection::new)),
        new SettingsPage(this, "Warnings", List.of(WarningSection::new)));
  }
}
