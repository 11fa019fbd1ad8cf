package org.s5workbench.project.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.formats.TextFiles;

/** The lines of {@code key = value} in a text, whatever their keys. */
public final class SettingLines {
  private static final Pattern LINE =
      Pattern.compile("(?m)^[\\h\\uFEFF]*+([^#;\\s\\x1A][^=\\r\\n]*)(=\\h*)?(.*)(\\R|\\z)");
  private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\r|\\n");

  /**
   * @param number from 1
   * @param match where it stands in the text
   */
  public record Line(int number, String key, String value, MatchResult match) {}

  private final List<Line> lines = new ArrayList<>();

  public SettingLines(String text) {
    int number = 1;
    int counted = 0;
    for (Matcher line = LINE.matcher(text); line.find(); counted = line.start()) {
      number += (int) LINE_END.matcher(text).region(counted, line.start()).results().count();
      lines.add(
          new Line(
              number,
              trim(line.group(1)).toLowerCase(Locale.ROOT),
              trim(line.group(3)),
              line.toMatchResult()));
    }
  }

  private static String trim(String part) {
    return TextFiles.plainSpaces(part).strip();
  }

  public List<Line> all() {
    return lines;
  }

  public Optional<Line> find(String key) {
    return lines.stream().filter(line -> line.key().equals(key)).findFirst();
  }
}
