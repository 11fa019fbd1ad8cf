package org.s5workbench.ui.forms.project;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.model.Project;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.forms.grid.ProjectPage;

/** A form of s5project.ini: some sections, and below them what does not fit the settings. */
final class SettingsPage extends ProjectPage {
  private static final Pattern PLACE =
      Pattern.compile(
          ".*?" + Pattern.quote(SettingsFile.NAME) + "(?::(\\d+))?: (.*)", Pattern.DOTALL);

  /** Makes the sections of a page. */
  interface Sections {
    List<SettingsSection> create(Composite body, IManagedForm form);
  }

  private final Sections maker;
  private List<SettingsSection> sections;
  private CheckSection check;
  private Composite content;
  private String shownText;
  private Project shown;
  private boolean writing;

  SettingsPage(SourceFormEditor editor, String title, Sections maker) {
    super(editor, title.toLowerCase(Locale.ROOT), title);
    this.maker = maker;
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
    sections = maker.create(body, getManagedForm());
    check = new CheckSection(body, getManagedForm(), getEditor().getSite(), this::project);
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
      ProjectFolder folder = ProjectFolder.open(root(), text());
      clearFault();
      content.setEnabled(true);
      // The check runs in the background, so it gets settings that the form does not change.
      check.start(ProjectFolder.open(root(), text()));
      if (!text().equals(shownText)) {
        shownText = text();
        shown = folder.settings();
        shown.eAdapters().add(new Writer(folder));
        form().setText("Project " + shown.getName().replace("&", "&&"));
        sections.forEach(section -> section.show(folder));
      }
    } catch (ProjectException e) {
      shownText = null;
      content.setEnabled(false);
      Matcher place = PLACE.matcher(e.getMessage());
      boolean located = place.matches();
      showFault(
          located && place.group(1) != null ? Integer.parseInt(place.group(1)) : 0,
          located ? place.group(2) : e.getMessage());
    }
  }

  /** Puts each change of the model into the text. */
  private final class Writer extends EContentAdapter {
    private final ProjectFolder folder;

    Writer(ProjectFolder folder) {
      this.folder = folder;
    }

    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      if (!change.isTouch() && folder.settings() == shown && !writing) {
        writing = true;
        try {
          shownText = getEditor().edit(SettingsFile.edit(text(), shown)) ? text() : null;
          sections.forEach(section -> section.show(folder));
        } catch (ProjectException e) {
          refresh();
        } finally {
          writing = false;
        }
      }
    }
  }
}
