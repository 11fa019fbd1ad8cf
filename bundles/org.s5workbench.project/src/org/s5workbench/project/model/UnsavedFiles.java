package org.s5workbench.project.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** Reads a project as it would be if some texts were saved. */
public final class UnsavedFiles {
  private UnsavedFiles() {}

  /**
   * @param texts by the paths of their files; those of the program's listings and of the symbol
   *     table count
   */
  public static LoadedProgram load(ProjectFolder folder, Map<Path, String> texts)
      throws ProjectException {
    LoadedProgram saved = LoadedProgram.load(folder);
    Map<String, Source> listings = new LinkedHashMap<>();
    saved.text().sources().forEach(source -> listings.put(source.name(), source));
    Symbols symbols = saved.text().symbols();
    for (var text : new TreeMap<>(texts).entrySet()) {
      String name = text.getKey().toString();
      Path relative = folder.root().relativize(text.getKey());
      if (ProjectFolder.isListing(relative)) {
        listings.put(
            name, new Source(name, Lines.withLineFeeds(text.getValue()), folder.mnemonics()));
      } else if (relative.equals(Path.of(ProjectFolder.SYMBOLS))) {
        symbols = Symbols.of(name, SymbolTables.parse(text.getValue(), folder.mnemonics()));
      }
    }
    return saved.with(
        new ProgramText(saved.text().cpu(), saved.text().codePage())
            .with(symbols)
            .plus(List.copyOf(listings.values())));
  }
}
