package org.s5workbench.formats.internal.s5d;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.formats.FormatException;
import org.s5workbench.step5.NotationException;

/** The text form of {@link Extras}. */
public final class ExtrasText {
  private static final String INTRODUCTION =
      """
      # What the program file held besides its listings. A build writes each "keep" back
      # and follows each "hint"; the bytes of what was "damaged" are only here to be read.
      """;

  private final Extras extras = new Extras();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int room = ContainerReader.MOST_LISTED_BYTES;
  private Optional<Consumer<byte[]>> receiver = Optional.empty();

  private ExtrasText() {}

  public static String format(Extras extras) {
    if (extras.isEmpty()) {
      return "";
    }
    var text = new StringBuilder(INTRODUCTION);
    extras.hints.forEach((id, hints) -> text.append("hint " + id + " " + hints + "\n"));
    extras.kept.forEach((id, kept) -> text.append("keep " + id + "\n" + ByteText.format(kept)));
    for (Extras.Damage damage : extras.damaged) {
      text.append("damaged " + damage.id() + " at " + damage.offset() + "\n");
      text.append(ByteText.format(damage.bytes()));
    }
    return text.toString();
  }

  public static Extras parse(String fileName, String text) throws FormatException {
    var parser = new ExtrasText();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        parser.line(lines.get(i));
      } catch (NotationException e) {
        throw new FormatException(fileName, i + 1, "faulty-extras", "%s", e.getMessage());
      }
    }
    parser.closeEntry();
    return parser.extras;
  }

  private void line(String line) throws NotationException {
    if (line.isBlank() || line.strip().startsWith("#")) {
      return;
    }
    if (!Character.isWhitespace(line.charAt(0))) {
      closeEntry();
      entry(List.of(line.split("\\s+")));
    } else if (receiver.isPresent()) {
      ByteText.parse(line, bytes, room);
    } else {
      throw new NotationException("an indented line holds bytes, and must follow keep or damaged");
    }
  }

  private void entry(List<String> words) throws NotationException {
    String verb = words.get(0);
    if (verb.equals("keep") && words.size() == 3) {
      keep(ItemId.parse(words.get(1), words.get(2)));
    } else if (verb.equals("hint") && words.size() >= 4) {
      ItemId id = ItemId.parse(words.get(1), words.get(2));
      extras
          .hints
          .computeIfAbsent(id, key -> new Hints())
          .parse(String.join(" ", words.subList(3, words.size())));
    } else if (String.join(" ", words).matches("damaged \\S+ \\S+ at \\d{1,9}")) {
      ItemId id = ItemId.parse(words.get(1), words.get(2));
      int offset = Integer.parseInt(words.get(4));
      receiver = Optional.of(data -> extras.damaged.add(new Extras.Damage(id, offset, data)));
    } else {
      throw new NotationException(
          "expected a line like 'keep PK 9', 'hint FV 3 absent' or 'damaged PB 9 at 1024'");
    }
  }

  private void keep(ItemId id) throws NotationException {
    boolean hasListing =
        id.isSection() ? id.role() != ItemType.Role.OPAQUE : id.role() == ItemType.Role.BLOCK;
    if (hasListing || id.equals(ItemId.ROOT)) {
      throw new NotationException(id + " is built from the listings and cannot be kept here");
    }
    if (extras.kept.containsKey(id)) {
      throw new NotationException(id + " is kept twice; delete one of the two");
    }
    receiver = Optional.of(data -> extras.kept.put(id, data));
  }

  private void closeEntry() {
    receiver.ifPresent(target -> target.accept(bytes.toByteArray()));
    receiver = Optional.empty();
    room -= bytes.size();
    bytes.reset();
  }
}
