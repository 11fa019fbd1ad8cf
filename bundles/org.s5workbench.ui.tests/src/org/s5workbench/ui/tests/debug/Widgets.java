package org.s5workbench.ui.tests.debug;

import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.NotationException;

/** Finds and works the widgets of the workbench and its dialogs. */
final class Widgets {
  private Widgets() {}

  static <T extends Control> Stream<T> visible(Class<T> type) {
    return Stream.of(Display.getCurrent().getShells())
        .flatMap(Widgets::within)
        .filter(Control::isVisible)
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static Stream<Control> within(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Stream.of(parent.getChildren()).flatMap(Widgets::within))
        : Stream.of(control);
  }

  private static Optional<Button> button(String text) {
    return visible(Button.class)
        .filter(it -> it.getText().replace("&", "").equals(text.replace("&", "")) && it.isEnabled())
        .findFirst();
  }

  static void click(String text) {
    await("the button " + text, () -> button(text).isPresent());
    button(text).orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  /** Clicks the button of a dialog that is yet to open, and will block the test meanwhile. */
  static void answer(String text) {
    Display.getCurrent()
        .timerExec(
            50,
            () ->
                button(text)
                    .ifPresentOrElse(
                        it -> it.notifyListeners(SWT.Selection, new Event()), () -> answer(text)));
  }

  /** Closes the dialog whose message begins so. */
  static void closeMessage(String start) {
    Supplier<Optional<Label>> message =
        () -> visible(Label.class).filter(it -> it.getText().startsWith(start)).findFirst();
    await("the message " + start, () -> message.get().isPresent());
    message.get().orElseThrow().getShell().close();
  }

  static Optional<TreeItem> row(String start) {
    return visible(Tree.class)
        .flatMap(tree -> all(tree.getItems()))
        .filter(item -> item.getText().strip().startsWith(start))
        .findFirst();
  }

  private static Stream<TreeItem> all(TreeItem[] items) {
    return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), all(item.getItems())));
  }

  static void open(String start) {
    await("the row " + start, () -> row(start).isPresent());
    TreeItem item = row(start).orElseThrow();
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }

  static void awaitValue(S5Target target, String operand, int value) {
    await(operand + " = " + value, () -> read(target, operand) == value);
  }

  static int read(S5Target target, String operand) {
    try {
      Variable variable = target.map().notation().variable(operand);
      return target.simulation().queue().call(rack -> rack.cpu(0).read(variable));
    } catch (NotationException | SimulationException e) {
      throw new AssertionError(e);
    }
  }
}
