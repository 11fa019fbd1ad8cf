package org.s5workbench.formats;

import java.util.Optional;
import org.s5workbench.formats.internal.s5d.Extras;
import org.s5workbench.formats.internal.s5d.ExtrasText;

/**
 * What a program file holds that no listing shows, and hints about how it was written. The hints
 * stay harmless however the blocks change. Immutable.
 */
public final class ProgramExtras {
  public static final ProgramExtras NONE = new ProgramExtras(new Extras());

  private final Extras content;

  public ProgramExtras(Extras content) {
    this.content = content;
  }

  public static ProgramExtras parse(String fileName, String text) throws FormatException {
    return new ProgramExtras(ExtrasText.parse(fileName, text));
  }

  Extras content() {
    return content;
  }

  public boolean isEmpty() {
    return content.isEmpty();
  }

  /** ASCII, with LF line ends; empty for {@link #NONE}. */
  public String toText() {
    return ExtrasText.format(content);
  }

  /** Both together; where they speak of the same block or section, {@code other} wins. */
  public ProgramExtras merge(ProgramExtras other) {
    return new ProgramExtras(content.merge(other.content));
  }

  /** The name of an item that is kept here, and that {@link #merge} would replace. */
  public Optional<String> firstLostTo(ProgramExtras other) {
    return content.firstLostTo(other.content);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ProgramExtras extras && toText().equals(extras.toText());
  }

  @Override
  public int hashCode() {
    return toText().hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}
