package org.s5workbench.ui.forms.project;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.s5workbench.project.Conversion;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.CodePage;
import org.s5workbench.ui.CodePages;
import org.s5workbench.ui.FocusFrame;

/** Asks for the new code page, and whether texts keep their bytes or their characters. */
final class CodePageInput extends UserInputWizardPage {
  private final List<CodePage> others;
  private volatile CodePage chosen;
  private volatile boolean keepBytes = true;

  CodePageInput(CodePage current) {
    super("codePage");
    others = Stream.of(CodePage.values()).filter(page -> page != current).toList();
    chosen = others.get(0);
    setDescription(
        "The code page turns the characters of names, comments and texts into bytes. It is now "
            + CodePages.label(current)
            + ".");
  }

  Conversion plan(Path root, Conversion.Texts texts) throws ProjectException {
    return Conversion.toCodePage(root, chosen, keepBytes, texts);
  }

  @Override
  public void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(page);
    new Label(page, SWT.NONE).setText("&New code page:");
    var pages = new Combo(page, SWT.READ_ONLY);
    others.forEach(other -> pages.add(CodePages.label(other)));
    pages.select(0);
    FocusFrame.around(pages);
    pages.addListener(SWT.Selection, event -> chosen = others.get(pages.getSelectionIndex()));
    option(
        page,
        true,
        "Keep the &bytes",
        "For a program that was imported with the wrong code page. Umlauts and other special characters are shown anew; the machine code and the S5D file stay the same.");
    option(
        page,
        false,
        "Keep the &characters",
        "For a program that is to go to a system with the other code page. The listings stay as they are, and each text that gets other bytes is listed first.");
    setControl(page);
  }

  private void option(Composite page, boolean bytes, String label, String explanation) {
    var radio = new Button(page, SWT.RADIO);
    radio.setText(label);
    radio.setSelection(bytes == keepBytes);
    radio.addListener(SWT.Selection, event -> keepBytes = radio.getSelection() == bytes);
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 10).applyTo(radio);
    var help = new Label(page, SWT.WRAP);
    help.setText(explanation);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(24, 0)
        .grab(true, false)
        .hint(420, SWT.DEFAULT)
        .applyTo(help);
  }
}
