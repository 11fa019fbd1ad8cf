package org.s5workbench.debug.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;

/** Makes the rows of operands, parameters and data words. */
final class OperandRows {
  private final Scope scope;
  private final ProgramMap map;

  OperandRows(Scope scope) {
    this.scope = scope;
    map = scope.map();
  }

  /** Data lies in the block given. */
  Row of(Operand operand, Optional<BlockId> dataBlock) {
    if (operand.block().isPresent()) {
      return Row.text(Row.Kind.OPERAND, map.name(operand), operand.area().description());
    }
    if (!operand.area().isData()) {
      return of(Variable.of(operand));
    }
    return dataBlock
        .map(block -> of(Variable.of(block, operand)))
        .orElseGet(() -> Row.text(Row.Kind.OPERAND, map.name(operand), "no data block is open"));
  }

  Row of(Variable variable) {
    Operand operand = variable.operand();
    String name = map.name(variable);
    Row row =
        Row.read(Row.Kind.OPERAND, name, comment(variable), scope.cell(variable), scope.rack());
    boolean counts = operand.area() == Area.T || operand.area() == Area.C;
    if (counts && !operand.hasBit() && row.reading().isPresent()) {
      return withStatus(row, operand);
    }
    return declaredFormat(variable).map(row::in).orElse(row);
  }

  private Row withStatus(Row value, Operand operand) {
    Cell scan = new Cell.Scan(scope.cpu().index(), operand);
    Row status = Row.read(Row.Kind.OPERAND, "Status", "", scan, scope.rack());
    String unit = operand.area() == Area.T ? "Time left" : "Count";
    String text =
        "status %s, %s %d"
            .formatted(
                status.reading().map(it -> Integer.toString(it.value())).orElse("?"),
                unit.toLowerCase(Locale.ROOT),
                value.reading().orElseThrow().value());
    List<Row> parts = List.of(status, value.as(Row.Kind.OPERAND, unit));
    return new Row(value.kind(), value.name(), value.comment(), text, Optional.empty(), parts);
  }

  private Optional<BlockNotes> notes(Variable variable) {
    return variable.dataBlock().flatMap(map.program()::block).map(CompiledBlock::notes);
  }

  private String comment(Variable variable) {
    var line = new BlockNotes.Line(1, variable.operand().address());
    return notes(variable)
        .map(notes -> notes.comments().get(line))
        .orElseGet(() -> map.comment(variable.operand()));
  }

  /** The format of the data word in its listing, if that has the operand's width. */
  private Optional<ConstantFormat> declaredFormat(Variable variable) {
    Operand operand = variable.operand();
    return notes(variable)
        .map(notes -> notes.formats().headMap(operand.address() + 1))
        .map(runs -> runs.isEmpty() ? ConstantFormat.KH : runs.get(runs.lastKey()))
        .filter(format -> format.bits() == operand.area().bits());
  }

  /** The word at this address, or the double word if the listing has a KG there. */
  Variable dataAt(BlockId block, int word) {
    var wide = Variable.of(block, Operand.of(Area.DD, word));
    return declaredFormat(wide).isPresent() ? wide : Variable.of(block, Operand.of(Area.DW, word));
  }

  Row dataBlock(BlockId block) {
    int length = scope.cpu().block(block).map(found -> found.body().length).orElse(0);
    List<Row> words = new ArrayList<>();
    int word = 0;
    while (word < length) {
      Variable data = dataAt(block, word);
      words.add(of(data).as(Row.Kind.OPERAND, map.name(data.operand())));
      word += data.operand().area().bits() / 16;
    }
    String size = Message.count(length, "word");
    return new Row(
        Row.Kind.DATA_BLOCK,
        map.name(block),
        map.comment(block.operand()),
        size,
        Optional.empty(),
        words);
  }

  /** As in {@code =STRT: I 1.0 -Start}. */
  Row of(Scope.Binding binding) {
    String name = "=" + binding.parameter().name();
    if (binding.constant().isPresent()) {
      Cell constant = new Cell.Fixed(binding.constant().get());
      return Row.read(Row.Kind.PARAMETER, name, "", constant, scope.rack());
    }
    return binding
        .operand()
        .map(operand -> of(operand, scope.dataBlock()))
        .map(row -> row.as(Row.Kind.PARAMETER, name + ": " + row.name()))
        .orElseGet(() -> Row.text(Row.Kind.PARAMETER, name, "the call passes no valid operand"));
  }
}
