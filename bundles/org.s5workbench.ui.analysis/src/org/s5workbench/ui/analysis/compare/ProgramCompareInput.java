package org.s5workbench.ui.analysis.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.DiffTreeViewer;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.OpenEvent;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.s5workbench.step5.Message;
import org.s5workbench.ui.analysis.AnalysisIcon;

/** Shows a finished comparison in the compare editor. */
final class ProgramCompareInput extends CompareEditorInput {
  private final Differences sides;
  private final IWorkbenchPage page;

  ProgramCompareInput(Differences sides, IWorkbenchPage page) {
    super(new CompareConfiguration());
    this.sides = sides;
    this.page = page;
    setTitle(names());
    getCompareConfiguration().setLeftEditable(false);
    getCompareConfiguration().setRightEditable(false);
  }

  private String names() {
    return sides.left().title() + " \u2194 " + sides.right().title();
  }

  @Override
  public Control createContents(Composite parent) {
    var frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(frame);
    new ComparisonAge(frame, sides, () -> setTitle("Out of date: " + names()), this::compareAgain);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(super.createContents(frame));
    return frame;
  }

  private void compareAgain(Path left, Path right) {
    // The link that asks for this goes with the editor.
    Display.getCurrent()
        .asyncExec(
            () -> {
              Optional.ofNullable(page.findEditor(this))
                  .ifPresent(editor -> page.closeEditor(editor, false));
              CompareHandler.compare(page.getWorkbenchWindow(), left, right);
            });
  }

  @Override
  protected Object prepareInput(IProgressMonitor monitor) {
    var root = new DiffNode(Differencer.CHANGE);
    sides.blocks().forEach(difference -> new BlockNode(root, difference, sides));
    return root;
  }

  @Override
  public Viewer createDiffViewer(Composite parent) {
    var viewer =
        new DiffTreeViewer(parent, getCompareConfiguration()) {
          @Override
          public String getTitle() {
            return "Differences in " + Message.count(sides.blocks().size(), "block");
          }

          @Override
          protected void fireSelectionChanged(SelectionChangedEvent event) {
            super.fireSelectionChanged(event);
            if (!event.getSelection().isEmpty()) {
              fireOpen(new OpenEvent(this, event.getSelection()));
            }
          }
        };
    viewer.getControl().setData(CompareUI.COMPARE_VIEWER_TITLE, viewer.getTitle());
    // The blocks come sorted by type and number.
    viewer.setComparator(null);
    return viewer;
  }

  @Override
  public Viewer findStructureViewer(Viewer old, ICompareInput input, Composite parent) {
    return null;
  }

  @Override
  public Viewer findContentViewer(Viewer old, ICompareInput input, Composite parent) {
    return old instanceof StatementViewer ? old : new StatementViewer(parent, sides, page);
  }

  @Override
  public Image getTitleImage() {
    return AnalysisIcon.COMPARE.image();
  }

  @Override
  public String getToolTipText() {
    return sides.left().origin() + " \u2194 " + sides.right().origin();
  }
}
