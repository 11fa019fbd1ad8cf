package org.s5workbench.analysis;

import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Place;

/** A statement or actual parameter, and where it stands. Immutable. */
public final class Site {
  private final CompiledBlock block;
  private final BlockCode blockCode;
  private final Step step;
  private final CodeLine line;

  Site(CompiledBlock block, BlockCode blockCode, Step step, CodeLine line) {
    this.blockCode = blockCode;
    this.block = block;
    this.step = step;
    this.line = line;
  }

  public BlockId block() {
    return block.id();
  }

  /** From 1. */
  public int segment() {
    return step.segment();
  }

  /** Its words in the block, and its line. */
  public CodeLine code() {
    return line;
  }

  /** The statement without label and comment; an actual parameter with its name. */
  public Place place() {
    return text().place();
  }

  /** As it is written, with the spaces closed up: {@code A -Start} or {@code STRT :I 1.0}. */
  public String statement() {
    return text().content();
  }

  public Source source() {
    return block.source();
  }

  /** The language of its listing. */
  public Mnemonics mnemonics() {
    return block.source().mnemonics();
  }

  /** For an actual parameter, the call. */
  Step step() {
    return step;
  }

  boolean isReachable() {
    return blockCode.flow().isReachable(step);
  }

  CompiledBlock compiled() {
    return block;
  }

  BlockCode blockCode() {
    return blockCode;
  }

  ListingLine text() {
    return ListingLines.of(block.source()).line(line.line());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Site site
        && block.source().name().equals(site.block.source().name())
        && line.equals(site.line);
  }

  @Override
  public int hashCode() {
    return line.hashCode();
  }

  /** As in {@code FB 10 segment 2}. */
  @Override
  public String toString() {
    return block() + " segment " + segment();
  }
}
