package org.s5workbench.ui.forms.project;

import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.ui.CodePages;
import org.s5workbench.ui.FocusFrame;

/** The two settings that the files are converted for. */
final class SpellingSection implements SettingsSection {
  private final Label mnemonics;
  private final Button convert;
  private final Label codePage;
  private ProjectFolder folder;

  SpellingSection(Composite parent, FormToolkit toolkit, Supplier<IProject> project) {
    Composite client =
        SettingsSection.create(
            parent,
            toolkit,
            "Mnemonics and Code Page",
            "A change converts all files, after a preview.");
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .margins(FocusFrame.WIDTH, 4)
        .spacing(10, 6)
        .applyTo(client);
    mnemonics = value(client, toolkit, "Mnemonics:");
    convert =
        button(
            client,
            toolkit,
            "Convert to English…",
            () ->
                ConversionWizard.mnemonics(project.get(), folder.mnemonics().other())
                    .open(client.getShell()));
    codePage = value(client, toolkit, "Code page:");
    button(
        client,
        toolkit,
        "Change…",
        () ->
            ConversionWizard.codePage(project.get(), folder.settings().getCodePage())
                .open(client.getShell()));
  }

  private static Label value(Composite client, FormToolkit toolkit, String label) {
    toolkit.createLabel(client, label);
    Label value = toolkit.createLabel(client, "");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(value);
    return value;
  }

  private static Button button(Composite client, FormToolkit toolkit, String label, Runnable work) {
    Button button = toolkit.createButton(client, label, SWT.PUSH);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  @Override
  public void show(ProjectFolder shown) {
    folder = shown;
    mnemonics.setText(folder.mnemonics().title());
    convert.setText("Convert to " + folder.mnemonics().other().title() + "…");
    codePage.setText(CodePages.label(folder.settings().getCodePage()));
    convert.requestLayout();
  }
}
