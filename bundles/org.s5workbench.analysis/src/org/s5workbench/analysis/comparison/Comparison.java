package org.s5workbench.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.ListingText;

/** Compares programs on their machine code, whatever their layout, language, symbols or labels. */
public final class Comparison {
  private Comparison() {}

  /** Sorted by block. Lines with errors give no code, so compare only programs without. */
  public static List<BlockDifference> of(Program left, Program right) {
    return Stream.concat(left.blocks().stream(), right.blocks().stream())
        .map(CompiledBlock::id)
        .distinct()
        .sorted()
        .flatMap(id -> compare(id, left, right).stream())
        .toList();
  }

  private static Optional<BlockDifference> compare(BlockId id, Program left, Program right) {
    Optional<CompiledBlock> one = left.block(id);
    Optional<CompiledBlock> other = right.block(id);
    if (one.isEmpty() || other.isEmpty()) {
      return Optional.of(new BlockDifference(id, one, other, List.of()));
    }
    BinaryBlock was = one.get().binary();
    BinaryBlock is = other.get().binary();
    // The type byte is left out: it differs only in the validity bits that a PLC sets.
    boolean sameHeader = was.identifier() == is.identifier();
    if (sameHeader && Arrays.equals(was.body(), is.body())) {
      return Optional.empty();
    }
    List<BlockDifference.Row> rows = new ArrayList<>();
    if (!sameHeader) {
      rows.add(
          new BlockDifference.Row(
              one.map(Comparison::header), other.map(Comparison::header), true));
    }
    rows.addAll(
        id.type().isData()
            ? dataRows(one.get(), other.get())
            : new Alignment(
                    new CodeSide(left, one.get(), other.get()),
                    new CodeSide(right, other.get(), one.get()))
                .rows());
    return Optional.of(new BlockDifference(id, one, other, rows));
  }

  private static BlockDifference.Line header(CompiledBlock block) {
    byte[] bytes = Words.toBytes(Words.split(block.binary().identifier()));
    return new BlockDifference.Line(
        ListingText.of(block.source()).place(block.lineRange().first()),
        0,
        "HEADER: " + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes));
  }

  /** Statements address a data word by its number, so words are compared by that. */
  private static List<BlockDifference.Row> dataRows(CompiledBlock left, CompiledBlock right) {
    int[] was = left.binary().body();
    int[] is = right.binary().body();
    List<BlockDifference.Line> one = dataWords(left);
    List<BlockDifference.Line> other = dataWords(right);
    return IntStream.range(0, Math.max(was.length, is.length))
        .mapToObj(
            word ->
                new BlockDifference.Row(
                    word < was.length ? Optional.of(one.get(word)) : Optional.empty(),
                    word < is.length ? Optional.of(other.get(word)) : Optional.empty(),
                    word >= Math.min(was.length, is.length) || was[word] != is[word]))
        .toList();
  }

  private static List<BlockDifference.Line> dataWords(CompiledBlock block) {
    int[] body = block.binary().body();
    List<BlockDifference.Line> words = new ArrayList<>();
    ListingText text = ListingText.of(block.source());
    for (CodeLine row : block.lines()) {
      for (int word = words.size(); word < row.address() + row.length(); word++) {
        String written = word < row.address() ? "" : "  (" + text.code(row.line()) + ")";
        words.add(
            new BlockDifference.Line(
                text.place(row.line()),
                0,
                "DW " + word + " = " + Words.toHex(body[word]) + written));
      }
    }
    return words;
  }
}
