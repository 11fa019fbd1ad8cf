package org.s5workbench.editing.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** A parameter block in the text of its file, which may hold other blocks too. Immutable. */
public final class BlockListing {
  private final String text;
  private final ParameterCodec codec;
  private final ProjectContext surroundings;
  private final CompiledBlock block;
  private final List<Problem> errors;

  private BlockListing(
      String text, ParameterCodec codec, ProjectContext surroundings, Source part) {
    this.text = text;
    this.codec = codec;
    this.surroundings = surroundings;
    Program program =
        new StlCompiler()
            .compile(new ProgramText(codec.cpu(), surroundings.codePage()).plus(List.of(part)));
    this.block = program.block(codec.block()).orElseThrow();
    this.errors = program.problems().stream().filter(Problem::isError).toList();
  }

  /** The parameter blocks that a text holds, DX 0 first. */
  public static List<BlockListing> allIn(String text, ProjectContext surroundings) {
    return ParameterCodec.of(surroundings.cpu()).stream()
        .flatMap(codec -> in(text, codec, surroundings).stream())
        .toList();
  }

  /** Only the block itself is assembled, since this is done at each keystroke. */
  private static Optional<BlockListing> in(
      String text, ParameterCodec codec, ProjectContext surroundings) {
    int offset = 0;
    for (Listings.Part part : Listings.split(text)) {
      String own = part.text().stripTrailing();
      offset = text.indexOf(own, offset);
      if (part.block().equals(codec.block())) {
        int line = 1 + (int) text.substring(0, offset).lines().count();
        var source = new Source("", own, surroundings.mnemonics(), line);
        return Optional.of(new BlockListing(text, codec, surroundings, source));
      }
      offset += own.length();
    }
    return Optional.empty();
  }

  public ParameterCodec codec() {
    return codec;
  }

  ProjectContext surroundings() {
    return surroundings;
  }

  /** The whole file. */
  public String text() {
    return text;
  }

  /** With any, the words are not sure. */
  List<Problem> errors() {
    return errors;
  }

  public int[] words() {
    return block.binary().body();
  }

  int firstLine() {
    return block.lineRange().first();
  }

  /** The line of a word; for one that the listing skips, that of the row after the gap. */
  int lineOf(int word) {
    return block.lines().stream()
        .filter(row -> row.address() + row.length() > word)
        .mapToInt(CodeLine::line)
        .findFirst()
        .orElse(firstLine());
  }

  /** The same file, changed as little as can be so that the block has these words. */
  BlockListing with(int[] words) {
    var lines = new ArrayList<>(List.of(text.split("(?<=\\n)|(?<=\\r)(?!\\n)")));
    var writer =
        new RowWriter(
            FormattedWords.of(codec, words), surroundings.mnemonics(), surroundings.codePage());
    List<CodeLine> rows = block.lines();
    if (rows.isEmpty()) {
      int last = block.lineRange().last() - 1;
      Stream<String> added =
          writer.fresh(RowWriter.USUAL_ROW, 0, words.length).stream().map(Row::toString);
      replace(lines, last, line -> Stream.concat(Stream.of(line), added).toList());
    }
    var rewriter = new RowRewriter(rows, FormattedWords.of(codec, words()), writer);
    for (int i = 0; i < rows.size(); i++) {
      int index = i;
      replace(lines, rows.get(i).line() - 1, line -> rewriter.rewrite(index, line));
    }
    return in(String.join("", lines), codec, surroundings).orElseThrow();
  }

  /** The lines are held with their delimiters, so that these stay too. */
  private void replace(List<String> lines, int index, Function<String, List<String>> change) {
    String line = lines.get(index).lines().findFirst().orElse("");
    String end = lines.get(index).substring(line.length());
    List<String> changed = change.apply(line);
    String delimiter = text.contains("\r\n") ? "\r\n" : "\n";
    lines.set(index, changed.isEmpty() ? "" : String.join(delimiter, changed) + end);
  }
}
