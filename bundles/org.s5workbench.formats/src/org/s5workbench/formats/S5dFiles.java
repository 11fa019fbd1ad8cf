package org.s5workbench.formats;

import org.s5workbench.formats.internal.s5d.ContainerReader;
import org.s5workbench.formats.internal.s5d.ProgramReader;
import org.s5workbench.formats.internal.s5d.ProgramWriter;
import org.s5workbench.step5.CodePage;

/** Reads and writes STEP 5 program files. */
public final class S5dFiles {
  private S5dFiles() {}

  /**
   * The sound blocks, sorted, and an error for each damaged block or section.
   *
   * @throws FormatException if the file has no usable directory
   */
  public static ReadResult<ProgramFile> read(String fileName, byte[] bytes, CodePage codePage)
      throws FormatException {
    KnownFiles.refuse(fileName, bytes);
    return ProgramReader.read(fileName, bytes, codePage);
  }

  /**
   * @param fileName the file's name or path, from which its stored name is taken
   * @throws FormatException if a block is given twice, or a number does not fit its field
   */
  public static WriteResult write(String fileName, ProgramFile program, CodePage codePage)
      throws FormatException {
    return ProgramWriter.write(fileName, program.blocks(), program.extras().content(), codePage);
  }

  /** Whether the bytes start with the directory of a program file. */
  public static boolean looksLikeS5d(byte[] bytes) {
    return ContainerReader.hasRoot(bytes);
  }
}
