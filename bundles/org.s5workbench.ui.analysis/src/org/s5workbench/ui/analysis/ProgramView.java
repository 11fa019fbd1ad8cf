package org.s5workbench.ui.analysis;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.part.ViewPart;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;

/**
 * A view of the saved program of the project that the user works in.
 *
 * @param <T> what it shows, worked out in the background
 */
public abstract class ProgramView<T> extends ViewPart {
  private final S5Projects.Listener programs = (changed, program) -> programChanged(changed);
  private final IResourceChangeListener projects = this::resourcesChanged;
  private final ISelectionListener selections = (part, selection) -> selected(part);
  private Background background;
  private volatile IProject project;

  protected abstract void createContent(Composite parent);

  /** Takes the state of the view's controls; the function is called in another thread. */
  protected abstract Function<Analysis, T> request();

  /** Returns a summary. */
  protected abstract String show(T content);

  protected abstract void clear();

  /** What References, Rename and the like apply to. */
  protected abstract Optional<Address> selectedAddress();

  @Override
  public final void createPartControl(Composite parent) {
    background = new Background(parent, this::showNothing);
    createContent(parent);
    getSite()
        .getService(IContextService.class)
        .activateContext("org.s5workbench.ui.analysis.context");
    S5Projects.addListener(programs);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(projects, IResourceChangeEvent.POST_BUILD);
    getSite().getPage().addPostSelectionListener(selections);
    project = Pointer.likelyProject(getSite().getPage()).orElse(null);
    refresh();
  }

  public final Optional<IProject> project() {
    return Optional.ofNullable(project).filter(S5Projects::isS5);
  }

  /** Turns to what a command was given for. */
  public void turnTo(IProject newProject, Pointer.Found found) {
    turnTo(newProject);
  }

  public final void turnTo(IProject newProject) {
    project = newProject;
    refresh();
  }

  /** Is called when the user has selected something in any part. */
  protected void selected(IWorkbenchPart part) {
    IProject other = Pointer.resourceOf(part).map(IResource::getProject).orElse(project);
    if (!Objects.equals(other, project)) {
      project = other;
      showNothing("Reading " + other.getName() + "\u2026");
      refresh();
    }
  }

  protected final void refresh() {
    IProject shown = project().or(() -> Pointer.likelyProject(getSite().getPage())).orElse(null);
    project = shown;
    if (shown == null) {
      background.cancel();
      showNothing("Select an S5 project, or open one of its files.");
      return;
    }
    Function<Analysis, T> request = request();
    background.<Supplier<String>>run(
        monitor -> {
          Analysis analysis = Analyses.of(shown, monitor);
          T content = request.apply(analysis);
          return () -> show(content) + Analyses.caveat(analysis.program());
        },
        summary -> setContentDescription(shown.getName() + ": " + summary.get()));
  }

  /** May be called from any thread. */
  protected final void refreshLater() {
    background.inUiThread(this::refresh);
  }

  protected final void open(Spot spot) {
    project().ifPresent(shown -> spot.open(getSite().getPage(), shown));
  }

  /** Gives a control the commands for {@link #selectedAddress}, below these actions. */
  protected final void addMenu(Control control, IAction... first) {
    var menu = new MenuManager();
    Stream.of(first).forEach(menu::add);
    IMenuService menus = getSite().getService(IMenuService.class);
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    menus.populateContributionManager(menu, "popup:org.s5workbench.ui.analysis.rows");
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menus.releaseContributions(menu));
  }

  private void showNothing(String why) {
    clear();
    setContentDescription(why);
  }

  private void programChanged(IProject changed) {
    if (changed.equals(project)) {
      refreshLater();
    }
  }

  /**
   * A project that is closed, or whose settings or symbols are unreadable, announces no program.
   */
  private void resourcesChanged(IResourceChangeEvent event) {
    IProject shown = project;
    IResourceDelta delta = event.getDelta();
    if (shown == null
        || !shown.isOpen()
        || delta != null
            && Stream.of(SettingsFile.NAME, ProjectFolder.SYMBOLS)
                .anyMatch(name -> delta.findMember(shown.getFullPath().append(name)) != null)) {
      refreshLater();
    }
  }

  @Override
  public void dispose() {
    S5Projects.removeListener(programs);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(projects);
    getSite().getPage().removePostSelectionListener(selections);
    super.dispose();
  }
}
