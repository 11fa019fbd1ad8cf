package org.s5workbench.ui.analysis.compare;

import java.util.List;
import org.eclipse.compare.CompareUI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.s5workbench.analysis.comparison.BlockDifference;

/** A finished comparison of two programs, wherever they came from. */
public record Differences(Side left, Side right, List<BlockDifference> blocks) {
  /**
   * @param title for the editor's tab
   * @param name tells it from the other side
   * @param origin in full
   */
  public record Side(String title, String name, String origin) {}

  /** Opens the compare editor, or says that there is no difference. */
  public void show(IWorkbenchWindow window, String dialogTitle) {
    if (blocks.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          dialogTitle,
          "%s and %s have the same machine code.".formatted(left.name(), right.name()));
    } else {
      CompareUI.openCompareEditorOnPage(
          new ProgramCompareInput(this, window.getActivePage()), window.getActivePage());
    }
  }
}
