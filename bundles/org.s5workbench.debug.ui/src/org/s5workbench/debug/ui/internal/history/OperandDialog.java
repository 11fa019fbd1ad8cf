package org.s5workbench.debug.ui.internal.history;

import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;

/** Asks for an operand or symbol of a project, and checks it as it is typed. */
public class OperandDialog extends StatusDialog {
  private final OperandSelection choice;
  private final Optional<Program> program;
  private Text field;
  private Optional<Variable> variable = Optional.empty();

  public OperandDialog(Shell shell, String title, OperandSelection choice) {
    super(shell);
    this.choice = choice;
    program = S5Projects.lastProgram(choice.project());
    setTitle(title + " in " + choice.project().getName());
    setHelpAvailable(false);
    setStatusLineAboveButtons(true);
  }

  /** Empty if it is cancelled. */
  public Optional<Variable> ask() {
    return open() == OK ? variable : Optional.empty();
  }

  @Override
  protected Composite createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    new Label(area, SWT.NONE).setText("&Operand:");
    field = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(field);
    field.setMessage("An operand or a symbol; data with its block, as in DB 10 DW 3");
    program.flatMap(it -> choice.variable().map(Notation.of(it)::format)).ifPresent(field::setText);
    field.selectAll();
    field.addModifyListener(event -> check());
    return area;
  }

  @Override
  public void create() {
    super.create();
    check();
  }

  private void check() {
    variable = Optional.empty();
    IStatus status = new Status(IStatus.OK, S5Debug.ID, "");
    try {
      if (program.isEmpty()) {
        status = Status.error("The project has not been built yet.");
      } else if (!field.getText().isBlank()) {
        variable = Optional.of(parse(program.get(), field.getText()));
      }
    } catch (NotationException e) {
      status = Status.error(S5Debug.sentence(e.getMessage()));
    }
    updateStatus(status);
    getButton(OK).setEnabled(variable.isPresent());
  }

  private static Variable parse(Program program, String text) throws NotationException {
    Variable named = Notation.of(program).variable(text);
    try {
      Rack.of(program.cpu()).cpu(0).observe(named, access -> {});
    } catch (SimulationException e) {
      throw new NotationException(e.getMessage());
    }
    return named;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
