package org.s5workbench.ui.forms.parameters;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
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

/** The check box, drop-down list or text field that suits a parameter, bound to the model. */
final class ValueControl {
  private static final int NUMBER_WIDTH = 90;
  private static final int TEXT_WIDTH = 220;

  private final ParameterInfo parameter;
  private final FieldSite site;
  private final Control control;
  private Binding binding;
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

  void showModel() {
    binding.updateModelToTarget();
  }

  /** A text stays as it is typed, even if it is refused; a choice that is refused jumps back. */
  void refresh(boolean refusedNow) {
    boolean givenUp = refused && !refusedNow;
    refused = refusedNow;
    if (control instanceof Text ? givenUp && !isTyped() : refusedNow) {
      showModel();
    }
  }

  private boolean isTyped() {
    return site.block().isTyping(parameter);
  }

  private Button checkBox(Composite parent) {
    Button box = site.toolkit().createButton(parent, "", SWT.CHECK);

    bind(
        WidgetProperties.buttonSelection().observe(box),
        Boolean.class::cast,
        on -> site.block().enter(parameter, parameter.format(on)));
    return box;
  }

  private Combo list(Composite parent) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    site.toolkit().adapt(combo, true, false);
    combo.setItems(parameter.choices().stream().map(parameter::format).toArray(String[]::new));
    combo.addListener(SWT.MouseVerticalWheel, this::scrollPage);
    Function<Object, String> item =
        value -> {
          String text = parameter.format(value);
          // A faulty block may hold a value that is none of the choices.
          if (combo.indexOf(text) < 0) {
            combo.add(text);
          }
          return text;
        };
    bind(
        WidgetProperties.comboSelection().observe(combo),
        item,
        text -> site.block().enter(parameter, text));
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
    bind(
        WidgetProperties.text(SWT.Modify).observe(text),
        parameter::format,
        typed -> site.block().type(parameter, typed));
    text.addListener(SWT.FocusOut, event -> endTyping());
    text.addListener(SWT.DefaultSelection, event -> endTyping());
    return text;
  }

  private void endTyping() {
    if (isTyped()) {
      site.block().endTyping();
      if (!refused) {
        showModel();
      }
    }
  }

  private <T> void bind(IObservableValue<T> shown, Function<Object, T> show, Consumer<T> enter) {
    var intoText =
        new UpdateValueStrategy<T, Object>() {
          @Override
          public Object convert(T entered) {
            return entered;
          }

          @Override
          protected IStatus doSet(IObservableValue<? super Object> model, Object ignored) {
            enter.accept(shown.getValue());
            return Status.OK_STATUS;
          }
        };
    var fromModel = UpdateValueStrategy.create(IConverter.create(show));
    binding =
        site.bindings()
            .bindValue(shown, site.block().observe(parameter.attribute()), intoText, fromModel);
  }
}
