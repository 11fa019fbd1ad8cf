package org.s5workbench.project.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.formats.XlsxFiles;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

class OutputGuardTest {
  private static final Map<OutputKind, String> NAMES =
      Map.of(
          OutputKind.PROGRAM, "x.S5D",
          OutputKind.SYMBOLS, "x.csv",
          OutputKind.TEST_REPORT, "x.xml",
          OutputKind.DOCUMENTATION, "x.html",
          OutputKind.TRACE, "x.csv");

  private final OutputGuard guard = OutputGuard.reading(List.of());

  @TempDir Path folder;
  private Path project;
  private Path file;

  @BeforeEach
  void aProjectAndThePlantsOnlyProgramFile() throws Exception {
    project = folder.resolve("site/plant");
    ProjectFolder.create(project, CpuProfile.CPU_948, Mnemonics.ENGLISH);
    Files.writeString(project.resolve(ProjectFolder.SYMBOLS), "I 1.0\tStart\t\n");
    file = folder.resolve("site/PLANT@ST.S5D");
    upload(1);
  }

  private List<Problem> upload(int word) throws ProjectException {
    var block = new BinaryBlock(new BlockId(BlockType.DB, 7), new int[] {word});
    return Exporter.writeUpload(List.of(block), file);
  }

  private List<String> build(Path source) throws ProjectException {
    return Exporter.writeProgram(LoadedProgram.load(source, Overrides.NONE), file)
        .problems()
        .stream()
        .map(problem -> problem.message().replaceAll(".*kept as PLANT@ST.S5D", ""))
        .toList();
  }

  private void edit(int value) throws IOException {
    Files.writeString(project.resolve("blocks/OB1.stl"), "OB 1\n:L KB " + value + "\n:BE\n");
  }

  private byte[] backup(int number) throws IOException {
    return Files.readAllBytes(Path.of(file + "." + number + ".bak"));
  }

  @Test
  void anOriginalIsKeptOnceHoweverOftenOneBuilds() throws Exception {
    byte[] original = Files.readAllBytes(file);
    assertEquals(List.of(".1.bak"), build(project));
    for (int value = 0; value < 3; value++) {
      edit(value);
      assertEquals(List.of(), build(project.resolve("blocks/..")));
    }
    assertArrayEquals(original, backup(1));
    assertFalse(Files.exists(Path.of(file + ".2.bak")));
  }

  @Test
  void aLoneListingIsAnotherSourceThanItsProject() throws Exception {
    build(project);
    byte[] whole = Files.readAllBytes(file);
    for (List<String> kept : List.of(List.of(".2.bak"), List.<String>of())) {
      edit(kept.size());
      assertEquals(kept, build(project.resolve("blocks/OB1.stl")));
    }
    assertArrayEquals(whole, backup(2));
  }

  @Test
  void aFileThatWasChangedSinceIsKeptButNoContentTwice() throws Exception {
    build(project);
    byte[] changed = Files.readAllBytes(file);
    changed[changed.length - 1]++;
    for (int round = 0; round < 2; round++) {
      Files.write(file, changed);
      assertEquals(List.of(".2.bak"), build(project));
    }
    assertArrayEquals(changed, backup(2));
  }

  @Test
  void anOriginalThatEqualsTheBuildOutlivesTheNextBuild() throws Exception {
    build(project);
    byte[] original = Files.readAllBytes(file);
    Files.delete(file.resolveSibling(".PLANT@ST.S5D.origin"));
    build(project);
    edit(5);
    build(project);
    assertArrayEquals(original, backup(2));
  }

  @Test
  void projectAndOutputMayMoveTogether() throws Exception {
    build(project);
    Path moved = Files.move(folder.resolve("site"), folder.resolve("moved"));
    file = moved.resolve(file.getFileName());
    assertEquals(List.of(), build(moved.resolve("plant")));
  }

  @Test
  void anUploadKeepsAnEarlierOneThatDiffers() throws Exception {
    byte[] first = Files.readAllBytes(file);
    assertEquals(List.of(), upload(1));
    assertEquals(1, upload(2).size());
    assertArrayEquals(first, backup(1));
  }

  @Test
  void aSymbolListIsKeptToo() throws Exception {
    for (String name : List.of("Z0.SEQ", "io.csv")) {
      Path list = Files.writeString(folder.resolve(name), "E 2.0\tHalt\t\r\n");
      assertEquals(1, Exporter.writeSymbols(ProjectFolder.open(project), list).size());
      assertEquals(List.of(), Exporter.writeSymbols(ProjectFolder.open(project), list));
      assertEquals("E 2.0\tHalt\t\r\n", Files.readString(Path.of(list + ".1.bak")));
    }
  }

  @Test
  void anOwnListIsKnownEvenIfItsLinesAreFaulty() throws Exception {
    Files.writeString(project.resolve(ProjectFolder.SYMBOLS), "?\tStart\t\n?\tStop\t\n");
    Path list = folder.resolve("Z0.SEQ");
    List<Problem> first = Exporter.writeSymbols(ProjectFolder.open(project), list);
    assertEquals(first, Exporter.writeSymbols(ProjectFolder.open(project), list));
    assertThrows(
        ProjectException.class,
        () -> OutputGuard.builtFrom(project).check(OutputKind.PROGRAM, list));
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void contentOfAnotherKindIsRefusedUnderAnyName(OutputKind kind) throws Exception {
    Map<OutputKind, List<String>> outputs =
        Map.of(
            OutputKind.PROGRAM, List.of(Files.readString(file, StandardCharsets.ISO_8859_1)),
            OutputKind.SYMBOLS,
                List.of("\tE    1.0\tEin\t\r\n\u001A", "I 1.0;On;\nQ 4.0;Run;\n", "I 1.0\tOn\n"),
            OutputKind.TEST_REPORT, List.of("<?xml version=\"1.0\"?>\n<!-- a -->\n<testsuite/>"),
            OutputKind.DOCUMENTATION, List.of("<!DOCTYPE html>\n<html><p class=\"facts\">"),
            OutputKind.TRACE, List.of("Time (s),I 1.0\r\n0,1\r\n", "$version S5 Workbench $end\n"));
    Path target = folder.resolve(NAMES.get(kind));
    for (var output : outputs.entrySet()) {
      for (String text : output.getValue()) {
        Files.writeString(target, text, StandardCharsets.ISO_8859_1);
        if (output.getKey() == kind) {
          assertEquals(kind.mayBeOriginal(), guard.check(kind, target), text);
        } else {
          assertRefused(kind, target, "holds " + output.getKey().title());
        }
      }
    }
    Map<String, String> others =
        Map.of(
            "a listing", "OB 1\n\t:A I 1.0\n\t:BE\n",
            "a scenario", "test \"a\"\n  cycle\n",
            "the settings", "format = 1\ncpu = 948\n",
            "XML", "<?xml version=\"1.0\"?>\n<project/>",
            "a table", "Recipe;Sugar\nCake;200\n");
    for (var other : others.entrySet()) {
      for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
        Files.writeString(target, other.getValue(), charset);
        assertRefused(kind, target, "holds " + other.getKey());
      }
    }
    var binaries = Map.of("a PDF", "%PDF-1.4\n", "a ZIP archive", "PK\3\4", "a TIFF", "II*\0");
    for (var other : binaries.entrySet()) {
      assertRefused(kind, Files.writeString(target, other.getValue()), "holds " + other.getKey());
    }
    assertRefused(kind, Files.writeString(target, "A I 1.0\n= Q 4.0\n"), "holds a listing");
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void theNameDecidesWhereTheContentCannot(OutputKind kind) throws Exception {
    assertRefused(
        kind,
        Files.writeString(
            folder.resolve("notes.md"), "Call Max\nabout this:\n\nI 1.0\tStart\nand more\n"),
        "something else");
    Path named = Files.writeString(folder.resolve(NAMES.get(kind)), "damaged");
    assertEquals(1, guard.prepare(kind, named).size());
    assertEquals("damaged", Files.readString(Path.of(named + ".1.bak")));
    assertRefused(kind, Path.of(named + ".1.bak"), "a backup");
    assertFalse(guard.check(kind, Files.createFile(folder.resolve("tmp.Xa81"))));
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void noSourceIsWrittenOrMade(OutputKind kind) {
    Stream.of("symbols.tsv", "extras.txt", "s5project.ini", "blocks/PB1.STL", "a.s5test", "a.s5var")
        .forEach(name -> assertRefused(kind, project.resolve(name), "a source file"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkHidesNeitherAnInputNorASource() throws Exception {
    Path input = Files.createSymbolicLink(folder.resolve("in.S5D"), file);
    byte[] original = Files.readAllBytes(file);
    build(input);
    assertArrayEquals(
        original, Files.readAllBytes(file.resolveSibling(file.getFileName() + ".1.bak")));
    assertTrue(
        assertThrows(
                ProjectException.class,
                () -> OutputGuard.builtFrom(input).check(OutputKind.TRACE, file))
            .getMessage()
            .contains("an input too"));
    Path list = Files.createSymbolicLink(folder.resolve("Z0.SEQ"), project.resolve("symbols.tsv"));
    assertRefused(OutputKind.SYMBOLS, list, "a source file");
  }

  private void assertRefused(OutputKind kind, Path target, String cause) {
    var output = new OutputGuard.Output(kind, target, new byte[1]);
    String message = assertThrows(ProjectException.class, () -> guard.write(output)).getMessage();
    assertTrue(message.startsWith(target + ": ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "I 1.0\tStart\t\n"})
  void aWorkbookOfSymbolsIsKeptAsABackup(String rows) throws Exception {
    byte[] old = XlsxFiles.write(SymbolTables.parse(rows, Mnemonics.ENGLISH));
    Path workbook = Files.write(folder.resolve("plant.xlsx"), old);
    assertRefused(OutputKind.PROGRAM, workbook, "holds a symbol list");
    assertEquals(1, Exporter.writeSymbols(ProjectFolder.open(project), workbook).size());
    assertArrayEquals(old, Files.readAllBytes(folder.resolve("plant.xlsx.1.bak")));
  }

  @Test
  void aForeignWebPageIsKeptAsABackup() throws Exception {
    Path page =
        Files.writeString(folder.resolve("plant.html"), "<!DOCTYPE html><html><p>Notes</p></html>");
    assertTrue(guard.check(OutputKind.DOCUMENTATION, page));
  }
}
