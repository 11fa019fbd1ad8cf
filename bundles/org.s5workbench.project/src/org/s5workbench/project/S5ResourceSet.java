package org.s5workbench.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.model.Block;
import org.s5workbench.model.Listing;
import org.s5workbench.model.Project;
import org.s5workbench.project.model.ProjectFiles;
import org.s5workbench.project.model.TextFile;
import org.s5workbench.step5.BlockId;

/**
 * A project as an EMF resource set, with a resource for the settings, the symbol table and each
 * listing. A resource is loaded when its contents are first asked for. It needs no workbench, and
 * is not thread-safe.
 *
 * <p>References resolve as the assembler resolves them, {@code Diagnostician} gives the problems of
 * {@code s5 check}, and saving changes only the lines whose objects have changed.
 */
public final class S5ResourceSet extends ResourceSetImpl {
  private final ProjectFiles files;

  private S5ResourceSet(ProjectFolder folder) throws ProjectException {
    files = new ProjectFiles(folder, this);
  }

  public static S5ResourceSet open(Path folder) throws ProjectException {
    return new S5ResourceSet(ProjectFolder.open(folder.toAbsolutePath().normalize()));
  }

  /** The settings, with the symbol table and the listings in them. */
  public Project project() {
    return files.settings();
  }

  /** It loads only the listing that holds the block. */
  public Optional<Block> block(BlockId id) {
    return files.surroundings().block(id);
  }

  /** Adds an empty listing to the project. The path counts from the project's folder. */
  public Listing createListing(Path file) throws ProjectException {
    return files.addListing(file);
  }

  /**
   * Writes the files whose models have changed: all of them, or none. It refuses a file that
   * someone else has changed since it was read, and a model that would be read back as something
   * else.
   */
  public void save() throws IOException {
    TextFile.save(files.files());
  }

  /** Gives each object once, although a listing is both in its resource and in the project. */
  @Override
  public TreeIterator<Notifier> getAllContents() {
    TreeIterator<Notifier> all = EcoreUtil.getAllProperContents(List.of(this), false);
    all.next();
    return all;
  }
}
