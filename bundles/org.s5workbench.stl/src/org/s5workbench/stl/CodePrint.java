package org.s5workbench.stl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.model.Spelling;

/** A block's listing with the address and machine code in front of each line. */
public final class CodePrint {
  private static final int CODE_WIDTH = "0000 3004 0064".length();

  private CodePrint() {}

  /** Lines such as {@code 0000 3004 0064 :L KF +100}. A line without code is only indented. */
  public static List<String> of(CompiledBlock block) {
    int[] body = block.binary().body();
    Map<Integer, List<CodeLine>> byLine =
        block.lines().stream().collect(Collectors.groupingBy(CodeLine::line));
    List<String> print = new ArrayList<>();
    int number = block.lineRange().first();
    for (String line : block.text()) {
      String text = tidy(line);
      boolean shown = false;
      for (CodeLine code : byLine.getOrDefault(number, List.of())) {
        String implied = implied(code, shown);
        int[] words = Arrays.copyOfRange(body, code.address(), code.address() + code.length());
        String hex = Words.toHex(code.address()) + " " + Words.toHex(words);
        print.add(row(hex, implied == null ? text : implied));
        shown |= implied == null;
      }
      if (!shown) {
        print.add(number == block.lineRange().first() ? text : row("", text));
      }
      number++;
    }
    return print;
  }

  /** The text of a line that the listing leaves out, or null. */
  private static String implied(CodeLine code, boolean lineShown) {
    if (code.kind() == CodeLine.Kind.IMPLIED_SEGMENT_END) {
      return ":" + Spelling.SEGMENT_END;
    }
    return lineShown ? "NAME :" : null;
  }

  private static String row(String hex, String text) {
    return (hex + " ".repeat(Math.max(1, CODE_WIDTH + 1 - hex.length())) + text).stripTrailing();
  }

  /** Closes up the columns, which the code in front has shifted anyway. */
  private static String tidy(String line) {
    int end = (int) line.chars().takeWhile(c -> c != ';' && c != '\'').count();
    return (line.substring(0, end).replaceAll("\\s+", " ") + line.substring(end)).strip();
  }
}
