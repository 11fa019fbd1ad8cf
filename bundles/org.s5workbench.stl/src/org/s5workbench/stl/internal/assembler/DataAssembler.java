package org.s5workbench.stl.internal.assembler;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.s5workbench.model.DataBlock;
import org.s5workbench.model.DataRow;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.model.DataValues;

/** The rows of a data block. */
final class DataAssembler {
  private static final int LAST_WORD = 0xFFFF - BinaryBlock.HEADER_WORDS - 2;

  private final BlockContext context;
  private final BlockBuffer buffer;

  DataAssembler(BlockContext context) {
    this.context = context;
    buffer = context.buffer();
  }

  void assemble(DataBlock block) {
    context.report().unreadable(block.getUnreadable(), "expected a row such as 0: KH = 00FF;");
    List<DataRow> rows = block.getRows();
    for (int i = 0; i < rows.size(); i++) {
      try {
        checkOrder(rows, i);
        row(rows.get(i));
      } catch (NotationException e) {
        context.report().error(rows.get(i), e.reason());
      }
    }
  }

  private void checkOrder(List<DataRow> rows, int index) throws NotationException {
    int address = rows.get(index).getAddress();
    if (address < buffer.address()) {
      throw new NotationException(
          Message.of(
              "row-order",
              "the rows above reach to data word %d; this one may start at %d or later",
              buffer.address() - 1,
              buffer.address()));
    }
    if (address > LAST_WORD) {
      throw new NotationException(
          Message.of("row-range", "a data block ends at data word %s or before", LAST_WORD));
    }
    // A number that is too high is this row's fault, not that of all rows below it.
    if (index + 2 < rows.size()
        && rows.get(index + 1).getAddress() >= buffer.address()
        && rows.get(index + 2).getAddress() < address) {
      throw new NotationException(
          Message.of(
              "row-order",
              "data word %d stands above data word %d; rows must be in rising order",
              address,
              rows.get(index + 2).getAddress()));
    }
  }

  private void row(DataRow row) throws NotationException {
    ConstantFormat format =
        ConstantFormat.ofLetters(row.getFormat(), context.mnemonics())
            .filter(ConstantFormat::isDataFormat)
            .orElseThrow(
                () ->
                    new NotationException(
                        Message.of(
                            "data-format",
                            "%s is not a data format; allowed are %s",
                            row.getFormat(),
                            formats())));
    int[] words =
        DataValues.parse(
            format,
            Objects.requireNonNullElse(row.getValue(), ""),
            context.mnemonics(),
            context.codePage());
    if (row.getAddress() > buffer.address()) {
      buffer.formats.put(buffer.address(), ConstantFormat.KH);
      buffer.skipTo(row.getAddress());
    }
    buffer.formats.put(row.getAddress(), format);
    if (row.getComment() != null) {
      buffer.comments.put(new BlockNotes.Line(1, row.getAddress()), row.getComment());
    }
    buffer.add(CodeLine.Kind.DATA, row, words);
  }

  private String formats() {
    return Arrays.stream(ConstantFormat.values())
        .filter(ConstantFormat::isDataFormat)
        .map(format -> format.letters(context.mnemonics()))
        .collect(Collectors.joining(", "));
  }
}
