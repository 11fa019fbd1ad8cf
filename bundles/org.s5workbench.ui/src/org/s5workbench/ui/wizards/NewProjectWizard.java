package org.s5workbench.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.ui.OpenProjectJob;

/** Makes a project with an empty OB 1. */
public final class NewProjectWizard extends S5Wizard {
  private ProjectLocation location;
  private Choice<CpuProfile> cpu;
  private Choice<Mnemonics> mnemonics;

  public NewProjectWizard() {
    super("New S5 Project");
  }

  @Override
  public void addPages() {
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    Path folder = location.folder();
    CpuProfile profile = cpu.get();
    Mnemonics language = mnemonics.get();
    boolean made =
        run("Creating the project", progress -> ProjectFolder.create(folder, profile, language))
            .isPresent();
    if (made) {
      new OpenProjectJob(window(), folder, null).schedule();
    }
    return made;
  }

  private final class Page extends FormPage {
    Page() {
      super("S5 Project", "Create a project with an empty OB 1.");
    }

    @Override
    void createFields(Form form) {
      location = new ProjectLocation(form);
      form.separator();
      cpu = form.choice("&CPU:", List.of(CpuProfile.values()), CpuProfile::title);
      cpu.set(CpuProfile.USUAL);
      mnemonics = form.mnemonics();
    }

    @Override
    Control firstField() {
      return location.nameField();
    }

    @Override
    Optional<Objection> check() {
      return location
          .check()
          .or(
              () ->
                  ProjectFolder.isProject(location.folder())
                      ? Objection.error(
                          location.folder() + " is a project already; choose another name.")
                      : Optional.empty());
    }
  }
}
