package org.s5workbench.ui.forms.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** The actions of a grid: in its context menu, on buttons, and behind the Edit menu's keys. */
public final class GridActions {
  private final Grid grid;
  private final MenuManager menu = new MenuManager();
  private final Map<IAction, BooleanSupplier> actions = new LinkedHashMap<>();
  private final List<IHandlerActivation> activations = new ArrayList<>();

  public GridActions(Grid grid, IWorkbenchPartSite site) {
    this.grid = grid;
    Table table = grid.table();
    table.setMenu(menu.createContextMenu(table));
    IHandlerService handlers = site.getService(IHandlerService.class);
    table.addListener(SWT.Selection, event -> update());
    table.addListener(SWT.FocusIn, event -> activate(handlers));
    table.addListener(SWT.FocusOut, event -> deactivate(handlers));
    table.addListener(SWT.Dispose, event -> deactivate(handlers));
  }

  public static ImageDescriptor sharedIcon(String key) {
    return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(key);
  }

  /** An action that needs nothing but sound text. */
  public IAction add(String label, ImageDescriptor icon, Runnable work) {
    return add(label, icon, () -> true, work);
  }

  public IAction addForSelection(String label, ImageDescriptor icon, Runnable work) {
    return add(label, icon, () -> !grid.selection().isEmpty(), work);
  }

  public IAction add(String label, ImageDescriptor icon, BooleanSupplier possible, Runnable work) {
    var action =
        new Action(label, icon) {
          @Override
          public void run() {
            if (grid.finishInput()) {
              work.run();
            }
          }
        };
    actions.put(action, possible);
    menu.add(action);
    return action;
  }

  /** Adds a row with the Insert key too. */
  public IAction addInsert(String label, Runnable work) {
    IAction action = add(label, sharedIcon(ISharedImages.IMG_OBJ_ADD), work);
    action.setAccelerator(SWT.INSERT);
    grid.table()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.INSERT
                  && (event.stateMask & SWT.MODIFIER_MASK) == 0
                  && action.isEnabled()) {
                action.run();
              }
            });
    return action;
  }

  public IAction addDelete(String label, Runnable work) {
    IAction action = addForSelection(label, sharedIcon(ISharedImages.IMG_TOOL_DELETE), work);
    action.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
    return action;
  }

  /** Copy and Paste of text, and Select All. */
  public void addClipboard(Supplier<String> copy, Consumer<String> paste) {
    menu.add(new Separator());
    addForSelection(
            "&Copy",
            sharedIcon(ISharedImages.IMG_TOOL_COPY),
            () ->
                withClipboard(
                    clipboard ->
                        clipboard.setContents(
                            new Object[] {copy.get()},
                            new Transfer[] {TextTransfer.getInstance()})))
        .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_COPY);
    add(
            "&Paste",
            sharedIcon(ISharedImages.IMG_TOOL_PASTE),
            () ->
                withClipboard(
                    clipboard ->
                        Optional.ofNullable(
                                (String) clipboard.getContents(TextTransfer.getInstance()))
                            .ifPresent(paste)))
        .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_PASTE);
    add("Select &All", null, () -> grid.select(0, Integer.MAX_VALUE))
        .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    menu.add(new Separator());
  }

  private void withClipboard(Consumer<Clipboard> use) {
    var clipboard = new Clipboard(grid.table().getDisplay());
    try {
      use.accept(clipboard);
    } finally {
      clipboard.dispose();
    }
  }

  public IMenuManager menu() {
    return menu;
  }

  /** Adds a button for each action to a composite with a grid layout. */
  public static void buttons(Composite parent, IAction... shown) {
    var images = new LocalResourceManager(JFaceResources.getResources(), parent);
    for (IAction action : shown) {
      // In the form toolkit's colours, a disabled button would look enabled.
      var button = new Button(parent, SWT.PUSH);
      // The letters of the context menu are those of the main menus too, which would win.
      button.setText(LegacyActionTools.removeMnemonics(action.getText()));
      Optional.ofNullable(action.getImageDescriptor())
          .map(images::create)
          .ifPresent(button::setImage);
      GridDataFactory.fillDefaults().applyTo(button);
      button.addListener(SWT.Selection, event -> action.run());
      action.addPropertyChangeListener(event -> button.setEnabled(action.isEnabled()));
    }
  }

  /** Enables what is possible now; nothing is while the table is disabled. */
  public void update() {
    actions.forEach(
        (action, possible) ->
            action.setEnabled(grid.table().getEnabled() && possible.getAsBoolean()));
  }

  /** Only while the table has the focus, so that text fields keep their own Copy and Delete. */
  private void activate(IHandlerService handlers) {
    deactivate(handlers);
    for (IAction action : actions.keySet()) {
      if (action.getActionDefinitionId() != null) {
        activations.add(
            handlers.activateHandler(action.getActionDefinitionId(), new ActionHandler(action)));
      }
    }
  }

  private void deactivate(IHandlerService handlers) {
    handlers.deactivateHandlers(activations);
    activations.forEach(activation -> activation.getHandler().dispose());
    activations.clear();
  }
}
