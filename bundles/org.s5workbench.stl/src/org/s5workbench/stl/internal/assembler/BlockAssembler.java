package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.DataBlock;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.internal.syntax.ParsedListing;
import org.s5workbench.stl.model.Resolver;

/** Assembles one block of any type, and checks it as a whole against the CPU. */
final class BlockAssembler {
  private final ParsedListing listing;
  private final Block block;
  private final BlockContext context;
  private final Report report;

  BlockAssembler(ParsedListing listing, Block block, Environment environment) {
    this.listing = listing;
    this.block = block;
    report = new Report(listing);
    context =
        new BlockContext(
            new BlockId(block.getType(), block.getNumber()),
            listing.source().mnemonics(),
            environment,
            new Resolver(
                environment.cpu(),
                environment.codePage(),
                environment.symbols(),
                listing.source().mnemonics(),
                environment::head),
            report,
            new BlockBuffer(listing),
            new ArrayList<>());
  }

  AssembledBlock assemble() {
    var directives = new Directives(block, context);
    boolean foreign =
        !block.getType().isData() && BinaryBlock.marksForeignCode(directives.identifier());
    Optional<FunctionHead> head = Optional.empty();
    if (block instanceof CodeBlock code) {
      var headAssembler = new HeadAssembler(code, context.mnemonics(), context.codePage(), report);
      headAssembler.emit(context.buffer());
      head = headAssembler.head();
      new CodeAssembler(code, headAssembler, foreign, context).assemble();
    } else {
      new DataAssembler(context).assemble((DataBlock) block);
    }
    directives.addStrayNotes();
    BlockBuffer buffer = context.buffer();
    var binary =
        new BinaryBlock(
            context.id(), directives.typeByte(), directives.identifier(), buffer.words());
    boolean onlyEnd = buffer.address() == head.map(FunctionHead::length).orElse(0) + 1;
    checkNumber(foreign, onlyEnd);
    checkSize(binary);
    return new AssembledBlock(
        new AnnotatedBlock(binary, buffer.notes()),
        head,
        listing.source(),
        listing.lineStart(block),
        new Range(listing.line(block), listing.lastLine(block)),
        report.place(block),
        buffer.lines(),
        context.uses(),
        report.problems(),
        report.refused());
  }

  private void checkNumber(boolean foreign, boolean onlyEnd) {
    CpuProfile cpu = context.cpu();
    BlockId id = context.id();
    Optional<Range> range = cpu.programmable(id.type());
    boolean integral = cpu.integralBlocks().contains(id);
    if (integral && foreign) {
      // A backup holds a stub of each integral block.
      return;
    }
    if (range.isEmpty()) {
      String types =
          Arrays.stream(BlockType.values())
              .filter(type -> cpu.programmable(type).isPresent())
              .map(BlockType::name)
              .collect(Collectors.joining(", "));
      report.error(
          block,
          Message.of(
              "block-type", "the %s has no %s; allowed are %s", cpu.title(), id.type(), types));
    } else if (!range.get().contains(id.number())) {
      report.error(
          block,
          Message.of(
              "block-number",
              "%s cannot be programmed on the %s; allowed is %s %s",
              id,
              cpu.title(),
              id.type(),
              range.get()));
    } else if (integral && !onlyEnd) {
      report.error(
          block,
          Message.of(
              "integral-block",
              "%s is built into the %s, which would never run this code; choose another number",
              id,
              cpu.title()));
    }
  }

  private void checkSize(BinaryBlock binary) {
    int limit = context.cpu().maxBlockWords(block.getType());
    if (binary.length() > limit) {
      report.error(
          block,
          Message.of(
              "block-size",
              "%s has %d words with its header; the %s allows %d",
              binary.id(),
              binary.length(),
              context.cpu().title(),
              limit));
    }
  }
}
