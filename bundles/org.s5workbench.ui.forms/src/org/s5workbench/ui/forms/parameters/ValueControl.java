package org.s5workbench.ui.forms.parameters;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.s5workbench.parameters.ParameterInfo;

/** The check box, drop-down list or text field that suits a parameter. */
final class ValueControl {
  private static final int NUMBER_WIDTH = 90;
  private static final int TEXT_WIDTH = 220;

  private final ParameterInfo parameter;
  private final FieldSite site;
  private final Control control;
  private boolean showing;
  private boolean refused;

  ValueControl(Composite parent, ParameterInfo parameter, FieldSite site) {
    this.parameter = parameter;
    this.site = site;
    if (parameter.defaultValue() instanceof Boolean) {
      control = checkBox(parent);
    } else {
      control = parameter.choices().isEmpty() ? text(parent) : list(parent);
    }
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = parameter.label()));
  }

  Control control() {
    return control;
  }

  /** What is typed next replaces the value. */
  void selectAll() {
    if (control instanceof Text text) {
      text.selectAll();
    }
  }

  /** Shows the value that the block has. */
  void showValue() {
    Object value = site.block().draft().value(parameter.attribute());
    String words = parameter.format(value);
    showing = true;
    if (control instanceof Button box) {
      box.setSelection((Boolean) value);
    } else if (control instanceof Combo combo && !combo.getText().equals(words)) {
      // A faulty block may hold a value that is none of the choices.
      if (combo.indexOf(words) < 0) {
        combo.add(words);
      }
      combo.select(combo.indexOf(words));
    } else if (control instanceof Text text && !text.getText().equals(words)) {
      text.setText(words);
    }
    showing = false;
  }

  /** A text stays as it is typed, even if it is refused; a choice that is refused jumps back. */
  void refresh(boolean refusedNow) {
    refused = refusedNow;
    if (!(control instanceof Text) || !refused && !isTyped()) {
      showValue();
    }
  }

  private boolean isTyped() {
    return site.block().isTyping(parameter);
  }

  private Button checkBox(Composite parent) {
    Button box = site.toolkit().createButton(parent, "", SWT.CHECK);

    box.addListener(
        SWT.Selection,
        event -> site.block().enter(parameter, parameter.format(box.getSelection())));
    return box;
  }

  private Combo list(Composite parent) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    site.toolkit().adapt(combo, true, false);
    combo.setItems(parameter.choices().stream().map(parameter::format).toArray(String[]::new));
    combo.addListener(SWT.MouseVerticalWheel, this::scrollPage);
    combo.addListener(SWT.Selection, event -> site.block().enter(parameter, combo.getText()));
    return combo;
  }

  /** The wheel must not change a parameter that happens to pass under the pointer. */
  private void scrollPage(Event wheel) {
    wheel.doit = false;
    ScrolledForm form = site.form().getForm();
    Point origin = form.getOrigin();
    form.setOrigin(origin.x, origin.y - wheel.count * form.getVerticalBar().getIncrement());
  }

  private Text text(Composite parent) {
    Text text = site.toolkit().createText(parent, "", SWT.SINGLE | SWT.BORDER);
    EAttribute attribute = parameter.attribute();
    boolean wide = attribute.isMany() || parameter.defaultValue() instanceof String;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(wide, false)
        .hint(parameter.ranges().isEmpty() ? TEXT_WIDTH : NUMBER_WIDTH, SWT.DEFAULT)
        .applyTo(text);
    if (attribute.isMany()) {
      text.setMessage("none; ranges are written as 0-3, 8, 12-15");
    } else if (parameter.defaultValue() == null) {
      text.setMessage("not set");
    }
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            site.block().type(parameter, text.getText());
          }
        });
    text.addListener(SWT.FocusOut, event -> endTyping());
    text.addListener(SWT.DefaultSelection, event -> endTyping());
    return text;
  }

  private void endTyping() {
    if (isTyped()) {
      site.block().endTyping();
      refresh(refused);
    }
  }
}
