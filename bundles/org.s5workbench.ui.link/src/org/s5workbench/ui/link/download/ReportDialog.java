package org.s5workbench.ui.link.download;

import java.util.Map;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.analysis.Column;

/** Tells what became of each block, the failed one first. */
final class ReportDialog extends MessageDialog {
  private static final int WIDTH = 620;
  private static final int HEIGHT = 180;

  private final Report report;

  ReportDialog(Shell shell, Report report) {
    super(
        shell,
        Downloading.TITLE,
        null,
        report.summary(),
        report.isBad() ? ERROR : report.isFlawless() ? INFORMATION : WARNING,
        0,
        IDialogConstants.OK_LABEL);
    this.report = report;
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    var table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(table);
    table.setHeaderVisible(true);
    Column.text("Block", 14).addTo(table);
    Column.text("Result", 60).addTo(table);
    report.result().outcomes().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(
            result -> {
              var row = new TableItem(table, SWT.NONE);
              row.setText(
                  new String[] {result.getKey().toString(), report.textOf(result.getKey())});
              row.setImage(
                  new Image[] {
                    S5Icon.of(result.getKey().type()).image(),
                    report.iconOf(result.getKey()).image()
                  });
            });
    return table;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
