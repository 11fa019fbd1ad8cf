package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Disassembler;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** Lists a CPU's blocks in a project's language and symbols, so that like lines look alike. */
public final class PlcListings {
  private PlcListings() {}

  /** The blocks as a program. Their listings are named as in {@code PLC[FB 10]}. */
  public static Program program(Collection<BinaryBlock> blocks, ProgramText project) {
    return compile(of(blocks, project).values(), project, new StlCompiler());
  }

  /**
   * As {@link #program}, but with the project's own listing where that is still the block's code.
   */
  public static Program asHeld(Collection<BinaryBlock> blocks, Program project) {
    Map<BlockId, Source> sources = of(blocks, project.text());
    for (BinaryBlock block : blocks) {
      Predicate<CompiledBlock> same =
          ours -> As511.withTypeBits(ours.binary(), 0).equals(As511.withTypeBits(block, 0));
      project.block(block.id()).filter(same).ifPresent(ours -> sources.put(ours.id(), alone(ours)));
    }
    return compile(sources.values(), project.text(), new StlCompiler());
  }

  static SortedMap<BlockId, Source> of(Collection<BinaryBlock> blocks, ProgramText project) {
    Mnemonics mnemonics =
        project.sources().stream().map(Source::mnemonics).findFirst().orElse(Mnemonics.ENGLISH);
    SortedMap<BlockId, Source> sources = new TreeMap<>();
    new Disassembler(project.cpu(), mnemonics, project.codePage(), project.symbols())
        .disassemble(
            blocks.stream().map(block -> new AnnotatedBlock(block, BlockNotes.NONE)).toList())
        .forEach(
            (id, listing) -> sources.put(id, new Source("PLC[" + id + "]", listing, mnemonics)));
    return sources;
  }

  /** The block without the others of its file. Its lines keep their numbers. */
  static Source alone(CompiledBlock block) {
    Source file = block.source();
    return new Source(
        file.name(), String.join("\n", block.text()), file.mnemonics(), block.lineRange().first());
  }

  /** With the project's CPU, code page and symbols, but none of its listings. */
  static Program compile(Collection<Source> sources, ProgramText project, StlCompiler compiler) {
    return compiler.compile(
        new ProgramText(project.cpu(), project.codePage())
            .with(project.symbols())
            .plus(new ArrayList<>(sources)));
  }
}
