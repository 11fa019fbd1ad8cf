package org.s5workbench.stl.internal.assembler;

import java.util.List;
import java.util.Optional;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Segment;
import org.s5workbench.model.SegmentHeading;
import org.s5workbench.model.Statement;
import org.s5workbench.model.UnreadableLine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/** The segments and statements of a logic block. */
final class CodeAssembler {
  static final String EXPECTED =
      "expected a statement with its colon, such as :BE, a SEGMENT line, or the start of a block";

  private final CodeBlock block;
  private final BlockContext context;
  private final Report report;
  private final BlockBuffer buffer;
  private final StatementReader reader;
  private final CpuRules rules;
  private final Jumps jumps;
  private boolean warnOfRawWords;
  private Brackets brackets;
  private Statement last;
  private Statement blockEnd;
  private boolean segmentEnded;

  /** The latest line is raw or faulty, and so may stand for the BE. */
  private boolean endInDoubt;

  CodeAssembler(CodeBlock block, HeadAssembler head, boolean foreign, BlockContext context) {
    this.block = block;
    this.context = context;
    report = context.report();
    buffer = context.buffer();
    reader = new StatementReader(head, context);
    rules = new CpuRules(context);
    jumps = new Jumps(context);
    warnOfRawWords = !foreign;
  }

  void assemble() {
    title(block.getHeading());
    endInDoubt = !block.getUnreadable().isEmpty();
    for (Segment segment : block.getSegments()) {
      if (blockEnd != null && !blockEnd.getUnreadable().isEmpty()) {
        break;
      }
      segment(segment);
    }
    jumps.resolve();
    if (blockEnd == null && !endInDoubt) {
      report.error(
          last == null ? block : last,
          Message.of("missing-block-end", "%s must end with :BE", context.id()));
    }
  }

  private void segment(Segment segment) {
    if (segment != block.getSegments().get(0)) {
      if (!segmentEnded) {
        reportTextAfterEnd();
        buffer.add(
            CodeLine.Kind.IMPLIED_SEGMENT_END, segment.getHeading(), Instruction.SEGMENT_END);
      }
      buffer.nextSegment();
    }
    segmentEnded = false;
    title(segment.getHeading());
    int errorsBefore = report.errorCount();
    brackets = new Brackets(context);
    unreadable(segment.getUnreadable());
    for (Statement statement : segment.getStatements()) {
      statement(statement);
      unreadable(statement.getUnreadable());
      if (statement == blockEnd && !statement.getUnreadable().isEmpty()) {
        // Most likely the next block's first line is faulty; the rest is not this block's.
        break;
      }
    }
    if (report.errorCount() == errorsBefore) {
      brackets.checkBalance();
    }
  }

  private void unreadable(List<UnreadableLine> lines) {
    report.unreadable(lines, EXPECTED);
    jumps.excuse(lines);
    endInDoubt |= !lines.isEmpty();
  }

  private void title(SegmentHeading heading) {
    if (heading != null && heading.getTitle() != null) {
      buffer.titles.put(buffer.segment(), heading.getTitle());
    }
  }

  private void statement(Statement statement) {
    last = statement;
    boolean placeholder = context.resolver().isPlaceholder(statement);
    segmentEnded = Spelling.SEGMENT_END.equals(statement.getOperation());
    jumps.define(statement);
    Instruction instruction = null;
    try {
      if (Resolver.isRaw(statement)) {
        rawWords(statement);
      } else {
        reportTextAfterEnd();
        instruction = reader.read(statement);
        instruction(statement, instruction, placeholder);
      }
    } catch (NotationException e) {
      report.error(statement, e.reason());
    }
    new CallAssembler(statement, context, jumps).assemble(instruction, placeholder);
    endInDoubt = instruction == null;
  }

  private void reportTextAfterEnd() {
    if (blockEnd != null) {
      String leave = Action.BLOCK_END_NOW.mnemonic(context.mnemonics());
      report.error(
          blockEnd,
          Message.of(
              "early-block-end",
              "BE must be the last statement; to leave the block here, write %s",
              leave));
      blockEnd = null;
    }
  }

  private void rawWords(Statement statement) throws NotationException {
    int[] words =
        Words.parseHex(statement.getOperand() == null ? "" : statement.getOperand().getText());
    buffer.addDisplayed(CodeLine.Kind.RAW, statement, statement.getComment(), words);
    if (warnOfRawWords) {
      warnOfRawWords = false;
      report.warning(
          statement,
          Message.of(
              "raw-words",
              "WORD lines are stored unchecked, and a jump among them does not follow when lines move"));
    }
  }

  private void instruction(Statement statement, Instruction instruction, boolean placeholder) {
    if (instruction.operation().shape() instanceof OperandShape.Label) {
      jumps.add(statement, instruction.operation());
    }
    int[] words = instruction.encode();
    buffer.addDisplayed(CodeLine.Kind.STATEMENT, statement, statement.getComment(), words);
    rules.check(statement, instruction, placeholder);
    brackets.count(statement, instruction.action());
    segmentEnded = words[0] == Instruction.SEGMENT_END;

    if (instruction.action() == Action.BLOCK_END) {
      blockEnd = statement;
    }
    Optional<BlockId> used = instruction.operand().flatMap(Operand::block);
    if (used.isPresent() && !placeholder && !report.hasError(statement)) {
      context
          .uses()
          .add(new AssembledBlock.Use(instruction.action(), used.get(), report.place(statement)));
    }
  }
}
