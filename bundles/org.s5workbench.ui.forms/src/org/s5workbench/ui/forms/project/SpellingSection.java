package org.s5workbench.ui.forms.project;

import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.ui.CodePages;

/** The two settings that the files are converted for. */
final class SpellingSection implements SettingsSection {
  private final Label mnemonics;
  private final Button convert;
  private final Label codePage;
  private ProjectFolder folder;

  SpellingSection(Composite parent, SettingsPage page) {
    FormToolkit toolkit = page.toolkit();
    Composite client =
        SettingsSection.create(
            parent,
            toolkit,
            3,
            "Mnemonics and Code Page",
            "A change converts all files, after a preview.");

    mnemonics = value(client, toolkit, "Mnemonics:");
    convert =
        button(
            client,
            toolkit,
            "Convert to English…",
            () -> ConversionWizard.mnemonics(page.project(), folder.mnemonics().other()));
    codePage = value(client, toolkit, "Code page:");
    button(
        client,
        toolkit,
        "Change…",
        () -> ConversionWizard.codePage(page.project(), folder.settings().getCodePage()));
  }

  private static Label value(Composite client, FormToolkit toolkit, String label) {
    toolkit.createLabel(client, label);
    Label value = toolkit.createLabel(client, "");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(value);
    return value;
  }

  private static Button button(
      Composite client, FormToolkit toolkit, String label, Supplier<ConversionWizard> wizard) {
    Button button = toolkit.createButton(client, label, SWT.PUSH);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> wizard.get().open(client.getShell()));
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
