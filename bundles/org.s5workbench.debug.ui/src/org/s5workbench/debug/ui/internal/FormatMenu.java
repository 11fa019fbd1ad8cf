package org.s5workbench.debug.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.inspect.Values;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.model.S5Value;
import org.s5workbench.step5.ConstantFormat;

/** The menu Show As for the values that are selected in the Variables or Expressions view. */
public final class FormatMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    ISelection selection =
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getSelectionService().getSelection();
    List<S5Value> values =
        selection instanceof IStructuredSelection chosen
            ? Stream.of(chosen.toArray()).flatMap(it -> S5Value.of(it).stream()).toList()
            : List.of();
    List<Reading> readings = values.stream().flatMap(it -> it.row().reading().stream()).toList();
    return readings.isEmpty()
        ? new IContributionItem[0]
        : of(values.get(0).target(), readings).stream().toArray(IContributionItem[]::new);
  }

  /** Each item shows the first value as it would look. Empty if that is a bit. */
  public static Optional<MenuManager> of(S5Target target, List<Reading> readings) {
    Reading first = readings.get(0);
    var menu = new MenuManager("Show &As");
    for (ConstantFormat format : Values.formatsOf(first.cell())) {
      String sample =
          LegacyActionTools.escapeMnemonics(target.map().values().show(first.in(format)));
      // Without a tab, JFace would take an @ in the text for the start of a key.
      var item =
          new Action(sample + "\t", IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked()) {
                readings.stream()
                    .map(Reading::cell)
                    .filter(cell -> Values.formatsOf(cell).contains(format))
                    .forEach(cell -> target.showAs(cell, format));
              }
            }
          };
      item.setChecked(format == target.display().formatOf(first));
      menu.add(item);
    }
    return menu.isEmpty() ? Optional.empty() : Optional.of(menu);
  }
}
