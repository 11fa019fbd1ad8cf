package org.s5workbench.parameters.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Words;

/** What DX 0 and the address list have in common: three words of text first, an end mark last. */
public enum MaskBlock {
  DX0("MASKX0"),
  DB1("MASK01");

  public static final int HEADER_WORDS = 3;

  private final String name;
  private final int[] header;

  MaskBlock(String name) {
    this.name = name;
    this.header = Words.fromBytes(name.getBytes(StandardCharsets.US_ASCII));
  }

  /** Makes the CPU's error from the expected word and the one that was found. */
  public interface HeaderError {
    CpuError of(int expected, int found);
  }

  public int[] empty() {
    return insert(header, HEADER_WORDS, Layout.END_MARK);
  }

  /** Whether the words begin like this block, even if a later word of the header is wrong. */
  public boolean begins(int[] words) {
    return words.length > 0 && words[0] == header[0];
  }

  public Optional<ParameterFault> checkHeader(int[] words, HeaderError error) {
    int wrong = Arrays.mismatch(header, Arrays.copyOf(words, HEADER_WORDS));
    if (wrong < 0) {
      return Optional.empty();
    }
    return Optional.of(
        ParameterFault.atWord(
            Math.min(wrong, last(words)),
            Message.of("start-identifier", "the start identifier is wrong"),
            "the block must begin with %s (KH %s)".formatted(name, Words.toHex(header)),
            error.of(header[wrong], wordAt(words, wrong))));
  }

  public static ParameterFault missingEnd(int word, CpuError error) {
    Message problem = Message.of("end-identifier", "the end identifier is missing");
    return ParameterFault.atWord(word, problem, "KH EEEE must follow the last entry", error);
  }

  /** The header is text, and what is not a number is an identifier. */
  public static ConstantFormat format(int index, boolean number) {
    if (index < HEADER_WORDS) {
      return ConstantFormat.KS;
    }
    return number ? ConstantFormat.KF : ConstantFormat.KH;
  }

  /** The index at which to show that the block ends too early. */
  public static int last(int[] words) {
    return Math.max(0, words.length - 1);
  }

  /** 0 beyond the end. */
  public static int wordAt(int[] words, int index) {
    return index < words.length ? words[index] : 0;
  }

  public static int[] insert(int[] words, int at, int... added) {
    return replace(words, at, at, added);
  }

  public static int[] replace(int[] words, int from, int to, int... added) {
    return Stream.of(
            Arrays.stream(words, 0, from),
            Arrays.stream(added),
            Arrays.stream(words, to, words.length))
        .flatMapToInt(part -> part)
        .toArray();
  }
}
