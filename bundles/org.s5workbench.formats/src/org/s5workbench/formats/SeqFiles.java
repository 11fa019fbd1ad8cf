package org.s5workbench.formats;

import java.util.Optional;
import org.s5workbench.formats.internal.seq.SeqReader;
import org.s5workbench.formats.internal.seq.SeqWriter;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;

/** Reads and writes STEP 5 symbol lists, the Z0.SEQ files. */
public final class SeqFiles {
  private SeqFiles() {}

  /**
   * Line n of the file is line n - 1 of the table. A faulty operand is kept, with a warning.
   *
   * @param given the list's language; if empty, the operands decide
   * @param fallback the language where they do not
   * @throws FormatException if the file is no symbol list at all
   */
  public static ReadResult<SymbolFile> read(
      String fileName,
      byte[] bytes,
      CodePageHint hint,
      Optional<Mnemonics> given,
      Mnemonics fallback)
      throws FormatException {
    return new SeqReader(fileName, hint).read(bytes, given, fallback);
  }

  /** Writes the operands in the table's own language. */
  public static WriteResult write(String fileName, SymbolFile symbols, CodePage codePage) {
    return new SeqWriter(fileName, symbols.style(), codePage).write(symbols.table());
  }
}
