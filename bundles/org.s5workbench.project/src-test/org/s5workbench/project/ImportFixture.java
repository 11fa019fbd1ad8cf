package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.step5.Problem;

/** Imports files from a scratch folder, each time into a new project. */
abstract class ImportFixture {
  @TempDir Path folder;
  private int projects;

  Path write(String name, String text) throws ProjectException {
    UserFiles.write(folder.resolve(name), UserFiles.utf8(text));
    return folder.resolve(name);
  }

  Importer.Result imported(Importer importer, Path path) throws ProjectException {
    return importer.run(List.of(path), folder.resolve("project" + projects++));
  }

  Importer.Result imported(Path path) throws ProjectException {
    return imported(new Importer(Overrides.NONE), path);
  }

  /** A bar ends a line. */
  Importer.Result imported(String lines) throws ProjectException {
    return imported(write("in.txt", lines.replace('|', '\n')));
  }

  String refusal(Path path) {
    return assertThrows(ProjectException.class, () -> imported(path)).getMessage();
  }

  static List<String> messages(Importer.Result result) {
    return result.program().problems().stream().map(Problem::message).toList();
  }

  static List<String> blocks(Importer.Result result) {
    return result.program().blocks().stream().map(block -> block.id().toString()).toList();
  }

  /** The result has no errors, and the code and notes of this listing. */
  void assertSameAs(String listing, Importer.Result result) throws ProjectException {
    assertFalse(result.program().hasErrors(), result.program().problems().toString());
    Path plain = write("plain.stl", listing.replace('|', '\n'));
    Overrides language = Overrides.NONE.withMnemonics(result.folder().mnemonics());
    assertEquals(LoadedProgram.load(plain, language).compile().code(), result.program().code());
  }
}
