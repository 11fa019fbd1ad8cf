package org.s5workbench.stl.model;

import java.util.regex.Pattern;
import org.s5workbench.step5.Quoted;

/** The words of the listing that are not STEP 5's operations, and how names are written. */
public final class Spelling {
  public static final String SEGMENT_END = "***";
  public static final String RAW_WORDS = "WORD";
  public static final String HEADER = "HEADER";
  public static final String TITLE = "TITLE";
  public static final String CHECK = "CHECK";
  public static final String LENIENT = "LENIENT";
  public static final String STRAY = "STRAY";
  public static final int COMMENT_COLUMN = 36;

  private static final Pattern PLAIN_NAME =
      Pattern.compile("(?i)(?!(?:NAME|DECL|DES|BEZ)$)[^\\s\\u00A0;:']+");
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("[^\\s\\u00A0;'](?:[^\\u00A0;']*[^\\s\\u00A0;'])?");
  private static final Pattern SIGN_OF_AN_OPERATION = Pattern.compile("(?i)[FGD]");
  private static final Pattern PROMPT = Pattern.compile("[A-Za-z]+(?:/[A-Za-z]+)++\\s*:");

  private Spelling() {}

  /** A label or parameter name, in quotes if it would be misread without. */
  public static String name(String name) {
    return PLAIN_NAME.matcher(name).matches() ? name : Quoted.quote(name);
  }

  /** A title or block name, in quotes if it would be misread without. */
  public static String text(String text) {
    return text.isEmpty() || PLAIN_TEXT.matcher(text).matches() ? text : Quoted.quote(text);
  }

  /** A symbol with its hyphen. */
  public static String symbol(String name) {
    return "-" + (SIGN_OF_AN_OPERATION.matcher(name).matches() ? Quoted.quote(name) : text(name));
  }

  /** A declared type without the prompts of STEP 5's printed form. */
  public static String withoutPrompts(String type) {
    return PROMPT.matcher(type).replaceAll("");
  }

  /** The spaces that keep what follows in its column, after the text before them has grown. */
  public static String gap(String old, int growth) {
    return old.matches(" +") ? " ".repeat(Math.max(1, old.length() - growth)) : old;
  }

  /** A comment with its semicolon. One space after that belongs to the layout. */
  public static String comment(String text) {
    return (text.startsWith(";") ? ";" : "; ") + text;
  }
}
