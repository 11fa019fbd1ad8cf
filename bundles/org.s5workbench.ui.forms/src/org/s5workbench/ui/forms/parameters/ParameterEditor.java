package org.s5workbench.ui.forms.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.s5workbench.core.S5Projects;
import org.s5workbench.editing.parameters.BlockListing;
import org.s5workbench.editing.parameters.ParameterDraft;
import org.s5workbench.editing.parameters.ProjectContext;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.project.ProjectException;
import org.s5workbench.stl.Listings;
import org.s5workbench.ui.forms.DocumentPage;
import org.s5workbench.ui.forms.SourceFormEditor;

/** Forms for the DX 0 and DB 1 that a listing holds, in front of the listing itself. */
public final class ParameterEditor extends SourceFormEditor {
  public static final String ID = "org.s5workbench.ui.forms.parameters";

  private final S5Projects.Listener builds = (project, program) -> followSoon(project);
  private List<BlockModel> blocks = List.of();
  private Optional<ProjectContext> surroundings = Optional.empty();
  private String whyNoForm = "";
  private String textRead;

  public ParameterEditor() {
    super(STL_EDITOR);
  }

  @Override
  protected void createPages() {
    readProject();
    super.createPages();
    S5Projects.addListener(builds);
    if (Listings.split(document().get()).size() > blocks.size()) {
      // Whoever opens a file of many blocks is most likely after another one.
      setActiveEditor(source());
    }
  }

  @Override
  protected List<DocumentPage> createFormPages() {
    blocks = readDrafts().stream().map(draft -> new BlockModel(this, draft)).toList();
    var forms = new ArrayList<DocumentPage>();
    for (BlockModel block : blocks) {
      block.draft().codec().parameters().stream()
          .map(ParameterInfo::page)
          .distinct()
          .forEach(page -> forms.add(new ParameterPage(this, block, page)));
    }
    return forms.isEmpty() ? List.of(new NoBlockPage(this, () -> whyNoForm)) : forms;
  }

  @Override
  protected void documentChanged() {
    if (!document().get().equals(textRead)) {
      blocks.forEach(BlockModel::dropTyping);
      readText();
    }
  }

  /** Brings the forms up to date with the text. */
  void readText() {
    List<ParameterDraft> drafts = readDrafts();
    if (kinds(drafts.stream()).equals(kinds(blocks.stream().map(BlockModel::draft)))) {
      IntStream.range(0, drafts.size()).forEach(i -> blocks.get(i).show(drafts.get(i)));
      super.documentChanged();
      return;
    }
    try {
      recreateFormPages();
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus());
    }
  }

  private static List<String> kinds(Stream<ParameterDraft> drafts) {
    return drafts.map(draft -> draft.codec().toString()).toList();
  }

  private List<ParameterDraft> readDrafts() {
    textRead = document().get();
    return surroundings.stream()
        .flatMap(around -> BlockListing.allIn(textRead, around).stream())
        .map(ParameterDraft::new)
        .toList();
  }

  private void readProject() {
    try {
      ProjectContext around = ParameterFiles.surroundings(file().getProject());
      surroundings = Optional.of(around);
      whyNoForm = "This file holds no block that sets up the " + around.cpu().title() + ".";
    } catch (ProjectException e) {
      surroundings = Optional.empty();
      whyNoForm = e.getMessage();
    }
  }

  /** Brings the forms up to date with the settings, the rack and the rest of the program. */
  void projectChanged() {
    if (!getContainer().isDisposed() && file().exists()) {
      documentChanged();
      readProject();
      readText();
    }
  }

  private void followSoon(IProject project) {
    if (project.equals(file().getProject())) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(this::projectChanged);
    }
  }

  /** With automatic building off, nothing else tells of changed settings. */
  @Override
  public void setFocus() {
    followSoon(file().getProject());
    super.setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    blocks.forEach(BlockModel::endTyping);
    super.doSave(monitor);
  }

  @Override
  public void dispose() {
    S5Projects.removeListener(builds);
    super.dispose();
  }
}
