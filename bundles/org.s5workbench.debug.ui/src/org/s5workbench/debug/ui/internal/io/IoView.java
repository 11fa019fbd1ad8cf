package org.s5workbench.debug.ui.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.inspect.IoSnapshot;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.source.IoPoints;
import org.s5workbench.debug.ui.internal.PollingView;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.notation.Notation;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/** The inputs and outputs of the simulator, live. */
public final class IoView extends PollingView<IoSnapshot> {
  public static final String ID = "org.s5workbench.debug.ui.io";

  private final List<Operand> addedInputs = new ArrayList<>();
  private final List<Operand> addedOutputs = new ArrayList<>();
  private StatusBanner banner;
  private Text filter;
  private TerminalTable inputs;
  private TerminalTable outputs;
  private RackActions actions;

  @Override
  protected void createPanel(Composite panel) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 3).spacing(6, 3).applyTo(panel);
    banner = new StatusBanner(panel, getSite().getPage());
    filter = new Text(panel, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Operand, symbol or comment");
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(filter);
    banner.createMessageLine(panel);
    var sides = new SashForm(panel, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(sides);
    sides.addListener(
        SWT.Resize,
        event ->
            sides.setOrientation(
                sides.getSize().x < sides.getSize().y ? SWT.VERTICAL : SWT.HORIZONTAL));
    inputs = new TerminalTable(sides, true);
    outputs = new TerminalTable(sides, false);
    for (TerminalTable table : List.of(inputs, outputs)) {
      TerminalControls.install(table, getSite());
      filter.addModifyListener(event -> table.filter(filter.getText()));
    }
    filter.addListener(SWT.KeyDown, this::leaveFilter);
    actions = new RackActions(getViewSite(), panel, this::askForTerminal);
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.FIND.getId(), new SimpleAction("Filter", filter::setFocus));
  }

  private void leaveFilter(Event key) {
    if (key.keyCode == SWT.ARROW_DOWN || key.character == SWT.CR) {
      key.doit = false;
      if (!inputs.focus()) {
        outputs.focus();
      }
    }
  }

  /** For addresses that the program works out, as it does for analog channels. */
  private void askForTerminal() {
    Notation notation = cpu().map().notation();
    var dialog =
        new InputDialog(
            getSite().getShell(),
            "Add Terminal",
            "An input, an output or a peripheral address, such as PW 128:",
            "",
            text -> add(text, notation, new ArrayList<>(), new ArrayList<>()));
    if (dialog.open() == InputDialog.OK) {
      List<Operand> in = new ArrayList<>();
      List<Operand> out = new ArrayList<>();
      add(dialog.getValue(), notation, in, out);
      addedInputs.addAll(in);
      addedOutputs.addAll(out);
      filter.setText("");
      in.forEach(inputs::revealWhenListed);
      out.forEach(outputs::revealWhenListed);
    }
  }

  /** Null, or why the text is refused. */
  private static String add(String text, Notation notation, List<Operand> in, List<Operand> out) {
    try {
      Operand operand = notation.operand(text);
      boolean both = IoPoints.isPeriphery(operand.area());
      boolean input = (both || IoPoints.isInputImage(operand.area())) && in.add(operand);
      boolean output = (both || IoPoints.isOutputImage(operand.area())) && out.add(operand);
      return input || output ? null : text.strip() + " is no terminal.";
    } catch (NotationException e) {
      return text.isBlank() ? "" : S5Debug.sentence(e.getMessage());
    }
  }

  @Override
  protected void showCpu(S5Thread cpu) {
    inputs.setCpu(cpu);
    outputs.setCpu(cpu);
    actions.setCpu(cpu);
  }

  @Override
  public RackQueue.Request<IoSnapshot> reader(S5Thread cpu) {
    IoPoints points = cpu.map().io().plus(addedInputs, addedOutputs);
    return rack -> IoSnapshot.read(rack, cpu.index(), points);
  }

  @Override
  public void show(IoSnapshot snapshot) {
    banner.show(cpu(), snapshot);
    inputs.show(snapshot);
    outputs.show(snapshot);
    actions.show(snapshot);
  }

  public Table inputTable() {
    return inputs.viewer().getTable();
  }

  public Table outputTable() {
    return outputs.viewer().getTable();
  }

  public Text filterField() {
    return filter;
  }

  @Override
  public void setFocus() {
    if (cpu() == null || !inputTable().setFocus()) {
      super.setFocus();
    }
  }
}
