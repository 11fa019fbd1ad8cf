package org.s5workbench.project.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Symbol;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.model.Layout;

/**
 * Reads what STEP 5 prints to a file. Its fields lie in fixed columns, counted here from the colon.
 */
final class PrintReader {
  private static final Pattern PAGE_HEAD =
      Pattern.compile("(?i)((?:OB|PB|SB|FB|FX|DB|DX) *\\d{1,3})\\b.* (?:LEN|LAE)= *(\\d{1,9}).*");
  private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)\\s*(?:Page|Seite|Blatt) +\\d+");
  private static final Pattern SEGMENT =
      Pattern.compile("(?i)(?:Segment|Netzwerk) +(\\d+)(?: {1,9}\\p{XDigit}{4}(?!\\S))? *(.*)");
  private static final Pattern STATEMENT =
      Pattern.compile("(?:(?:\\p{XDigit}{4}| {4}) )?(.{4}) :(.*)");
  private static final Pattern DATA_ROW = Pattern.compile("(?i) *\\d+: +[A-Z]{2} *=.*");
  private static final Pattern LEGEND =
      Pattern.compile("(?i)([A-Z]{1,2} *[\\d.]+) += (.{1,26})(.*)");
  private static final int TAB_STOP = 8;
  private static final int SYMBOL_COLUMN = 14;
  private static final int COMMENT_COLUMN = 36;

  private final String fileName;
  private final List<String> listing = new ArrayList<>();
  private final List<Symbol> legend = new ArrayList<>();
  private final Map<BlockId, Integer> lengths = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private String block = "";
  private String segment = "";
  private boolean drawn;

  PrintReader(String fileName) {
    this.fileName = fileName;
  }

  static boolean isPageHead(String line) {
    return PAGE_HEAD.matcher(withoutTabs(line)).matches();
  }

  /** Editors put tabs in the place of spaces, with a stop at every eighth column. */
  private static String withoutTabs(String line) {
    var text = new StringBuilder();
    for (char c : line.toCharArray()) {
      text.append(c == '\t' ? " ".repeat(TAB_STOP - text.length() % TAB_STOP) : c);
    }
    return text.toString();
  }

  ForeignListing read(List<String> lines) {
    for (int index = 0; index < lines.size(); index++) {
      String line = withoutTabs(lines.get(index)).stripTrailing();
      if (!line.isEmpty()
          && !PAGE_NUMBER.matcher(line).matches()
          && !structure(line)
          && !content(line)) {
        other(line, index + 1);
      }
    }
    return new ForeignListing(String.join("\n", listing) + "\n", legend, lengths, problems);
  }

  private boolean structure(String line) {
    Matcher head = PAGE_HEAD.matcher(line);
    Matcher heading = SEGMENT.matcher(line);
    if (head.matches()) {
      if (!head.group(1).equals(block)) {
        block = head.group(1);
        segment = "";
        drawn = false;
        listing.add(block);
        BlockId.parse(block).ifPresent(id -> lengths.put(id, Integer.valueOf(head.group(2))));
      }
    } else if (heading.matches()) {
      segment = " segment " + heading.group(1);
      drawn = false;
      listing.add(ForeignListing.segment(heading.group(1), heading.group(2)));
    } else {
      return false;
    }
    return true;
  }

  private boolean content(String line) {
    Matcher statement = STATEMENT.matcher(line);
    Matcher explained = LEGEND.matcher(line);
    if (DATA_ROW.matcher(line).matches() || line.matches("(?i) *(?:Decl|Bez) +:.*")) {
      listing.add(line.strip());
    } else if (statement.matches()) {
      statement(statement.group(1).strip(), statement.group(2));
    } else if (explained.matches()) {
      Symbol symbol = S5Factory.eINSTANCE.createSymbol();
      symbol.setOperand(explained.group(1).replaceAll(" +", " "));
      symbol.setName(explained.group(2).strip());
      symbol.setComment(explained.group(3).strip());
      legend.add(symbol);
    } else {
      return false;
    }
    return true;
  }

  private void statement(String label, String text) {
    boolean commented = text.length() > COMMENT_COLUMN && text.charAt(COMMENT_COLUMN - 1) == ' ';
    String code = commented ? text.substring(0, COMMENT_COLUMN) : text;
    // An absolute print repeats the operand as its symbol.
    if (code.startsWith(" -", SYMBOL_COLUMN - 1)
        && code.substring(0, SYMBOL_COLUMN).matches("[^-]*\\d *")) {
      code = code.substring(0, SYMBOL_COLUMN);
    }
    code = code.strip();
    String line =
        Layout.statement(
            label.equalsIgnoreCase("Name") ? "NAME" : label,
            label.isEmpty() && code.matches("(?i)STL|AWL") ? "BLD 131" : code,
            "");
    listing.add(
        ForeignListing.commented(line, commented ? text.substring(COMMENT_COLUMN).strip() : ""));
  }

  /**
   * A drawing stays as a comment, below a line that keeps the block from being built without it.
   */
  private void other(String line, int number) {
    if (!drawn && !block.isEmpty()) {
      drawn = true;
      listing.add("TODO write the drawing below as statements, and delete this line");
      problems.add(
          new Problem(
              Problem.Severity.ERROR,
              fileName,
              number,
              1,
              line.length(),
              block
                  + segment
                  + " is drawn, or not STL; it is kept as a comment. Print it as STL, or write it from the drawing"));
    }
    listing.add(";" + line);
  }
}
