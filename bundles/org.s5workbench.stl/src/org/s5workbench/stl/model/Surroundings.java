package org.s5workbench.stl.model;

import java.util.List;
import java.util.Optional;
import org.s5workbench.model.Block;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Mnemonics;

/** The program around a listing: what its references lead to. */
public interface Surroundings {
  /** A new one. */
  Resolver resolver(Mnemonics mnemonics);

  Optional<Block> block(BlockId id);

  List<BlockId> blockIds();

  /** The table that the resolver's symbols come from. */
  SymbolTable symbolTable();
}
