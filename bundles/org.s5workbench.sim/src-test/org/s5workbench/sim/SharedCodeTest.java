package org.s5workbench.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedCodeTest {
  private static final String OWN_PACKAGES = "cpu\\w+|small|series\\w+";
  private static final Pattern MENTION =
      Pattern.compile("\\bCPU_\\d|internal\\.(" + OWN_PACKAGES + ")\\.");

  @Test
  void onlyTheCatalogNamesACpuOutsideItsOwnPackage() throws IOException {
    List<String> naming = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        boolean shared = !file.getParent().getFileName().toString().matches(OWN_PACKAGES);
        if (shared && MENTION.matcher(Files.readString(file)).find()) {
          naming.add(file.getFileName().toString());
        }
      }
    }
    assertEquals(List.of("CpuCatalog.java"), naming);
  }
}
