package org.s5workbench.formats;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.formats.internal.text.CodePages;
import org.s5workbench.formats.internal.text.Detection;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.CodePage;

/** The titles and comments of a program file, which tell its code page. */
public final class ProgramTexts {
  private ProgramTexts() {}

  public static Stream<String> of(ProgramFile program) {
    return program.blocks().stream()
        .map(AnnotatedBlock::notes)
        .flatMap(notes -> Stream.of(notes.titles().values(), notes.comments().values()))
        .flatMap(Collection::stream);
  }

  /**
   * Another code page that the letters speak for, with a warning that shows both readings.
   *
   * @param codePage in which the program was read
   */
  public static Optional<ReadResult<CodePage>> betterPage(
      String fileName, ProgramFile program, CodePage codePage) {
    String texts = of(program).collect(Collectors.joining("\n"));
    return Detection.betterPage(fileName, CodePages.encode(texts, codePage, none -> {}), codePage);
  }
}
