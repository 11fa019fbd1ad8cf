package org.s5workbench.debug.ui.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;

/** The actions of a view, each of which is enabled while its condition holds. */
public final class ViewActions {
  private final IViewSite site;
  private final List<IMenuManager> menus;
  private final Map<IAction, BooleanSupplier> conditions = new LinkedHashMap<>();

  /**
   * @param menus they get each action too
   */
  public ViewActions(IViewSite site, IMenuManager... menus) {
    this.site = site;
    this.menus = List.of(menus);
  }

  /**
   * @param icon empty for an action that is not in the tool bar
   */
  public IAction add(String name, String icon, BooleanSupplier condition, Runnable work) {
    var action = new SimpleAction(name, work);
    action.setToolTipText(name.replace("&", ""));
    action.setEnabled(false);
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Icons.descriptor(icon));
      site.getActionBars().getToolBarManager().add(action);
    }
    menus.forEach(menu -> menu.add(action));
    conditions.put(action, condition);
    return action;
  }

  public void update() {
    conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
  }

  /** A menu that is filled anew each time that it opens. */
  public static MenuManager menu(String title, IMenuListener filler) {
    var menu = new MenuManager(title);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    return menu;
  }

  public static void setContextMenu(Control control, IMenuListener filler) {
    control.setMenu(menu(null, filler).createContextMenu(control));
  }
}
