package org.s5workbench.step5;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A text for the user, together with what it was made of, so that no program needs to parse it.
 *
 * @param id names the kind of message, as in {@code unknown-symbol}; it stays the same in later
 *     releases
 */
public record Message(String id, String text, List<String> arguments) {
  public Message {
    arguments = List.copyOf(arguments);
  }

  /** The format is that of {@link String#format}. */
  public static Message of(String id, String format, Object... arguments) {
    return new Message(
        id,
        String.format(Locale.ROOT, format, arguments),
        Stream.of(arguments).map(String::valueOf).toList());
  }

  /** The same kind of message, with more text at its end. */
  public Message plus(String more) {
    return new Message(id, text + more, arguments);
  }

  /** The same kind of message, behind a text that names its subject. The subject is argument 0. */
  public Message about(Object subject, String separator) {
    return new Message(
        id,
        subject + separator + text,
        Stream.concat(Stream.of(String.valueOf(subject)), arguments.stream()).toList());
  }

  /** As in {@code 1 word} and {@code 2 words}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
