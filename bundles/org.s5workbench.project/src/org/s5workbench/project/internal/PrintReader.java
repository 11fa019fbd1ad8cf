package org.s5workbench.project.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.formats.FormatException;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Symbol;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.model.Layout;

/**
 * Reads what STEP 5 prints to a file. Its fields lie in fixed columns, counted here from the colon.
 */
final class PrintReader {
  private static final Pattern PAGE_HEAD =
      Pattern.compile(
          "(?i) *((?:OB|PB|SB|FB|FX|DB|DX) *\\d{1,3})\\b(?=(?:(?!//)[^;]){0,200}?(?: (?:LEN|LAE|LIB|BIB) *=|\\.S5D\\b)).*");
  private static final Pattern LENGTH = Pattern.compile("(?i) (?:LEN|LAE) *= *(\\d{1,9})");
  private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)\\s*(?:Page|Seite|Blatt) +\\d+");
  private static final Pattern SEGMENT =
      Pattern.compile(
          "(?i) {0,8}(?:Segment|Netzwerk) +(\\d+)(?: {1,9}\\p{XDigit}{4}(?!\\S))? *(.*)");
  private static final Pattern STATEMENT =
      Pattern.compile("(?:(?:\\p{XDigit}{4}| {4}) )?(.{4}) :(.*)");
  private static final Pattern SHIFTED_STATEMENT =
      Pattern.compile(
          "(?: *\\d\\p{XDigit}{3} +(?=\\S{0,4} *:)| *(?=:|M\\d{3} *:|(?i:Name) :))([^ :]{0,4}) *:(.*)");
  private static final Pattern DATA_ROW = Pattern.compile("(?i) *\\d+: *K[A-Z] *=.*");
  private static final Pattern LEGEND =
      Pattern.compile("(?i)([A-Z]{1,2} *[\\d.]+) += (.{1,26})(.*)");
  private static final int TAB_STOP = 8;
  private static final int SYMBOL_COLUMN = 14;
  private static final int COMMENT_COLUMN = 36;

  private final String fileName;
  private final List<String> above = new ArrayList<>();
  private final List<PrintedBlock> copies = new ArrayList<>();
  private final List<Symbol> legend = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private PrintedBlock block;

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

  ForeignListing read(List<String> lines) throws FormatException {
    for (int index = 0; index < lines.size(); index++) {
      String line = withoutTabs(lines.get(index)).stripTrailing();
      if (line.isEmpty() || pageHead(line, index + 1)) {
        continue;
      } else if (block == null) {
        above.add(";" + line + "\n");
      } else if (!structure(line, index + 1) && !content(line)) {
        block.other(line, index + 1);
      }
    }
    var listing = new StringBuilder(String.join("", above));
    Map<BlockId, Integer> lengths = new HashMap<>();
    for (PrintedBlock kept : withoutRepeats()) {
      TypedListing read = kept.listing();
      listing.append(read.listing());
      problems.addAll(kept.drawings());
      read.problems().forEach(guess -> report(guess.severity(), kept, ": ", guess.reason()));
      if (kept.isProtected()) {
        report(
            Problem.Severity.ERROR,
            kept,
            " ",
            Message.of(
                "protected-block",
                "is protected, and the print does not show its code; import it from the S5D file"));
      }
      BlockId.parse(kept.name())
          .ifPresent(id -> kept.length().ifPresent(words -> lengths.put(id, words)));
    }
    return new ForeignListing(listing.toString(), legend, lengths, problems);
  }

  /** STEP 5 appends to a print file, so a block may be in it several times. */
  private Collection<PrintedBlock> withoutRepeats() throws FormatException {
    Map<String, String> operands = new HashMap<>();
    legend.forEach(symbol -> operands.put(symbol.getName(), symbol.getOperand()));
    Map<String, PrintedBlock> kept = new LinkedHashMap<>();
    for (PrintedBlock copy : copies) {
      copy.closeSegment();
      PrintedBlock first = kept.putIfAbsent(copy.name(), copy);
      if (first != null) {
        kept.put(copy.name(), better(first, copy, operands));
      }
    }
    return kept.values();
  }

  private PrintedBlock better(PrintedBlock first, PrintedBlock copy, Map<String, String> operands)
      throws FormatException {
    if (first.meaning(operands).equals(copy.meaning(operands))) {
      return copy;
    }
    int fewerDrawings = first.drawings().size() - copy.drawings().size();
    if (fewerDrawings == 0 || !first.length().equals(copy.length())) {
      throw new FormatException(
          fileName,
          copy.firstLine(),
          "copies-differ",
          "%s is printed again here, and differs from the copy in line %d; delete the wrong one",
          copy.name(),
          first.firstLine());
    }
    PrintedBlock better = fewerDrawings > 0 ? copy : first;
    report(
        Problem.Severity.WARNING,
        better,
        " ",
        Message.of(
            "copy-drawn",
            "is taken from this copy; another is drawn, and cannot be compared with it"));
    return better;
  }

  private void report(
      Problem.Severity severity, PrintedBlock about, String separator, Message message) {
    problems.add(
        new Problem(
            severity, fileName, about.firstLine(), 1, 0, message.about(about.name(), separator)));
  }

  private boolean pageHead(String line, int number) {
    Matcher head = PAGE_HEAD.matcher(line);
    if (!head.matches()) {
      return false;
    }
    String name = BlockId.parse(head.group(1)).map(BlockId::toString).orElse(head.group(1));
    Matcher stated = LENGTH.matcher(line);
    OptionalInt length =
        stated.find() ? OptionalInt.of(Integer.parseInt(stated.group(1))) : OptionalInt.empty();
    if (block == null || !block.name().equals(name) || !block.length().equals(length)) {
      start(new PrintedBlock(fileName, name, length, number));
    }
    return true;
  }

  private void start(PrintedBlock next) {
    block = next;
    copies.add(next);
  }

  private boolean structure(String line, int number) {
    Matcher heading = SEGMENT.matcher(line);
    boolean isHeading = heading.matches();
    boolean startsAgain = isHeading && heading.group(1).equals("1") || line.matches(" *0: *K.*");
    if (startsAgain && block.hasContent()) {
      start(block.again(number));
    }
    if (isHeading) {
      block.heading(heading.group(1), heading.group(2));
    }
    // A data block ends with the number of the next word.
    return isHeading
        || PAGE_NUMBER.matcher(line).matches()
        || block.name().startsWith("D") && line.matches(" *\\d+:");
  }

  private boolean content(String line) {
    Matcher statement = STATEMENT.matcher(line);
    Matcher shifted = SHIFTED_STATEMENT.matcher(line);
    Matcher explained = LEGEND.matcher(line);
    if (DATA_ROW.matcher(line).matches()) {
      block.code(line.strip());
    } else if (line.matches("(?i) *(?:Decl|Bez) +:.*")) {
      block.headLine(line.strip());
    } else if (shifted.matches()) {
      statement(shifted.group(1), shifted.group(2));
    } else if (statement.matches()) {
      statement(statement.group(1).strip(), statement.group(2));
    } else if (line.matches("0\\p{XDigit}{3} {2,}\\S.*")) {
      // A statement whose colon is damaged must not pass for a comment.
      block.code(line);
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
    // An empty line inside brackets has its depth too.
    code = code.matches(" {20,}0[1-8] *") ? "" : code.strip();
    String line =
        Layout.statement(
            label.equalsIgnoreCase("Name") ? "NAME" : label,
            label.isEmpty() && code.matches("(?i)STL|AWL") ? "BLD 131" : code,
            "");
    String whole =
        ForeignListing.commented(line, commented ? text.substring(COMMENT_COLUMN).strip() : "");
    if (label.equalsIgnoreCase("Name")) {
      block.headLine(whole);
    } else {
      block.code(whole);
    }
  }
}
