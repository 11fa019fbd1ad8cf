package org.s5workbench.project.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.InternalEList;
import org.s5workbench.formats.SymbolText;
import org.s5workbench.model.Listing;
import org.s5workbench.model.Project;
import org.s5workbench.model.Rack;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.CheckedResource;
import org.s5workbench.stl.model.ModelSurroundings;
import org.s5workbench.stl.model.ProblemValidator;
import org.s5workbench.stl.model.Surroundings;

/** Joins the resources of a project to one program: for their references, and for their check. */
public final class ProjectFiles {
  private final Path root;
  private final ResourceSet resources;
  private final TableFile settings;
  private final TableFile symbols;
  private final Surroundings surroundings = new AllListings();
  private final StlCompiler compiler = new StlCompiler();
  private ProgramText withSymbols;
  private Map<EObject, List<Problem>> problems;

  /** Puts a resource for each file into the set. */
  public ProjectFiles(ProjectFolder folder, ResourceSet resources) throws ProjectException {
    root = folder.root();
    this.resources = resources;
    ProblemValidator.register();
    settings = new TableFile(this, root.resolve(SettingsFile.NAME), this::readSettings);
    symbols =
        new TableFile(
            this,
            root.resolve(ProjectFolder.SYMBOLS),
            text -> new SymbolText(text, settings().getMnemonics()));
    resources.getResources().addAll(List.of(settings, symbols));
    folder
        .listingFiles()
        .forEach(file -> resources.getResources().add(new ListingFile(this, file)));
    settings.loaded();
  }

  private SettingsText readSettings(String text) {
    try {
      Project project = ProjectFolder.open(root, text).settings();
      project.setSymbols(proxy(S5Factory.eINSTANCE.createSymbolTable(), symbols));
      listings()
          .forEach(
              file -> project.getListings().add(proxy(S5Factory.eINSTANCE.createListing(), file)));
      return new SettingsText(text, project);
    } catch (ProjectException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static <T extends EObject> T proxy(T object, Resource resource) {
    ((InternalEObject) object).eSetProxyURI(resource.getURI().appendFragment("/"));
    return object;
  }

  public Project settings() {
    return (Project) settings.loaded().root();
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public List<FileResource> files() {
    return resources.getResources().stream()
        .filter(FileResource.class::isInstance)
        .map(FileResource.class::cast)
        .toList();
  }

  private Stream<ListingFile> listings() {
    return resources.getResources().stream()
        .filter(ListingFile.class::isInstance)
        .map(ListingFile.class::cast);
  }

  /** An empty one, whose file comes with the first save. */
  public Listing addListing(Path relative) throws ProjectException {
    Path path = root.resolve(relative).normalize();
    if (!path.startsWith(root) || !ProjectFolder.isListing(root.relativize(path))) {
      throw new ProjectException(
          path,
          "not-a-listing",
          "a listing is an .stl file in the project, outside the folder %s",
          ProjectFolder.TESTS);
    } else if (Files.exists(path)
        || listings().anyMatch(other -> other.file().path().equals(path))) {
      throw new ProjectException(path, "file-exists", "the file exists already");
    }
    var file = new ListingFile(this, path);
    resources.getResources().add(file);
    settings().getListings().add(file.loaded().root());
    return file.model().root();
  }

  void changed(FileResource file) {
    problems = null;
    if (file instanceof TableFile) {
      withSymbols = null;
      listings().filter(Resource::isLoaded).forEach(listing -> listing.model().changed());
    }
  }

  /** Refuses settings that could not be opened again, and a project that holds what has no file. */
  void requireWritable(TableFile file, String text) throws IOException {
    if (file == settings) {
      try {
        ProjectFolder.open(root, text);
      } catch (ProjectException e) {
        throw new IOException(e.getMessage(), e);
      }
      if (((InternalEList<EObject>) settings().eContents())
          .basicList().stream()
              .anyMatch(
                  child ->
                      !(child instanceof Rack)
                          && !child.eIsProxy()
                          && child.eResource() == settings)) {
        throw new IOException(
            file.file().path()
                + ": a listing or symbol table of the project has no file; add listings with createListing");
      }
    }
  }

  List<Problem> problemsOf(EObject object) {
    if (problems == null) {
      Map<String, List<Problem>> byFile =
          check().stream().collect(Collectors.groupingBy(Problem::file));
      Map<EObject, List<Problem>> found = new HashMap<>();
      for (FileResource file : files()) {
        List<Problem> own = byFile.remove(file.file().path().toString());
        if (own != null) {
          found.putAll(CheckedResource.byObject(file.loaded(), own));
        }
      }
      // Those of other files, such as a partner's in the rack.
      byFile
          .values()
          .forEach(
              rest -> found.computeIfAbsent(settings(), key -> new ArrayList<>()).addAll(rest));
      problems = found;
    }
    return problems.getOrDefault(object, List.of());
  }

  /** As s5 check would, if all changes were saved. */
  private List<Problem> check() {
    try {
      ProjectFolder folder = ProjectFolder.open(root, settings.loaded().write());
      Map<Path, String> unsaved = new HashMap<>();
      files().stream()
          .filter(Resource::isModified)
          .forEach(file -> unsaved.put(file.file().path(), file.loaded().write()));
      return UnsavedFiles.load(folder, unsaved).compile(compiler, source -> {}).problems();
    } catch (ProjectException e) {
      return List.of(e.problem());
    }
  }

  private final class AllListings extends ModelSurroundings {
    @Override
    protected Stream<Listing> listings(Predicate<BlockId> wanted) {
      return ProjectFiles.this
          .listings()
          .filter(file -> file.mayHold(wanted))
          .map(file -> file.loaded().root());
    }

    @Override
    protected ProgramText settings() {
      if (withSymbols == null) {
        Project project = ProjectFiles.this.settings();
        if (symbolTable().getMnemonics() != project.getMnemonics()) {
          symbolTable().setMnemonics(project.getMnemonics());
        }
        withSymbols =
            new ProgramText(SettingsFile.ownCpu(project).getProfile(), project.getCodePage())
                .with(Symbols.of(symbols.file().path().toString(), symbolTable()));
      }
      return withSymbols;
    }

    @Override
    public SymbolTable symbolTable() {
      return (SymbolTable) symbols.loaded().root();
    }
  }
}
