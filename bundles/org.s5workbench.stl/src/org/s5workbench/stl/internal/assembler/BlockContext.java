package org.s5workbench.stl.internal.assembler;

import java.util.List;
import org.s5workbench.model.OperandText;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.model.Resolver;

/** What all parts of the assembler share while they work on one block. */
record BlockContext(
    BlockId id,
    Mnemonics mnemonics,
    Environment environment,
    Resolver resolver,
    Report report,
    BlockBuffer buffer,
    List<AssembledBlock.Use> uses) {

  CpuProfile cpu() {
    return environment.cpu();
  }

  CodePage codePage() {
    return environment.codePage();
  }

  Operand symbol(OperandText operand) throws NotationException {
    return resolver
        .address(operand)
        .orElseThrow(
            () ->
                new NotationException(
                    Message.of(
                        "unknown-symbol",
                        "the symbol table has no '%s'; add it there, or write the address",
                        operand.getText())));
  }
}
