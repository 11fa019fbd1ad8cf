package org.s5workbench.project.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.ListingResource;
import org.s5workbench.stl.model.Surroundings;

/** A listing of a project. */
public final class ListingFile extends ListingResource implements FileResource {
  private final ProjectFiles project;
  private final TextFile file;
  private boolean unloading;
  private List<BlockId> blocksOnDisk;

  ListingFile(ProjectFiles project, Path path) {
    setUp();
    setURI(URI.createFileURI(path.toString()));
    this.project = project;
    file = new TextFile(path);
  }

  @Override
  public TextFile file() {
    return file;
  }

  /** It tells without making a model, which takes far longer. */
  boolean mayHold(Predicate<BlockId> wanted) {
    if (!isLoaded() && blocksOnDisk == null) {
      blocksOnDisk = Listings.split(file.read()).stream().map(Listings.Part::block).toList();
    }
    return isLoaded() || blocksOnDisk.stream().anyMatch(wanted);
  }

  @Override
  public ListingModel loaded() {
    if (!isLoaded()) {
      load(Map.of());
    }
    return model();
  }

  @Override
  public void load(Map<?, ?> options) {
    try {
      if (!isLoaded()) {
        load(
            new ByteArrayInputStream(file.read().getBytes(StandardCharsets.UTF_8)),
            Map.of(OPTION_ENCODING, "UTF-8"));
      }
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  @Override
  public EList<EObject> getContents() {
    if (file != null && !unloading) {
      loaded();
    }
    return super.getContents();
  }

  @Override
  protected void doUnload() {
    unloading = true;
    super.doUnload();
    unloading = false;
    blocksOnDisk = null;
    project.changed(this);
  }

  @Override
  protected Mnemonics mnemonics() {
    return project.settings().getMnemonics();
  }

  @Override
  protected Surroundings surroundings() {
    return project.surroundings();
  }

  @Override
  public void setModified(boolean modified) {
    super.setModified(modified);
    if (modified && !isLoading()) {
      project.changed(this);
    }
  }

  @Override
  public List<Problem> problemsOf(EObject object) {
    return project.problemsOf(object);
  }

  @Override
  public String textToSave() throws IOException {
    loaded();
    return checkedText();
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    TextFile.save(List.of(this));
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(file.encode(textToSave()));
  }
}
