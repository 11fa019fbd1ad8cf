package org.s5workbench.ui.links;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks how a project's PLC is reached. */
final class LinkDialog extends PlcDialog {
  static final String TITLE = "Link to the PLC";

  private final String project;
  private String link;
  private LinkChooser chooser;

  LinkDialog(Shell shell, String project, String link) {
    super(shell, TITLE, "The workspace remembers the link; the project's files do not change.");
    this.project = project;
    this.link = link;
  }

  String link() {
    return link;
  }

  @Override
  protected void createFields(Composite form) {
    setTitle("Link to the PLC of " + project);
    chooser = new LinkChooser(form, link, this::check);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chooser.control());
  }

  @Override
  protected Optional<String> objection() {
    return chooser.objection();
  }

  @Override
  protected void okPressed() {
    link = chooser.link();
    super.okPressed();
  }
}
