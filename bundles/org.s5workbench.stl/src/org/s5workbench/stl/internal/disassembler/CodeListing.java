package org.s5workbench.stl.internal.disassembler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Words;
import org.s5workbench.step5.code.StatementWords;
import org.s5workbench.stl.internal.assembler.Environment;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/** Writes the head, segments and statements of a logic block. */
public final class CodeListing {
  private final BinaryBlock block;
  private final ListingWriter writer;
  private final Mnemonics mnemonics;
  private final Environment environment;
  private final Optional<FunctionHead> head;
  private boolean afterDo;

  public CodeListing(
      BinaryBlock block, ListingWriter writer, Mnemonics mnemonics, Environment environment) {
    this.block = block;
    this.writer = writer;
    this.mnemonics = mnemonics;
    this.environment = environment;
    head = showableHead(block, environment.codePage());
  }

  /** The block's head, if NAME and DECL lines can express it. */
  public static Optional<FunctionHead> showableHead(BinaryBlock block, CodePage codePage) {
    return FunctionHead.of(block, codePage)
        .filter(
            head ->
                head.parameters().stream().map(FunctionHead.Parameter::name).distinct().count()
                    == head.parameters().size());
  }

  /**
   * @param raw show all code as WORD lines
   */
  public void write(boolean raw) {
    head.ifPresent(this::head);
    writer.heading();
    List<StatementWords> segment = new ArrayList<>();
    for (StatementWords piece : StatementWords.of(block, head, raw)) {
      segment.add(piece);
      if (piece.endsSegment()) {
        segment(segment);
        segment.clear();
        writer.nextSegment();
      }
    }
    segment(segment);
  }

  private void head(FunctionHead shown) {
    writer.displayedLine(("NAME: " + Spelling.text(shown.name())).stripTrailing());
    for (FunctionHead.Parameter parameter : shown.parameters()) {
      writer.displayedLine(
          Layout.declaration(Spelling.name(parameter.name()), parameter.type().text(mnemonics)));
    }
    writer.skipDisplayedLine();
  }

  private void segment(List<StatementWords> pieces) {
    var labels = new SegmentLabels(pieces, writer.labels());
    for (StatementWords piece : pieces) {
      String label = labels.at(piece.address()).orElse("");
      Instruction instruction = piece.instruction();
      Optional<String> operand = instruction == null ? Optional.empty() : operand(piece, labels);
      if (operand.isEmpty()) {
        rawLine(label, piece);
      } else if (piece.words()[0] == Instruction.BLANK_LINE) {
        writer.displayedLine(Layout.statement(label, "", ""));
      } else if (piece.endsSegment()) {
        writer.displayedLine(Layout.statement(label, Spelling.SEGMENT_END, ""));
      } else {
        writer.displayedLine(
            Layout.statement(label, instruction.action().mnemonic(mnemonics), operand.get()));
        if (instruction.callsFunctionBlock()) {
          new CallListing(writer, mnemonics, environment).write(piece);
        }
      }
      afterDo = instruction != null && instruction.indexesNext();
    }
  }

  private void rawLine(String label, StatementWords piece) {
    if (piece.instruction() != null) {
      String statement = piece.instruction().format(mnemonics, environment.codePage());
      writer.line("; The next line is " + statement + ", whose operand has no name here.");
    }
    writer.displayedLine(Layout.statement(label, Spelling.RAW_WORDS, Words.toHex(piece.words())));
  }

  /** Empty for a jump or formal operand that points at nothing that can be named. */
  private Optional<String> operand(StatementWords piece, SegmentLabels labels) {
    Instruction instruction = piece.instruction();
    if (piece.target().isPresent()) {
      return labels
          .at(piece.target().getAsInt())
          .filter(label -> instruction.signedValue() != Byte.MIN_VALUE)
          .map(label -> "=" + label);
    }
    if (instruction.operation().shape() instanceof OperandShape.Formal) {
      return head.flatMap(shown -> shown.at(instruction.value()))
          .map(parameter -> "=" + Spelling.name(parameter.name()));
    }
    // After DO the operand is a placeholder, and its symbol would mislead.
    return instruction
        .operand()
        .filter(operand -> !afterDo)
        .flatMap(environment.symbols()::nameOf)
        .map(Spelling::symbol)
        .or(() -> Optional.of(instruction.formatOperand(mnemonics, environment.codePage())));
  }
}
