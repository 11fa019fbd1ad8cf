package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.model.Block;
import org.s5workbench.model.Directive;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.model.Spelling;

/** The HEADER, TITLE, CHECK and STRAY lines of a block. */
final class Directives {
  private static final Pattern HEADER = Pattern.compile("(\\p{XDigit}{2})?(\\p{XDigit}{8})");
  private static final Pattern STRAY =
      Pattern.compile("(?i)(TITLE|COMMENT|LABEL|FORMAT)\\s+(\\d{1,5})(?:\\.(\\d{1,5}))?\\s+(.+)");

  private final BlockContext context;
  private final List<Directive> strays = new ArrayList<>();
  private int typeByte;
  private int identifier;

  Directives(Block block, BlockContext context) {
    this.context = context;
    typeByte = block.getType().code();
    identifier = BinaryBlock.defaultIdentifier(block.getType());
    Set<String> seen = new HashSet<>();
    for (Directive directive : block.getDirectives()) {
      try {
        if (directive.getKeyword().equals(Spelling.STRAY)) {
          strays.add(directive);
        } else if (seen.add(directive.getKeyword())) {
          read(directive.getKeyword(), value(directive));
        } else {
          throw new NotationException(
              Message.of(
                  "directive-twice", "a block may have one %s line", directive.getKeyword()));
        }
      } catch (NotationException e) {
        context.report().error(directive, e.reason());
      }
    }
  }

  private static String value(Directive directive) {
    return Objects.requireNonNullElse(directive.getValue(), "");
  }

  private void read(String keyword, String value) throws NotationException {
    if (keyword.equals(Spelling.HEADER)) {
      readHeader(value);
    } else if (keyword.equals(Spelling.TITLE)) {
      if (!context.id().type().isData()) {
        throw new NotationException(
            Message.of(
                "wrong-directive", "TITLE is for data blocks; write SEGMENT 1 and the title"));
      }
      context.buffer().titles.put(1, Quoted.unquote(value).orElse(value));
    } else if (value.equalsIgnoreCase(Spelling.LENIENT)) {
      context.report().beLenient();
    } else {
      throw new NotationException(
          Message.of("wrong-directive", "the only CHECK line is CHECK: LENIENT"));
    }
  }

  private void readHeader(String value) throws NotationException {
    Matcher match = HEADER.matcher(value.replaceAll("\\s", ""));
    if (!match.matches()) {
      throw new NotationException(
          Message.of(
              "wrong-directive",
              "HEADER takes bytes 4 to 7 of the block header, as in HEADER: 80 00 00 01"));
    }
    identifier = Integer.parseUnsignedInt(match.group(2), 16);
    if (match.group(1) != null) {
      typeByte = Integer.parseInt(match.group(1), 16);
    }
  }

  int typeByte() {
    return typeByte;
  }

  int identifier() {
    return identifier;
  }

  /** Call this last: a note in the listing proper wins over a stray one in its place. */
  void addStrayNotes() {
    for (Directive stray : strays) {
      Matcher match = STRAY.matcher(value(stray));
      if (!match.matches() || !addStray(match)) {
        context
            .report()
            .error(
                stray,
                Message.of(
                    "wrong-directive",
                    "STRAY takes TITLE 9 'text', COMMENT 3.17 'text', LABEL 15 'M001' or FORMAT 12 KG"));
      }
    }
  }

  private boolean addStray(Matcher match) {
    BlockBuffer buffer = context.buffer();
    String kind = match.group(1).toUpperCase(Locale.ROOT);
    int number = Integer.parseInt(match.group(2));
    if (kind.equals("COMMENT") == (match.group(3) == null)) {
      return false;
    }
    if (kind.equals("FORMAT")) {
      Optional<ConstantFormat> format =
          ConstantFormat.ofLetters(match.group(4), context.mnemonics())
              .filter(ConstantFormat::isDataFormat);
      format.ifPresent(found -> buffer.formats.put(number, found));
      return format.isPresent();
    }
    Optional<String> text = Quoted.unquote(match.group(4));
    if (text.isPresent() && kind.equals("COMMENT")) {
      var line = new BlockNotes.Line(number, Integer.parseInt(match.group(3)));
      buffer.comments.putIfAbsent(line, text.get());
    } else if (text.isPresent()) {
      (kind.equals("TITLE") ? buffer.titles : buffer.labels).putIfAbsent(number, text.get());
    }
    return text.isPresent();
  }
}
