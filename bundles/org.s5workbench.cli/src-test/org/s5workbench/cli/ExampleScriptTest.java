package org.s5workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectFolder;

/** Runs the script of docs/developing.md in the way that the page gives. */
class ExampleScriptTest {
  @Test
  void copiesCommentsAndLeavesTheCodeAsItIs(@TempDir Path folder) throws Exception {
    Path example = Path.of("../../examples/mixer");
    Path copy = ProjectFolder.open(example).copyInto(folder);
    Process script =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "../org.s5workbench.example/src/org/s5workbench/example/CopyComments.java",
                copy.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, script.waitFor(), output);
    assertTrue(
        Files.readString(copy.resolve("blocks/OB1.stl"))
            .contains("      :ON  -SafetyOk                ; Emergency stop relay, 0 = off\n"));
    assertEquals(
        List.of(),
        Comparison.of(
            LoadedProgram.load(example, Overrides.NONE).compile(),
            LoadedProgram.load(copy, Overrides.NONE).compile()));
  }
}
