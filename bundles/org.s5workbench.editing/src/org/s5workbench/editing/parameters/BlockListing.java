package org.s5workbench.editing.parameters;

import java.util.List;
import java.util.Optional;
import org.s5workbench.editing.ModelChange;
import org.s5workbench.editing.data.DataEdit;
import org.s5workbench.editing.data.DataFault;
import org.s5workbench.editing.data.DataSheet;
import org.s5workbench.editing.data.FormattedWords;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.step5.NotationException;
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
  private final ProjectContext context;
  private final int offset;
  private final CompiledBlock block;
  private final List<Problem> errors;

  private BlockListing(
      String text, ParameterCodec codec, ProjectContext context, Source part, int offset) {
    this.text = text;
    this.offset = offset;
    this.codec = codec;
    this.context = context;
    Program program =
        new StlCompiler()
            .compile(new ProgramText(codec.cpu(), context.codePage()).plus(List.of(part)));
    this.block = program.block(codec.block()).orElseThrow();
    this.errors = program.problems().stream().filter(Problem::isError).toList();
  }

  /** The parameter blocks that a text holds, DX 0 first. */
  public static List<BlockListing> allIn(String text, ProjectContext context) {
    return ParameterCodec.of(context.cpu()).stream()
        .flatMap(codec -> in(text, codec, context).stream())
        .toList();
  }

  /** Only the block itself is parsed and assembled, since this is done at each keystroke. */
  private static Optional<BlockListing> in(
      String text, ParameterCodec codec, ProjectContext context) {
    int offset = 0;
    for (Listings.Part part : Listings.split(text)) {
      String own = part.text().stripTrailing();
      offset = text.indexOf(own, offset);
      if (part.block().equals(codec.block())) {
        int line = 1 + (int) text.substring(0, offset).lines().count();
        int end = Lines.next(text, Lines.end(text, offset + own.length()));
        String lines = text.substring(offset, Math.min(end, text.length()));
        var source = new Source("", lines, context.mnemonics(), line);
        return Optional.of(new BlockListing(text, codec, context, source, offset));
      }
      offset += own.length();
    }
    return Optional.empty();
  }

  public ParameterCodec codec() {
    return codec;
  }

  ProjectContext context() {
    return context;
  }

  /** The whole file. */
  public String text() {
    return text;
  }

  /** If there are errors, the words may be incomplete. */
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

  /** Changes as few rows as possible, so that the block has these words. */
  ModelChange setWords(int[] words) throws NotationException {
    var wanted = new FormattedWords(words, codec.formats(words));
    var old = new FormattedWords(words(), codec.formats(words()));
    try {
      var sheet = new DataSheet(block.source().text(), context.mnemonics(), context.codePage());
      return new DataEdit(sheet).setWords(wanted, wanted.originsIn(old)).at(offset);
    } catch (DataFault e) {
      throw new NotationException(e.getMessage());
    }
  }

  /** The listing that a change of this one gives. */
  BlockListing after(ModelChange change) throws NotationException {
    return in(Edit.apply(text, change.edits(text)), codec, context).orElseThrow();
  }
}
