package org.s5workbench.ui.forms.project;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.forms.grid.GridActions;

/** A part of the settings form. It changes the model, and the page writes that into the text. */
interface SettingsSection {
  /** Shows settings that were just read; the section may keep and change them. */
  void show(ProjectFolder folder);

  /** A titled section with a sentence of help; the result takes its controls. */
  static Composite create(Composite parent, FormToolkit toolkit, String title, String description) {
    Section section =
        toolkit.createSection(
            parent,
            ExpandableComposite.TITLE_BAR | (description.isEmpty() ? 0 : Section.DESCRIPTION));
    section.setText(title);
    section.setDescription(description);
    GridDataFactory.fillDefaults().grab(true, false).hint(340, SWT.DEFAULT).applyTo(section);
    Composite client = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().margins(FocusFrame.WIDTH, 4).applyTo(client);
    section.setClient(client);
    return client;
  }

  /** A column of buttons that stand for actions. */
  static void buttons(Composite parent, FormToolkit toolkit, IAction... actions) {
    Composite column = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .spacing(0, 3)
        .applyTo(column);
    GridDataFactory.fillDefaults().applyTo(column);
    GridActions.buttons(column, actions);
  }
}
