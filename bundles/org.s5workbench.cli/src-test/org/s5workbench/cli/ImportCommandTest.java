package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.formats.ZipFiles;
import org.s5workbench.project.UnfinishedImport;

class ImportCommandTest {
  @TempDir Path folder;

  private Path listing(String text) throws IOException {
    return Files.writeString(folder.resolve("a.awl"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "S5-95U, 0, for the S5-95U",
    "AG 155 U, 0, for the CPU 948",
    "cpu 943b, 0, for the CPU 941 to 944",
    "SIMATIC S5-135U CPU 928B, 0, for the CPU 928B",
    "115U, 2, 945 for the CPU 945 (S5-115U)",
    "135U, 2, 928B for the CPU 928B",
    "135U/948, 2, allowed are"
  })
  void theNameOnTheCabinet(String name, int status, String message) throws IOException {
    Call call = Call.of("check", listing("PB 1\n:BE\n"), "--cpu", name);
    assertEquals(status, call.status());
    assertTrue(call.err().contains(message), call.err());
  }

  @Test
  void aCheckOfAPastedListingSaysToImportIt() throws IOException {
    Path file = listing("A I 2.0\n= Q 2.0\nBE\n");
    assertTrue(Call.of("check", file).err().contains("s5 import"));
    Path project = folder.resolve("mill");
    assertEquals(Status.UNUSABLE, Call.of("import", file, "--into", project).status());
    assertEquals(
        Status.FINE, Call.of("import", file, "--into", project, "--block", "PB7").status());
    assertTrue(Call.of("list", project, "PB7").out().contains("Q 2.0"));
    assertFalse(Call.of("check", listing("PB 1\n:A I 2.9\n:BE\n")).err().contains("import"));
  }

  @ParameterizedTest
  @CsvSource({"--finish, NOP 1", "--undo, NOP 0"})
  void anInterruptedImportStopsEveryCommandUntilItIsSettled(String option, String statement)
      throws IOException {
    Path project = folder.resolve("mill");
    Path file = listing("PB 1\n:NOP 0\n:BE\n");
    Call.of("import", file, "--into", project);
    byte[] changed = "PB 1\n:NOP 1\n:BE\n".getBytes(StandardCharsets.UTF_8);
    Files.write(
        project.resolve(UnfinishedImport.JOURNAL),
        ZipFiles.write(
            List.of(
                new ZipFiles.Entry("old/blocks/PB1.stl", Files.readAllBytes(file)),
                new ZipFiles.Entry("new/blocks/PB1.stl", changed))));
    Files.createDirectory(project.resolve("tests"));
    Files.writeString(project.resolve("tests/a.s5test"), "test \"a\"\ncycle\n");
    for (String command : List.of("check", "list", "xref", "params", "test")) {
      Call call = Call.of(command, project);
      assertNotEquals(Status.FINE, call.status());
      assertTrue((call.out() + call.err()).contains("import was interrupted"), command);
    }
    assertEquals(Status.UNUSABLE, Call.of("import", "--into", project).status());
    assertEquals(Status.FINE, Call.of("import", option, "--into", project).status());
    assertTrue(Call.of("list", project).out().contains(statement));
  }
}
