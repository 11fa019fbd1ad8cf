package org.s5workbench.debug.ui.internal.launch;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.ui.FocusFrame;

/** A tab of a launch configuration that checks its fields whenever one of them changes. */
public abstract class SettingsTab extends AbstractLaunchConfigurationTab {
  private final String name;
  private final String icon;

  protected SettingsTab(String name, String icon) {
    this.name = name;
    this.icon = icon;
  }

  /** Adds the controls to a grid of two columns. */
  protected abstract void createFields(Composite page);

  protected abstract void show(ILaunchConfiguration configuration) throws CoreException;

  /** Why the fields, as they are now, cannot be launched. */
  protected abstract Optional<String> fault();

  protected void changed() {
    updateLaunchConfigurationDialog();
  }

  @Override
  public final void createControl(Composite parent) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 10).spacing(8, 8).numColumns(2).applyTo(page);
    createFields(page);
    setControl(page);
  }

  protected static Group group(Composite page, String title, int columns) {
    var group = new Group(page, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(group);
    return group;
  }

  protected final Button button(Composite parent, int style, String text, int columns) {
    var button = new Button(parent, style);
    button.setText(text);
    FocusFrame.around(button);
    GridDataFactory.swtDefaults().span(columns, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> changed());
    return button;
  }

  protected final Text field(Composite parent, String whileEmpty) {
    var field = new Text(parent, SWT.BORDER);
    field.setMessage(whileEmpty);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addModifyListener(event -> changed());
    return field;
  }

  protected final Text field(Composite parent, String label, String whileEmpty) {
    new Label(parent, SWT.NONE).setText(label);
    return field(parent, whileEmpty);
  }

  @Override
  public final void initializeFrom(ILaunchConfiguration configuration) {
    try {
      show(configuration);
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  public final boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(fault().orElse(null));
    return getErrorMessage() == null;
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final Image getImage() {
    return Icons.image(icon);
  }
}
