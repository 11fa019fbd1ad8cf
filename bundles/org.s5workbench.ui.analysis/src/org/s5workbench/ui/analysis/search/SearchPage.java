package org.s5workbench.ui.analysis.search;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.DialogPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.search.ui.ISearchPage;
import org.eclipse.search.ui.ISearchPageContainer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.Background;
import org.s5workbench.ui.analysis.Pointer;
import org.s5workbench.ui.analysis.references.Hit;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** The S5 page of the Search dialog. */
public final class SearchPage extends DialogPage implements ISearchPage {
  static final String ID = "org.s5workbench.ui.analysis.searchPage";

  private final List<IProject> projects = S5Projects.all();
  private final Map<Limit, Button> limits = new EnumMap<>(Limit.class);
  private ISearchPageContainer container;
  private Text operand;
  private Combo project;
  private Label meaning;
  private Background background;

  @Override
  public void setContainer(ISearchPageContainer newContainer) {
    container = newContainer;
  }

  @Override
  public void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
    new Label(page, SWT.NONE).setText("&Operand, block or symbol:");
    operand = new Text(page, SWT.BORDER);
    wide.applyTo(operand);
    meaning = new Label(page, SWT.WRAP);
    wide.copy()
        .hint(400, 2 * new PixelConverter(page).convertHeightInCharsToPixels(1))
        .applyTo(meaning);
    new Label(page, SWT.NONE).setText("&Project:");
    project = new Combo(page, SWT.READ_ONLY);
    wide.applyTo(project);
    projects.forEach(one -> project.add(one.getName()));
    var group = new Group(page, SWT.NONE);
    group.setText("Limit to");
    GridLayoutFactory.swtDefaults().numColumns(Limit.values().length).applyTo(group);
    wide.applyTo(group);
    for (Limit limit : Limit.values()) {
      var button = new Button(group, SWT.RADIO);
      button.setText(limit.label());
      button.setSelection(limit == Limit.ALL);
      limits.put(limit, button);
    }
    background = new Background(page, this::refuse);
    operand.addListener(SWT.Modify, event -> check());
    project.addListener(SWT.Selection, event -> check());
    setControl(page);
    propose(new Background(page, this::refuse));
  }

  private void propose(Background proposing) {
    IWorkbenchPart part =
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getPartService().getActivePart();
    Optional<Pointer> pointer = Optional.ofNullable(part).flatMap(Pointer::of);
    project.select(pointer.map(at -> projects.indexOf(at.project())).orElse(0));
    pointer.ifPresent(
        at ->
            proposing.run(
                at.resolver(),
                found -> {
                  if (operand.getText().isEmpty()) {
                    operand.setText(found.addressText());
                    operand.selectAll();
                  }
                }));
  }

  /** Says what the text stands for. A search for faulty text says the same in the Search view. */
  private void check() {
    String text = operand.getText();
    boolean complete = !text.isBlank() && !projects.isEmpty();
    container.setPerformActionEnabled(complete);
    if (!complete) {
      background.cancel();
      refuse(projects.isEmpty() ? "No S5 project is open." : "As in FW 10, FB 10 or DB 10 DW 3.");
      return;
    }
    IProject chosen = projects.get(project.getSelectionIndex());
    background.run(monitor -> describe(Analyses.of(chosen, monitor), text), meaning::setText);
  }

  private static String describe(Analysis analysis, String text) throws ProjectException {
    try {
      return Hit.title(analysis, analysis.parse(text));
    } catch (NotationException e) {
      throw new ProjectException(ProblemsDialog.sentence(e.getMessage()), e);
    }
  }

  private void refuse(String why) {
    meaning.setText(why);
    container.setPerformActionEnabled(false);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      operand.setFocus();
      check();
    }
  }

  @Override
  public boolean performAction() {
    Limit limit =
        limits.keySet().stream()
            .filter(one -> limits.get(one).getSelection())
            .findFirst()
            .orElseThrow();
    NewSearchUI.runQueryInBackground(
        new ReferenceQuery(projects.get(project.getSelectionIndex()), operand.getText(), limit));
    return true;
  }
}
