package org.s5workbench.ui.diagram.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.diagram.edit.Field;
import org.s5workbench.diagram.edit.Variant;
import org.s5workbench.ui.FocusFrame;

/** Asks for the kind and the operands of an edit, and stays open until the edit is accepted. */
public final class EditDialog extends Dialog {
  private static final int WIDTH = 420;
  private static final int MOST_ROWS = 10;
  private static final String HINT = "An address, or a hyphen and a symbol. Ctrl+Space proposes.";

  private final String title;
  private final EditRunner editing;
  private final List<Variant> variants;
  private final Point near;
  private final List<Text> texts = new ArrayList<>();

  /** What was typed, by the field's label. It is kept when another kind is chosen. */
  private final Map<String, String> typed = new HashMap<>();

  private Variant variant;
  private ScrolledComposite scroller;
  private Label message;

  /**
   * @param near on the display
   */
  public EditDialog(
      Shell parent, Point near, String title, EditRunner editing, List<Variant> variants) {
    super(parent);
    this.near = near;
    this.title = title;
    this.editing = editing;
    this.variants = variants;
    setBlockOnOpen(false);
  }

  @Override
  protected Point getInitialLocation(Point size) {
    return near;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    var area = (Composite) super.createDialogArea(parent);
    if (!variants.get(0).name().isEmpty()) {
      var kinds = new Combo(area, SWT.READ_ONLY);
      FocusFrame.around(kinds);
      kinds.setItems(variants.stream().map(Variant::name).toArray(String[]::new));
      kinds.select(0);
      kinds.addListener(
          SWT.Selection,
          event -> {
            choose(variants.get(kinds.getSelectionIndex()));
            refit();
          });
      GridDataFactory.fillDefaults().applyTo(kinds);
    }
    boolean tall = variants.stream().anyMatch(it -> it.fields().size() > MOST_ROWS);
    scroller = new ScrolledComposite(area, tall ? SWT.V_SCROLL : SWT.NONE);
    scroller.setExpandHorizontal(true);
    scroller.setShowFocusedControl(true);
    message = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(message);
    choose(variants.get(0));
    return area;
  }

  @Override
  public void create() {
    super.create();
    texts.stream().findFirst().ifPresent(Text::setFocus);
  }

  private void choose(Variant chosen) {

    variant = chosen;
    texts.clear();
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    var rows = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 6).applyTo(rows);
    for (Field field : chosen.fields()) {
      new Label(rows, SWT.NONE).setText(field.label() + ":");
      var text = new Text(rows, SWT.BORDER);
      text.setText(typed.getOrDefault(field.label(), field.initial()));
      text.selectAll();
      text.addListener(SWT.Modify, event -> typed.put(field.label(), text.getText()));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      if (field.isOperand()) {
        new OperandProposals(editing.sheet(), editing.pick().line(), field).installOn(text);
      }
      texts.add(text);
    }
    rows.pack();
    scroller.setContent(rows);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(WIDTH, rows.getSize().y * MOST_ROWS / Math.max(MOST_ROWS, texts.size()))
        .applyTo(scroller);
    message.setForeground(message.getParent().getForeground());
    message.setText(chosen.fields().stream().anyMatch(Field::isOperand) ? HINT : "");
  }

  private void refit() {
    getShell().layout(true, true);
    getShell().setSize(getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true));
    constrainShellSize();
  }

  @Override
  protected void okPressed() {
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    editing.perform(
        variant,
        texts.stream().map(Text::getText).toList(),
        () -> !message.isDisposed(),
        this::answered);
  }

  private void answered(Optional<String> refusal) {
    if (refusal.isEmpty()) {
      close();
    } else {
      message.setForeground(JFaceColors.getErrorText(message.getDisplay()));
      message.setText(refusal.get().replace("&", "&&"));
      getButton(IDialogConstants.OK_ID).setEnabled(true);
      refit();
    }
  }
}
