package org.s5workbench.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.formats.ZipFiles;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

class FolderImportTest extends ImportFixture {
  private Path zip(String... namesAndTexts) throws IOException {
    List<ZipFiles.Entry> entries = new ArrayList<>();
    for (int at = 0; at < namesAndTexts.length; at += 2) {
      entries.add(new ZipFiles.Entry(namesAndTexts[at], UserFiles.utf8(namesAndTexts[at + 1])));
    }
    return Files.write(folder.resolve("a.zip"), ZipFiles.write(entries));
  }

  @Test
  void anUnreadableFileDoesNotStopTheRest() throws ProjectException {
    write("old/a-index.awl", "all blocks");
    write("old/PB1.AWL", "###PG:damaged");
    write("old/PB2.AWL", "PB 2\n:BE");
    write("old/scan.stl", "%PDF-1.4");
    Importer.Result result = imported(folder.resolve("old"));
    assertEquals(List.of("PB 2"), blocks(result));
    assertEquals(
        List.of(true, false, false),
        result.program().problems().stream().map(Problem::isError).toList());
  }

  @Test
  void symbolListsAreMerged() throws ProjectException {
    write("old/a.stl", "PB 2\n:BE");
    write("old/a.seq", "\tI 2.0\tGate\t\r\n");
    write("old/b.seq", "\tE 2.0\tGate\t\r\n\tM 2.0\tOpen\t\r\n");
    Importer.Result result = imported(folder.resolve("old"));
    assertEquals(List.of(), messages(result));
    assertEquals(
        "I 2.0\tGate\t\nF 2.0\tOpen\t\n",
        UserFiles.readText(result.folder().root().resolve(ProjectFolder.SYMBOLS)));
  }

  @Test
  void theNamesInAZipChooseNoPath() throws Exception {
    write("secret.stl", "PB 9\n:BE");
    Path zip =
        zip(
            "../secret.stl",
            "PB 1\n:BE",
            folder + "/b.stl",
            "PB 2\n:BE",
            "C:\\S5\\..\\c.stl",
            "PB 3\n:BE",
            "__MACOSX/._c.stl",
            "\0");
    Importer.Result result = imported(zip);
    assertEquals(List.of("PB 1", "PB 2", "PB 3"), blocks(result));
    assertEquals(List.of(), messages(result));
    assertEquals(Set.of("a.zip", "secret.stl", "project0"), Set.of(folder.toFile().list()));
    assertEquals("PB 9\n:BE", Files.readString(folder.resolve("secret.stl")));
  }

  @Test
  void aZipIsBounded() throws IOException {
    String half = " ".repeat(33 << 20);
    assertTrue(refusal(zip("a", half, "b", half)).endsWith("when unpacked; allowed are 64 MB"));
    String[] many = IntStream.range(0, 20_002).mapToObj(String::valueOf).toArray(String[]::new);
    assertTrue(refusal(zip(many)).endsWith("too many files; allowed are 10000"));
    Path cut = zip("a.stl", "PB 1\n:BE");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 50));
    assertEquals(cut + ": the ZIP file is cut or damaged", refusal(cut));
  }

  @Test
  void aZippedProjectKeepsItsSettings() throws Exception {
    Importer.Result result =
        imported(
            zip(
                "mill/s5project.ini", "format=1\ncpu=928B\nmnemonics=de\ncode-page=852",
                "mill/blocks/PB1.stl", "PB 1\n:SE T 1\n:BE",
                "mill/symbols.tsv", "T 1\tWait\t",
                "mill/tests/helper.stl", "PB 2\n:BE"));
    assertSameAs("PB 1|:SE T 1|:BE", result);
    assertEquals(Mnemonics.GERMAN, result.folder().mnemonics());
    assertEquals(CpuProfile.CPU_928B, result.folder().cpu());
    assertEquals(CodePage.DOS_852, result.folder().settings().getCodePage());
    assertEquals(List.of("left out: helper.stl; unpack the ZIP to get at them"), messages(result));
  }

  @ParameterizedTest
  @CsvSource({
    "255044462D312E37, PDF",
    "89504E470D0A1A0A00, PNG",
    "FFD8FFE000, JPEG",
    "D0CF11E0A1B11AE1, XLS",
    "526172211A0700, RAR"
  })
  void aKnownFileIsNamedWhateverItIsCalled(String start, String kind) throws IOException {
    for (String name : List.of("a.txt", "a.S5D", "a.seq", "a.csv", "a.xlsx", "a.zip")) {
      String message = refusal(Files.write(folder.resolve(name), HexFormat.of().parseHex(start)));
      assertTrue(message.matches(".*: this is an? .*" + kind + ".*"), message);
    }
  }

  @ParameterizedTest
  @CsvSource({"DOS_866, Авария насоса", "DOS_852, Błąd napędu", "GBK, 电机故障"})
  void aProgramFileInAnotherCodePageComesBackAsItWas(CodePage page, String comment)
      throws Exception {
    Path file = folder.resolve("MILL@@ST.S5D");
    Overrides named = Overrides.NONE.withCodePage(page);
    Exporter.writeProgram(
        LoadedProgram.load(write("a.stl", "PB 1\n:BE ; " + comment), named), file);
    assertEquals(List.of(), messages(imported(new Importer(named), file)));
    assertEquals(
        List.of(comment), new Importer(named).sample(List.of(file), folder.resolve("new")));
    assertTrue(
        LoadedProgram.load(file, Overrides.NONE).readProblems().toString().contains("--code-page"));

    Importer.Result guessed = imported(file);
    assertTrue(messages(guessed).toString().contains("--code-page"));
    assertTrue(guessed.program().text().sources().get(0).text().contains(comment));
    Path again = guessed.folder().root().resolve(file.getFileName());
    Exporter.writeProgram(LoadedProgram.load(guessed.folder()), again);
    assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(again));
  }

  @Test
  void theProposedCpuGivesNoWarning() throws ProjectException {
    Importer.Result result = imported("FB 1|NAME: X|:T RS 100|:BE");
    assertEquals(List.of(), messages(result));
    assertEquals(CpuProfile.CPU_948, imported("FB 1|NAME: X|:T RS 60|:BE").folder().cpu());
  }
}
