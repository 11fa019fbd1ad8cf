package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  private final Map<String, Function<Path, Call>> writers = new LinkedHashMap<>();

  @TempDir Path root;
  private Path scenario;

  @BeforeEach
  void aProjectAndEachWayToWriteAFile() throws IOException {
    Files.writeString(root.resolve("s5project.ini"), "format = 1\ncpu = 948\nmnemonics = en\n");
    Files.writeString(root.resolve("symbols.tsv"), "I 1.0\tStart\t\n");
    Files.writeString(root.resolve("OB1.stl"), "OB 1\n:A I 1.0\n:= Q 4.0\n:BE\n");
    scenario = Files.writeString(root.resolve("a.s5test"), "test \"a\"\nexpect Q 4.0 = 0\n");
    Path program = root.resolve("other.S5D");
    writers.put("a.S5D", file -> Call.of("build", root, "-o", file));
    writers.put("a.SEQ", file -> Call.of("build", root, "-o", program, "--symbols", file));
    writers.put("a.xml", file -> Call.of("test", root, "--junit", file));
    writers.put("a.html", file -> Call.of("print", root, "-o", file));
    writers.put("a.csv", file -> Call.of("run", root, "--cycles", 1, "--trace", file));
  }

  @Test
  void eachCommandReplacesItsOwnOutputAndNoneOfAnother() throws IOException {
    for (int round = 0; round < 2; round++) {
      writers.forEach((name, writer) -> assertEquals(0, writer.apply(root.resolve(name)).status()));
    }
    for (String own : writers.keySet()) {
      for (String other : writers.keySet().stream().filter(name -> !name.equals(own)).toList()) {
        Path file =
            Files.copy(
                root.resolve(other), root.resolve("x" + own), StandardCopyOption.REPLACE_EXISTING);
        Call call = writers.get(own).apply(file);
        assertEquals(2, call.status(), own + " over " + other);
        assertTrue(call.err().contains(file + ": the file holds a "), call.err());
        assertEquals(-1, Files.mismatch(file, root.resolve(other)));
      }
    }
    try (Stream<Path> files = Files.list(root)) {
      assertFalse(files.anyMatch(file -> file.toString().endsWith(".bak")));
    }
  }

  @Test
  void eachCommandNamesTheBackupOfAFileThatItDoesNotKnow() throws IOException {
    for (var writer : writers.entrySet()) {
      Path file = Files.writeString(root.resolve(writer.getKey()), "mine");
      Call call = writer.getValue().apply(file);
      assertEquals(0, call.status(), call.err());
      assertTrue(
          call.toString().contains("kept as " + writer.getKey() + ".1.bak"), call.toString());
      assertEquals("mine", Files.readString(Path.of(file + ".1.bak")));
    }
  }

  @Test
  void aForgottenReportNameCostsNoScenario() throws IOException {
    byte[] before = Files.readAllBytes(scenario);
    Call call =
        Call.of("test", "--junit", scenario, Files.copy(scenario, root.resolve("b.s5test")));
    assertEquals(2, call.status());
    assertEquals("", call.out());
    assertArrayEquals(before, Files.readAllBytes(scenario));
  }
}
