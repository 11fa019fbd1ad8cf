package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.formats.ZipFiles;

class UnfinishedImportTest extends ImportFixture {
  private static final String NEW = "OB 1\n:JU PB 1\n:JU PB 2\n:BE\nPB 1\n:NOP 1\n:BE\nPB 2\n:BE\n";

  private final Importer importer = new Importer(Overrides.NONE).overwrite(true);

  private static Map<String, byte[]> filesIn(Path root) {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString(), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private static String textOf(Map<String, byte[]> files) {
    var text = new StringBuilder();
    files.forEach((name, bytes) -> text.append(name + new String(bytes, StandardCharsets.UTF_8)));
    return text.toString();
  }

  private Path restore(Map<String, byte[]> files) throws IOException {
    Path root = Files.createTempDirectory(folder, "killed");
    for (var file : files.entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.write(root.resolve(file.getKey()), file.getValue());
    }
    return root;
  }

  /** What a kill would leave before each operation of the import. */
  private List<Map<String, byte[]>> statesOfAnImport(Path root) throws ProjectException {
    List<Map<String, byte[]>> states = new ArrayList<>();
    var disk = new FailingDisk(operation -> !states.add(filesIn(root)));
    importer.run(List.of(disk.at(write("new.stl", NEW))), disk.at(root));
    return states;
  }

  private Path oldProject() throws ProjectException {
    return imported("OB 1|:JU PB 1|:BE|PB 1|:NOP 0|:BE").folder().root();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKillAtAnyMomentIsHarmlessOrCanBeSettled(boolean exists) throws Exception {
    Path root = exists ? oldProject() : folder.resolve("new");
    String before = textOf(filesIn(root));
    List<Map<String, byte[]>> states = statesOfAnImport(root);
    String after = textOf(filesIn(root));
    int unfinished = 0;
    for (Map<String, byte[]> state : states) {
      if (!state.containsKey(UnfinishedImport.JOURNAL)) {
        state.keySet().removeIf(name -> name.endsWith(".tmp"));
        assertEquals(before, textOf(state));
        continue;
      }
      unfinished++;
      Path undone = restore(state);
      assertTrue(
          assertThrows(ProjectException.class, () -> LoadedProgram.load(undone, Overrides.NONE))
              .getMessage()
              .contains("s5 import --finish"));
      UnfinishedImport.undo(undone);
      assertEquals(before, textOf(filesIn(undone)));
      Path finished = restore(state);
      UnfinishedImport.finish(finished);
      assertEquals(after, textOf(filesIn(finished)));
    }
    assertTrue(unfinished >= 3);
  }

  private Path killedAtTheEnd() throws Exception {
    List<Map<String, byte[]>> states = statesOfAnImport(oldProject());
    return restore(states.get(states.size() - 1));
  }

  @Test
  void onlyTheSameImportMayBeRepeated() throws Exception {
    Path root = killedAtTheEnd();
    assertThrows(
        ProjectException.class, () -> importer.run(List.of(write("b.stl", "PB 5\n:BE")), root));
    assertEquals(
        List.of("OB 1", "PB 1", "PB 2"),
        blocks(importer.run(List.of(folder.resolve("new.stl")), root)));
  }

  @Test
  void anEditAfterTheKillIsKept() throws Exception {
    Path root = killedAtTheEnd();
    Files.writeString(root.resolve("blocks/PB2.stl"), "mine");
    Path kept = UnfinishedImport.undo(root).orElseThrow();
    assertEquals("mine", Files.readString(kept.resolve("blocks/PB2.stl")));
  }

  @Test
  void aJournalLeadsNowhereElse() throws Exception {
    Path root = oldProject();
    Path outside = write("outside.txt", "mine");
    Files.write(
        root.resolve(UnfinishedImport.JOURNAL),
        ZipFiles.write(List.of(new ZipFiles.Entry("new/../outside.txt", new byte[0]))));
    assertThrows(ProjectException.class, () -> UnfinishedImport.undo(root));
    assertEquals("mine", Files.readString(outside));
  }

  @Test
  void noImportDisplacesTheBackupOfAnother() throws Exception {
    Path root = oldProject();
    importer.run(List.of(write("new.stl", NEW)), root);
    Importer.Result second = importer.run(List.of(write("new.stl", "PB 1\n:BE\n")), root);
    assertTrue(second.notes().toString().contains("import-2"));
    assertTrue(Files.readString(root.resolve(".backup/import-1/blocks/PB1.stl")).contains("NOP 0"));
    assertTrue(Files.readString(root.resolve(".backup/import-2/blocks/PB1.stl")).contains("NOP 1"));
    assertEquals(List.of(), importer.run(List.of(folder.resolve("new.stl")), root).notes());
  }
}
