package org.s5workbench.project.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** One copy of a block in a print, as lines of a listing. */
final class PrintedBlock {
  private static final Pattern DRAWING = Pattern.compile("\\+--|--[!+(\\]]|[─│]|\\d\\.\\d");

  private final String fileName;
  private final String name;
  private final OptionalInt length;
  private final int firstLine;
  private final List<String> listing = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** The lines since the last statement that are no STL, by their number. */
  private final SortedMap<Integer, String> text = new TreeMap<>();

  private String segment = "";
  private boolean inCode;
  private boolean drawn;
  private boolean hasContent;

  PrintedBlock(String fileName, String name, OptionalInt length, int firstLine) {
    this.fileName = fileName;
    this.name = name;
    this.length = length;
    this.firstLine = firstLine;
  }

  /** For the next copy of this block. */
  PrintedBlock again(int line) {
    return new PrintedBlock(fileName, name, length, line);
  }

  String name() {
    return name;
  }

  /** The words, with the header, that the page head states. */
  OptionalInt length() {
    return length;
  }

  int firstLine() {
    return firstLine;
  }

  boolean hasContent() {
    return hasContent;
  }

  void heading(String number, String title) {
    // Text above the first segment is about the block.
    keepText(hasContent || looksDrawn());
    closeSegment();
    hasContent = true;
    segment = " segment " + number;
    listing.add(ForeignListing.segment(number, title));
  }

  void headLine(String line) {
    keepText(inCode);
    listing.add(line);
  }

  /** STEP 5 prints a segment in one way, so text above its statements is its comment. */
  void code(String line) {
    boolean ends = line.matches("(?i)[^;]*:\\s*BE\\s*(?:;.*)?");
    keepText(
        inCode || ends && looksDrawn() || text.values().stream().anyMatch(TypedCode::mayBeCode));
    inCode = true;
    hasContent = true;
    listing.add(line);
  }

  private boolean looksDrawn() {
    return text.values().stream().anyMatch(DRAWING.asPredicate());
  }

  void other(String line, int number) {
    text.put(number, line);
  }

  void closeSegment() {
    keepText(true);
    inCode = false;
    drawn = false;
  }

  /**
   * A drawing stays as a comment, below a line that keeps the block from being built without it.
   */
  private void keepText(boolean isDrawing) {
    if (isDrawing && !drawn && !text.isEmpty()) {
      drawn = true;
      listing.add("TODO write the drawing below as statements, and delete this line");
      problems.add(
          new Problem(
              Problem.Severity.ERROR,
              fileName,
              text.firstKey(),
              1,
              text.get(text.firstKey()).length(),
              Message.of(
                  "drawn-segment",
                  "%s%s is drawn, or not STL; it is kept as a comment. Print it as STL, or write it from the drawing",
                  name,
                  segment)));
    }
    text.values().forEach(line -> listing.add(";" + line));
    text.clear();
  }

  /** An error for each segment that is drawn. */
  List<Problem> drawings() {
    return problems;
  }

  /** Without the bracket depths, and with what was out of its column put right. */
  TypedListing listing() {
    return new TypedReader(fileName, name + "\n" + String.join("\n", listing), false).result();
  }

  /**
   * What the CPU would get. One copy may have symbols where another has addresses.
   *
   * @param operands by their symbols
   */
  List<String> meaning(Map<String, String> operands) {
    Pattern symbol = Pattern.compile("(?<=[\\s:])-(.+)");
    return listing()
        .listing()
        .lines()
        .filter(line -> !line.startsWith("SEGMENT "))
        .map(line -> drawings().isEmpty() ? TypedLine.of(line).code() : line)
        .map(
            line ->
                symbol
                    .matcher(line)
                    .replaceFirst(
                        found ->
                            Matcher.quoteReplacement(
                                operands.getOrDefault(found.group(1), found.group()))))
        .map(line -> line.contains("'") ? line.strip() : line.replaceAll("\\s+", ""))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** STEP 5 shows no more of a block that its maker has protected. */
  boolean isProtected() {
    return length.isEmpty()
        && String.join("\n", listing).matches("(?s).*\\n\\s*:(?:JU|SPA)\\s*=M001\\s*:BE")
        && listing.stream().noneMatch(line -> line.startsWith("M001"));
  }
}
