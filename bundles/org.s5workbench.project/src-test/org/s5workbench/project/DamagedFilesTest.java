package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ProgramFile;
import org.s5workbench.formats.S5dFiles;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.StlCompiler;

/**
 * A cut or corrupt file gives a result or a message that names it. {@code -Dseeds=N} tries more.
 */
class DamagedFilesTest {
  private static final String STEP5_SETTINGS = "PLANT@PX.INI";

  private static final Map<String, String> PROJECT =
      Map.of(
          "s5project.ini",
          """
          format = 1
          cpu = 948
          mnemonics = en
          code-page = 850
          rack = this, ../other
          io = IB 0..3 QB 4..7
          warnings-off = flag-never-written
          program-file = PLANT@ST.S5D
          symbol-file-mnemonics = de
          symbol-file-style = lf spaced marked code-page closed
          """,
          "symbols.tsv",
          ";Tür\nI 1.0\tStart\tgrün\n\nFW 20\tLevel\t\n",
          "extras.txt",
          """
          hint PK 1 head 04=80, empty, titles 1, lines 1=4
          hint DV 2 key 80000000=800000D1, runs 2=0 11=2, words 4
          keep DOC PBDO.001
            '$1    @' 0D 00*16
          damaged PB 8 at 640
            71 70 04 08
          """,
          "all.stl",
          "PB 1\n:A -Start\n:BE\nDB 2\n0: KH = 0001;\n");

  @TempDir Path folder;

  @BeforeEach
  void aProjectAndItsProgramFile() throws Exception {
    for (var file : PROJECT.entrySet()) {
      UserFiles.write(
          folder.resolve("plant").resolve(file.getKey()), UserFiles.utf8(file.getValue()));
    }
    Files.writeString(
        folder.resolve(STEP5_SETTINGS),
        "[BlocksSettings]\r\nProgFile=C:\\S5\\PLANT@ST.S5D\r\nSymbSeqFile=C:PLANT@Z0.SEQ\r\n");
    Program built =
        Exporter.writeProject(
            folder.resolve("plant"),
            Overrides.NONE,
            folder.resolve("PLANT@ST.S5D"),
            folder.resolve("PLANT@Z0.SEQ"));
    assertFalse(built.hasErrors(), built.problems().toString());
  }

  /** What an import would find, without the time that it takes to write a project. */
  private Optional<Program> imported(Path file, byte[] bytes) throws IOException {
    Files.write(file, bytes);
    try {
      var empty =
          new ProjectFolder(
              folder.resolve("new"),
              SettingsFile.create(CpuProfile.CPU_948, Mnemonics.ENGLISH, CodePage.DOS_437));
      var content = new ImportedContent(empty, Overrides.NONE, Optional.empty());
      content.read(file, () -> {});
      content.addLegend();
      SettingsFile.parse("settings", SettingsFile.edit(empty.settingsText(), empty.settings()));
      Program program = new StlCompiler().compile(content.text(CpuProfile.CPU_948));
      return Optional.of(program.plus(content.problems(program)));
    } catch (ProjectException e) {
      assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
      return Optional.empty();
    }
  }

  private void build(String name, byte[] bytes) throws Exception {
    Path root = folder.resolve("plant");
    Files.write(root.resolve(name), bytes);
    try {
      LoadedProgram loaded = LoadedProgram.load(root, Overrides.NONE);
      Program program = loaded.compile();
      if (!program.hasErrors()) {
        var content = new ProgramFile(program.code(), loaded.extras());
        byte[] written = S5dFiles.write(root.toString(), content, CodePage.DOS_850).bytes();
        assertEquals(
            program.code().stream().map(AnnotatedBlock::block).toList(),
            S5dFiles.read("a", written, CodePage.DOS_850).content().blocks().stream()
                .map(AnnotatedBlock::block)
                .toList());
      }
    } catch (ProjectException | FormatException e) {
      assertTrue(e.getMessage().startsWith(root.toString()), e.getMessage());
    }
    Files.writeString(root.resolve(name), PROJECT.get(name));
  }

  @ParameterizedTest
  @MethodSource("org.s5workbench.project.SampleFiles#names")
  void anImportedTextAtEveryByte(String name) throws IOException {
    Path file = SampleFiles.in(folder, name);
    byte[] whole = UserFiles.utf8(SampleFiles.TEXTS.get(name));
    Program original = imported(file, whole).orElseThrow();

    for (byte[] damaged : Damage.atEveryByte(whole)) {
      Optional<Program> silent = imported(file, damaged).filter(read -> read.problems().isEmpty());
      if (silent.isPresent() && damaged.length < whole.length) {
        assertNoBlockIsShortened(
            original, silent.get(), new String(damaged, StandardCharsets.UTF_8));
      }
    }
  }

  /** Nothing shows a cut between two blocks, or before the first line that has any content. */
  private static void assertNoBlockIsShortened(Program original, Program cut, String text) {
    for (CompiledBlock block : cut.blocks()) {
      int length = block.binary().body().length;
      assertTrue(
          length == 0 || length == original.block(block.id()).orElseThrow().binary().body().length,
          text);
    }
  }

  @Test
  void step5sSettingsAtEveryByte() throws IOException {
    Path file = folder.resolve(STEP5_SETTINGS);
    for (byte[] damaged : Damage.atEveryByte(Files.readAllBytes(file))) {
      imported(file, damaged)
          .ifPresent(
              read -> {
                assertEquals(2, read.blocks().size());
                assertTrue(
                    read.symbols().entries().size() == 2
                        || read.problems().toString().contains("none of the symbol lists"));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"s5project.ini", "symbols.tsv", "extras.txt"})
  void aFileOfAProjectAtEveryByte(String name) throws Exception {
    for (byte[] damaged : Damage.atEveryByte(UserFiles.utf8(PROJECT.get(name)))) {
      build(name, damaged);
    }
  }

  @Test
  void severalFaultsAtOnce() throws IOException {
    Map<Path, byte[]> files = new TreeMap<>();
    for (String name : List.of(STEP5_SETTINGS, "PLANT@ST.S5D")) {
      files.put(folder.resolve(name), Files.readAllBytes(folder.resolve(name)));
    }
    SampleFiles.TEXTS.forEach(
        (name, text) ->
            files.put(SampleFiles.in(folder, name), text.getBytes(Charset.forName("cp437"))));
    for (int seed = 0; seed < Integer.getInteger("seeds", 10); seed++) {
      var random = new Random(seed);
      assertAll(
          "seed " + seed,
          () -> {
            for (var file : files.entrySet()) {
              imported(file.getKey(), Damage.several(file.getValue(), random));
            }
            for (String name : new TreeSet<>(PROJECT.keySet())) {
              build(name, Damage.several(UserFiles.utf8(PROJECT.get(name)), random));
            }
          });
      Files.write(folder.resolve("PLANT@ST.S5D"), files.get(folder.resolve("PLANT@ST.S5D")));
    }
  }
}
