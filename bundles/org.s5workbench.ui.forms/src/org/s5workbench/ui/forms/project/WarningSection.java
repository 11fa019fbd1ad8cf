package org.s5workbench.ui.forms.project;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.ui.FocusFrame;

/** Which checks of the whole program are made. */
final class WarningSection implements SettingsSection {
  private final Map<Warning, Button> boxes = new EnumMap<>(Warning.class);
  private List<String> off;

  WarningSection(Composite parent, FormToolkit toolkit) {
    Composite client =
        SettingsSection.create(
            parent, toolkit, "Warnings", "What to warn of, once the program has no errors.");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(client.getParent());
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .margins(FocusFrame.WIDTH, 4)
        .spacing(24, 4)
        .applyTo(client);
    for (Warning warning : Warning.values()) {
      Button box = toolkit.createButton(client, warning.title(), SWT.CHECK);
      box.addListener(SWT.Selection, event -> turn(warning, box.getSelection()));
      toolkit.createLabel(client, warning.id());
      boxes.put(warning, box);
    }
  }

  private void turn(Warning warning, boolean on) {
    if (on) {
      off.removeAll(off.stream().filter(warning.id()::equalsIgnoreCase).toList());
    } else {
      off.add(warning.id());
    }
  }

  @Override
  public void show(ProjectFolder folder) {
    off = folder.settings().getWarningsOff();
    boxes.forEach(
        (warning, box) -> box.setSelection(off.stream().noneMatch(warning.id()::equalsIgnoreCase)));
  }
}
