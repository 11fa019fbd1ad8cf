package org.s5workbench.debug.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.FocusFrame;

/** Edits when a line breakpoint halts, and checks the entries as they are typed. */
final class BreakpointDialog extends StatusDialog {
  private final S5LineBreakpoint breakpoint;
  private final Optional<ProgramMap> map;
  private Button enabled;
  private Text condition;
  private Text callPath;
  private Spinner firstHit;

  BreakpointDialog(Shell shell, S5LineBreakpoint breakpoint) {
    super(shell);
    this.breakpoint = breakpoint;
    map = S5Projects.lastProgram(breakpoint.file().getProject()).map(ProgramMap::new);
    setTitle("Breakpoint in %s, Line %d".formatted(breakpoint.file().getName(), breakpoint.line()));
    setHelpAvailable(false);
    setStatusLineAboveButtons(true);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    HaltRule rule = breakpoint.rule();
    boolean german = map.filter(it -> it.mnemonics() == Mnemonics.GERMAN).isPresent();
    condition = field(area, "&Condition:", rule.condition());
    hint(
        area,
        (german ? "MW 10 > 100 and not E 1.0" : "FW 10 > 100 and not I 1.0")
            + "\nOperands, symbols, =parameters, RLO and ACCU 1 can be compared.");
    callPath = field(area, "Call &path:", rule.callPath());
    hint(area, "OB 1 > PB 3 segment 2\nThese blocks must be among the callers.");
    new Label(area, SWT.NONE).setText("Halt from &hit:");
    firstHit = new Spinner(area, SWT.BORDER);
    firstHit.setValues(rule.firstHit(), 1, Integer.MAX_VALUE, 0, 1, 10);
    enabled = new Button(area, SWT.CHECK);
    enabled.setText("&Enabled");
    FocusFrame.around(enabled);
    enabled.setSelection(breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(enabled);
    check();
    return area;
  }

  private Text field(Composite area, String label, String value) {
    new Label(area, SWT.NONE).setText(label);
    var text = new Text(area, SWT.BORDER);
    text.setText(value);
    text.addModifyListener(event -> check());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private static void hint(Composite area, String example) {
    new Label(area, SWT.NONE);
    new Label(area, SWT.NONE).setText("Example: " + example);
  }

  private HaltRule rule() {
    return new HaltRule(
        condition.getText().strip(), callPath.getText().strip(), firstHit.getSelection());
  }

  private void check() {
    try {
      if (map.isPresent()) {
        rule().guard(map.get());
      }
      updateStatus(new Status(IStatus.OK, S5Debug.ID, ""));
    } catch (NotationException e) {
      updateStatus(Status.error(S5Debug.sentence(e.getMessage())));
    }
  }

  @Override
  protected void okPressed() {
    try {
      breakpoint.setRule(rule());
      breakpoint.setEnabled(enabled.getSelection());
      super.okPressed();
    } catch (CoreException e) {
      updateStatus(e.getStatus());
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
