package org.s5workbench.ui.forms.project;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.editing.ModelChange;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.model.SettingsText;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.forms.grid.ProjectPage;

/** A form of s5project.ini: some sections, and below them what does not fit the settings. */
final class SettingsPage extends ProjectPage {

  private final List<BiFunction<Composite, SettingsPage, SettingsSection>> makers;
  private List<SettingsSection> sections;
  private CheckSection check;
  private Composite content;
  private ProjectFolder folder;
  private SettingsText model;

  SettingsPage(
      SourceFormEditor editor,
      String title,
      List<BiFunction<Composite, SettingsPage, SettingsSection>> makers) {
    super(editor, title.toLowerCase(Locale.ROOT), title);
    this.makers = makers;
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    createHeading(S5Icon.PROJECT.image());
    content = body;
    GridLayoutFactory.swtDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(8, 8)
        .spacing(14, 8)
        .applyTo(body);
    sections = makers.stream().map(maker -> maker.apply(body, this)).toList();
    check = new CheckSection(body, this);
  }

  @Override
  public void setFocus() {
    if (content == null || !content.setFocus()) {
      super.setFocus();
    }
  }

  @Override
  protected void refresh() {
    try {
      // The check runs in the background, so it gets settings that the form does not change.
      check.start(ProjectFolder.open(root(), text()));
      clearFault();
      content.setEnabled(true);
      if (model == null || !model.text().equals(text())) {
        folder = ProjectFolder.open(root(), text());
        model = new SettingsText(text(), folder.settings());
        form().setText("Project " + folder.settings().getName().replace("&", "&&"));
        sections.forEach(section -> section.show(folder));
      }
    } catch (ProjectException e) {
      model = null;
      content.setEnabled(false);
      Problem problem = e.problem();
      boolean inThisFile = problem.file().endsWith(SettingsFile.NAME);
      showFault(inThisFile ? problem.line() : 0, inThisFile ? problem.message() : e.getMessage());
    }
  }

  /** Runs a change of the settings that the sections show, as a command. */
  void change(Runnable change) {
    try {
      getEditor().execute(new ModelChange(model, change));
      refresh();
    } catch (NotationException e) {
      sections.forEach(section -> section.show(folder));
      showFault(0, e.getMessage());
    }
  }

  FormToolkit toolkit() {
    return getManagedForm().getToolkit();
  }
}
