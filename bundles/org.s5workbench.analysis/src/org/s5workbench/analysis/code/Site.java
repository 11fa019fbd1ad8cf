package org.s5workbench.analysis.code;

import org.eclipse.emf.ecore.EObject;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.ListingText;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.ProgramModel;

/**
 * A statement or actual parameter, and where it stands in its listing.
 *
 * @param step for an actual parameter, the call
 * @param code its words in the block, and its line
 */
public record Site(CompiledBlock compiled, BlockCode blockCode, Step step, CodeLine code) {
  public Site(CompiledBlock compiled, Step step, CodeLine code) {
    this(compiled, BlockCode.of(compiled), step, code);
  }

  public Site(CompiledBlock compiled, Step step) {
    this(compiled, step, step.line());
  }

  public BlockId block() {
    return compiled.id();
  }

  /** From 1. */
  public int segment() {
    return step.segment();
  }

  public boolean isReachable() {
    return blockCode().flow().isReachable(step);
  }

  /** Its statement or actual parameter in the model. */
  public EObject object(ProgramModel model) {
    return model.objectOf(compiled, code);
  }

  /** The statement without label and comment; an actual parameter with its name. */
  public Place place() {
    return ListingText.of(source()).place(code.line());
  }

  /** As it is written, with the spaces closed up: {@code A -Start} or {@code STRT :I 1.0}. */
  public String statement() {
    return ListingText.of(source()).code(code.line());
  }

  public Source source() {
    return compiled.source();
  }

  /** The language of its listing. */
  public Mnemonics mnemonics() {
    return source().mnemonics();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Site site
        && source().name().equals(site.source().name())
        && code.equals(site.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }

  /** As in {@code FB 10 segment 2}. */
  @Override
  public String toString() {
    return block() + " segment " + segment();
  }
}
