package org.s5workbench.analysis.references;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.Symbols;

/**
 * An operand as a user has written it: absolute, or as a symbol, whose hyphen may be left out.
 *
 * @param start its offset in the text that it was found in
 * @param operand empty if the text is neither; its numbers are not checked
 */
public record WrittenOperand(
    int start, String text, Optional<Operand> operand, Optional<Symbols.Entry> symbol) {

  /**
   * Divides {@code DB 10 DW 3}, {@code DB10.DW3} or {@code -Recipe -Speed} into the data block and
   * what follows it, which may be wrong. Any other text is one part.
   */
  public static List<WrittenOperand> parts(String text, Mnemonics mnemonics, Symbols symbols) {
    List<WrittenOperand> best = List.of(read(text, 0, text.length(), mnemonics, symbols));
    if (best.get(0).operand.isPresent()) {
      return best;
    }
    for (int cut = text.stripTrailing().length() - 1; cut > 0; cut--) {
      WrittenOperand block = read(text, 0, cut, mnemonics, symbols);
      if (block.isDataBlock()) {
        int rest = text.charAt(cut) == '.' ? cut + 1 : cut;
        WrittenOperand word = read(text, rest, text.length(), mnemonics, symbols);
        if (word.isData()) {
          return List.of(block, word);
        }
        boolean apart = block.symbol.isEmpty() || Character.isWhitespace(text.charAt(cut));
        best = apart && best.size() == 1 ? List.of(block, word) : best;
      }
    }
    return best;
  }

  /** As {@link #parts}, but nothing unless they are an operand, or a data block and its word. */
  public static List<WrittenOperand> validParts(String text, Mnemonics mnemonics, Symbols symbols) {
    List<WrittenOperand> parts = parts(text, mnemonics, symbols);
    boolean valid = parts.size() == 1 ? parts.get(0).operand.isPresent() : parts.get(1).isData();
    return valid ? parts : List.of();
  }

  public static WrittenOperand of(String text, Mnemonics mnemonics, Symbols symbols) {
    return read(text, 0, text.length(), mnemonics, symbols);
  }

  private static WrittenOperand read(
      String whole, int start, int end, Mnemonics mnemonics, Symbols symbols) {
    String text = whole.substring(start, end).strip();
    Optional<Operand> absolute = Operand.scan(text, mnemonics);
    String name = text.startsWith("-") ? text.substring(1).strip() : text;
    Optional<Symbols.Entry> symbol =
        absolute.isPresent() ? Optional.empty() : symbols.named(Quoted.unquote(name).orElse(name));
    return new WrittenOperand(
        whole.indexOf(text, start),
        text,
        absolute.or(() -> symbol.map(Symbols.Entry::operand)),
        symbol);
  }

  private boolean isDataBlock() {
    return operand.flatMap(found -> found.area().blockType()).filter(BlockType::isData).isPresent();
  }

  private boolean isData() {
    return operand.filter(found -> found.area().isData()).isPresent();
  }
}
