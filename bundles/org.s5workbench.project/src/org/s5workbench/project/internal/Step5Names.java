package org.s5workbench.project.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** STEP 5 names the files of a program alike: PLANT@ST.S5D goes with PLANT@Z0.SEQ. */
public final class Step5Names {
  private static final Pattern PROGRAM_ENDING = Pattern.compile("(?i)(?:ST\\.S5D|\\.[^.]*)$");
  private static final String SYMBOL_ENDING = "Z0.SEQ";

  private Step5Names() {}

  /** Of a program file, a PX.INI or a folder. */
  public static String projectName(Path source) {
    String name = source.getFileName().toString();
    return Files.isDirectory(source)
        ? name
        : PROGRAM_ENDING
            .matcher(name.replaceFirst("(?i)PX\\.INI$", ".INI"))
            .replaceFirst("")
            .replaceFirst("@+$", "");
  }

  public static Path symbolListFor(Path program) {
    return program.resolveSibling(stem(program) + SYMBOL_ENDING);
  }

  /** The symbol list that exists, in any letter case. */
  public static Optional<Path> symbolListBeside(Path program) {
    String wanted = stem(program) + SYMBOL_ENDING;
    return Stream.ofNullable(program.getParent().toFile().list())
        .flatMap(Stream::of)
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .map(program::resolveSibling);
  }

  private static String stem(Path program) {
    return PROGRAM_ENDING.matcher(program.getFileName().toString()).replaceFirst("");
  }
}
