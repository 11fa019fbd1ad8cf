package org.s5workbench.stl.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Listing;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.ProgramText;

/**
 * Surroundings that are models themselves, and so may change at any time. By default they have no
 * project.
 */
public abstract class ModelSurroundings implements Surroundings {
  /** The listings that may hold such a block, in the program's order. */
  protected abstract Stream<Listing> listings(Predicate<BlockId> wanted);

  /** The CPU, the code page and the symbols. */
  protected ProgramText settings() {
    return ListingModel.ALONE;
  }

  @Override
  public SymbolTable symbolTable() {
    return S5Factory.eINSTANCE.createSymbolTable();
  }

  @Override
  public Optional<Block> block(BlockId id) {
    return listings(id::equals)
        .flatMap(listing -> listing.getBlocks().stream())
        .filter(block -> Resolver.idOf(block).equals(Optional.of(id)))
        .findFirst();
  }

  @Override
  public List<BlockId> blockIds() {
    return listings(id -> true)
        .flatMap(listing -> listing.getBlocks().stream())
        .flatMap(block -> Resolver.idOf(block).stream())
        .distinct()
        .toList();
  }

  @Override
  public Resolver resolver(Mnemonics mnemonics) {
    ProgramText settings = settings();
    return new Resolver(
        settings.cpu(),
        settings.codePage(),
        settings.symbols(),
        mnemonics,
        id ->
            block(id)
                .map(block -> head(block, mnemonics))
                .orElseGet(() -> settings.cpu().integralHead(id)));
  }

  private static Optional<FunctionHead> head(Block block, Mnemonics mnemonics) {
    if (!(block instanceof CodeBlock code) || code.getName() == null) {
      return Optional.empty();
    }
    List<FunctionHead.Parameter> formals =
        code.getParameters().stream()
            .filter(formal -> formal.getName() != null)
            .flatMap(
                formal ->
                    Resolver.typeOf(formal, mnemonics)
                        .map(type -> new FunctionHead.Parameter(formal.getName(), type))
                        .stream())
            .toList();
    return Optional.of(new FunctionHead(code.getName().getText(), formals));
  }
}
