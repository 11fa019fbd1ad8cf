package org.s5workbench.project.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.formats.TextFiles;
import org.s5workbench.project.internal.TypedCode.Kind;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.model.Layout;

/**
 * Rewrites STL as people type, paste and scan it. A line that is valid already stays as it is, and
 * so does one that cannot be understood.
 */
final class TypedReader {
  private static final int LONGEST_LINE = 500;
  private static final int COMMENT_INDENT = 20;
  private static final Pattern HEAD =
      Pattern.compile("(?i)\\s*((?:OB|PB|SB|FB|FX|DB|DX)\\s*\\d{1,3})\\s*(:?)");
  private static final Pattern HEADING =
      Pattern.compile("(?i)\\s*(SEGMENT|NETZWERK|NETWORK|NW)\\s*(\\d{1,9})(:?)(?!\\S)\\s*(.*)");
  private static final Pattern HEAD_LINE =
      Pattern.compile("(?i)\\s*(NAME|DECL|DES|BEZ|HEADER|TITLE|CHECK|STRAY)\\s*:.*");
  private static final Pattern NAME_AND_COMMENT =
      Pattern.compile("(?i)(\\s*NAME\\s*:\\s*[^\\s'].{0,7}?)\\s{8,}(\\S.*)");
  private static final Pattern ROW =
      Pattern.compile("(?i)\\s*(?:DW\\s*)?(\\d{1,5})\\s*[:=]?\\s*(K[A-Z])\\s*=?\\s*(.*)");
  private static final Pattern VALID_ROW = Pattern.compile("(?i)\\s*\\d+\\s*:\\s*K[A-Z]\\s*=.*");
  private static final Pattern LABELLED = Pattern.compile("\\s*+([^\\s:]{0,4})\\s*+:(.*)");
  private static final Pattern FIRST_WORD = Pattern.compile("(\\S+)\\s*(.*)");

  private final String fileName;
  private final WordAddresses addresses;
  private final List<String> listing = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final boolean wholeBlocks;
  private String block = "";
  private int number;
  private int brackets;
  private int firstAddress;
  private int understood;
  private int unknown;

  /** Where the BE of the current block would go; 0 if it needs none, or that is unsure. */
  private int end;

  private boolean closed;

  /**
   * @param wholeBlocks whether a block gets its missing BE, and text above the first is a remark
   */
  TypedReader(String fileName, String text, boolean wholeBlocks) {
    this.fileName = fileName;
    addresses = new WordAddresses(text);
    this.wholeBlocks = wholeBlocks;
    boolean hasHead = text.lines().anyMatch(line -> head(line).isPresent());
    text.lines().forEach(line -> add(line, hasHead));
    closeBlock();
  }

  TypedListing result() {
    boolean fragment = block.isEmpty() && understood > unknown;
    return new TypedListing(String.join("\n", listing) + "\n", fragment, firstAddress, problems);
  }

  private void add(String original, boolean hasHead) {
    number++;
    String line = plain(original);
    if (line.strip().matches("```\\w*|\\[/?(?i:code)]")) {
      return;
    }
    String read = line.length() > LONGEST_LINE ? unread(line) : read(line);
    boolean above = wholeBlocks && hasHead && block.isEmpty() && isTitle(read);
    listing.add(above ? "; " + original.strip() : read.equals(line) ? original : read);
  }

  /** It may be any line, so nothing is added to its block. */
  private String unread(String line) {
    closed = true;
    return line;
  }

  private static String plain(String line) {
    return TextFiles.plainSpaces(line).replaceAll("[\\f\\u200B\\uFEFF]", "");
  }

  private static boolean isTitle(String line) {
    return line.matches("\\s*[\\p{L}#*=-].*") && !line.matches(".*\\d\\.\\d.*|\\s*\\S{0,4}\\s*:.*");
  }

  private static Optional<MatchResult> head(String line) {
    if (line.length() > LONGEST_LINE) {
      return Optional.empty();
    }
    Matcher head = HEAD.matcher(TypedLine.of(plain(line)).code());
    return head.matches() ? Optional.of(head) : Optional.empty();
  }

  private String read(String line) {
    TypedLine split = TypedLine.of(line);
    Optional<MatchResult> head = head(line);
    Matcher heading = HEADING.matcher(line);
    Matcher row = ROW.matcher(split.code());
    if (split.code().isEmpty()) {
      return split.hasSlashes() ? line.replaceFirst("//", ";") : line;
    } else if (head.isPresent()) {
      closeBlock();
      block = head.get().group(1);
      return head.get().group(2).isEmpty() && !split.hasSlashes()
          ? line
          : ForeignListing.commented(block, split.comment(""));
    } else if (row.matches() && (isData() || block.isEmpty())) {
      return row(line, split, row);
    } else if (isData()) {
      // STEP 5 ends a data block with the number of the next word.
      return line.matches("\\s*\\d+:\\s*") ? "" : line;
    }
    return heading.matches() ? heading(line, heading) : codeLine(line);
  }

  private boolean isData() {
    return block.regionMatches(true, 0, "D", 0, 1);
  }

  private String heading(String line, Matcher heading) {
    brackets = 0;
    end = end == 0 ? 0 : listing.size() + 1;
    String title = addresses.dropFromTitle(heading.group(4));
    if (!title.equals(heading.group(4))) {
      noteAddress();
    } else if (heading.group(1).matches("(?i)SEGMENT|NETZWERK") && heading.group(3).isEmpty()) {
      return line;
    }
    return ("SEGMENT " + heading.group(2) + " " + title).strip();
  }

  private String row(String line, TypedLine split, Matcher row) {
    String value = row.group(2) + " " + row.group(3);
    Optional<TypedCode> read = code(value, Kind.DATA_VALUE);
    count(read.isPresent());
    boolean valid = VALID_ROW.matcher(split.code()).matches();
    TypedCode found = read.orElse(new TypedCode(value, "", false));
    if (valid && found.code().equals(value) && !split.hasSlashes()) {
      return line;
    }
    String text = Layout.row(row.group(1), row.group(2), found.code().substring(2).strip());
    return (text + " " + split.comment(found.comment())).stripTrailing();
  }

  private String codeLine(String line) {
    Optional<String> dropped = addresses.dropFrom(line);
    dropped.ifPresent(rest -> noteAddress());
    // Behind an address, a semicolon is a colon that was misread.
    String rest =
        dropped
            .map(
                text ->
                    text.isBlank() ? ":" : text.replaceFirst("^(\\s*(?:M\\d{3}\\s+)?)[;.]", "$1:"))
            .orElse(line);
    TypedLine split = TypedLine.of(rest);
    Matcher headLine = HEAD_LINE.matcher(split.code());
    if (headLine.matches()) {
      return headLine.group(1).length() > "DECL".length() ? rest : headLine(rest, split);
    }
    Matcher labelled = LABELLED.matcher(split.code());
    Optional<String> read =
        labelled.matches()
            ? labelled(labelled, split, dropped.isPresent() || split.hasSlashes() ? "" : line)
            : withoutColon(split);
    count(read.isPresent());
    closed |= read.isEmpty();
    end = listing.size() + 1;
    return read.orElse(rest);
  }

  private static String headLine(String line, TypedLine split) {
    Matcher name = NAME_AND_COMMENT.matcher(split.code());
    if (name.matches()) {
      return ForeignListing.commented(name.group(1).strip(), split.comment(name.group(2)));
    }
    return split.hasSlashes() ? ForeignListing.commented(split.code(), split.comment("")) : line;
  }

  /**
   * @param valid the line, if nothing but its code can be wrong; else empty
   */
  private Optional<String> labelled(Matcher parts, TypedLine split, String valid) {
    String label = parts.group(1);
    String text = parts.group(2).strip();
    Optional<TypedCode> read =
        text.isEmpty() ? Optional.of(new TypedCode("", "", false)) : code(text, Kind.STATEMENT);
    if (read.isEmpty() && !label.isEmpty()) {
      read = code(text, Kind.ACTUAL_PARAMETER);
    }
    if (read.isEmpty()
        && parts.group(2).indexOf(text) >= COMMENT_INDENT
        && !TypedCode.mayBeCode(text)) {
      read = Optional.of(new TypedCode("", text, false));
    }
    return read.map(
        found -> {
          String written = statement(label, found, split);
          return found.code().equals(text) && !valid.isEmpty() ? valid : written;
        });
  }

  private Optional<String> withoutColon(TypedLine split) {
    String text = split.code().strip().replaceFirst("^[.：]\\s*", "");
    Matcher words = FIRST_WORD.matcher(text);
    boolean labelled =
        words.matches()
            && (addresses.isJumpTarget(words.group(1)) || words.group(1).matches("M\\d{3}"));
    return code(text, Kind.STATEMENT)
        .map(found -> statement("", found, split))
        .or(
            () ->
                labelled
                    ? code(words.group(2), Kind.STATEMENT)
                        .map(found -> statement(words.group(1), found, split))
                    : Optional.empty());
  }

  private String statement(String label, TypedCode found, TypedLine split) {
    String code = found.code();
    brackets += code.matches("\\p{Alpha}+\\s*\\(") ? 1 : code.equals(")") && brackets > 0 ? -1 : 0;
    closed |= code.equalsIgnoreCase("BE");
    return ForeignListing.commented(
        Layout.statement(label, code.replace('\t', ' '), ""), split.comment(found.comment()));
  }

  private Optional<TypedCode> code(String text, Kind kind) {
    Optional<TypedCode> read = TypedCode.read(text, kind, brackets > 0 || text.contains("("));
    read.filter(TypedCode::guessed)
        .ifPresent(found -> warn("guessed-digit", "'%s' is read as '%s'", text, found.code()));
    return read;
  }

  private void closeBlock() {
    if (wholeBlocks && !block.isEmpty() && !closed && end > 0) {
      listing.add(end, Layout.statement("", "BE", ""));
      problems.add(
          Problem.warning(
              fileName,
              0,
              Message.of(
                  "block-end-added",
                  "%s does not end with BE, so one is added; make sure that no lines are missing",
                  block)));
    }
    closed = false;
    end = 0;
    brackets = 0;
  }

  private void count(boolean known) {
    understood += known ? 1 : 0;
    unknown += known ? 0 : 1;
  }

  private void noteAddress() {
    firstAddress = firstAddress == 0 ? number : firstAddress;
  }

  private void warn(String id, String format, Object... arguments) {
    problems.add(Problem.warning(fileName, number, Message.of(id, format, arguments)));
  }
}
