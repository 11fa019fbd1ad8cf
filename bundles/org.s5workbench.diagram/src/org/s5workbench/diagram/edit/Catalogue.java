package org.s5workbench.diagram.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.s5workbench.diagram.Insert;
import org.s5workbench.diagram.NewOutput;
import org.s5workbench.diagram.internal.layout.Titles;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** The contacts, boxes and outputs that a block can hold on its CPU. */
record Catalogue(Program program, CompiledBlock block) {
  private static final List<Action> TIMERS =
      List.of(
          Action.START_ON_DELAY,
          Action.START_OFF_DELAY,
          Action.START_PULSE,
          Action.START_EXTENDED_PULSE,
          Action.START_STORED_ON_DELAY);

  Stream<Choice<Insert>> leaves() {
    return Stream.concat(
        Stream.of(contact("Scan for 1", Action.AND), contact("Scan for 0", Action.AND_NOT)),
        Stream.of(Action.values())
            .filter(action -> action.effect() == Effect.COMPARISON && exists(action))
            .map(this::comparator));
  }

  private Choice<Insert> contact(String name, Action scan) {
    return new Choice<>(
        name,
        List.of(field("Operand", scan)),
        v -> new Insert.Contact(v.get(0), scan == Action.AND_NOT));
  }

  private Choice<Insert> comparator(Action action) {
    String name =
        "Compare Z1 "
            + mnemonic(action)
            + " Z2"
            + (mnemonic(action).startsWith("!=") ? " (equal)" : "");
    return new Choice<>(
        name,
        List.of(field("Z1", Action.LOAD), field("Z2", Action.LOAD)),
        v -> new Insert.Comparator(action, v.get(0), v.get(1)));
  }

  Stream<Choice<Insert>> boxes() {
    Field bit = field("Operand", Action.ASSIGN);
    Field counter = field("Counter", Action.COUNT_UP);
    List<Choice<Insert>> all = new ArrayList<>();
    for (Action start : TIMERS) {
      all.add(box(name(timer(start), start), start, field("Timer", start), time()));
    }
    all.add(box("Flip-flop, reset wins (SR)", Action.SET, bit, field("Reset by", Action.AND)));
    all.add(box("Flip-flop, set wins (RS)", Action.RESET, bit, field("Set by", Action.AND)));
    all.add(box(name("Up counter", Action.COUNT_UP), Action.COUNT_UP, counter));
    all.add(box(name("Down counter", Action.COUNT_DOWN), Action.COUNT_DOWN, counter));
    Field flag = field("Flag", Action.ASSIGN);
    all.add(new Choice<>("Connector (#)", List.of(flag), v -> new Insert.Connector(v.get(0))));
    return all.stream();
  }

  private static String timer(Action start) {
    String kind = Titles.timer(start);
    return Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + " timer";
  }

  private static Choice<Insert> box(String name, Action first, Field... fields) {
    return new Choice<>(
        name, List.of(fields), v -> new Insert.Box(first, v.get(0), v.size() > 1 ? v.get(1) : ""));
  }

  Stream<Choice<NewOutput>> coils() {
    List<Choice<NewOutput>> all = new ArrayList<>();
    all.add(output("Assign", Action.ASSIGN, field("Operand", Action.ASSIGN)));
    all.add(output("Set", Action.SET, field("Operand", Action.ASSIGN)));
    all.add(output("Reset", Action.RESET, field("Operand", Action.RESET)));
    TIMERS.forEach(start -> all.add(output(timer(start), start, field("Timer", start), time())));
    all.add(output("Count up", Action.COUNT_UP, field("Counter", Action.COUNT_UP)));
    all.add(output("Count down", Action.COUNT_DOWN, field("Counter", Action.COUNT_DOWN)));
    all.add(output("Set counter", Action.SET, field("Counter", Action.COUNT_UP), count()));
    if (block.id().type().isFunction()) {
      all.add(output("Jump", Action.JUMP_IF, field("Label", Action.JUMP_IF)));
    }
    all.add(output("End the block", Action.BLOCK_END_IF));
    return all.stream();
  }

  Stream<Choice<NewOutput>> unconditional() {
    return Stream.of(
        output(
            "Transfer, always",
            Action.TRANSFER,
            field("To", Action.TRANSFER),
            field("From", Action.LOAD)),
        output("Open a data block, always", Action.OPEN_DB, field("Data block", Action.OPEN_DB)));
  }

  private Choice<NewOutput> output(String name, Action action, Field... fields) {
    return new Choice<>(
        name(name, action),
        List.of(fields),
        v -> new NewOutput(action, v.isEmpty() ? "" : v.get(0), v.stream().skip(1).toList()));
  }

  /** A call for each block of the program that is meant to be called. */
  Stream<Choice<NewOutput>> calls(boolean conditional) {
    return program.blocks().stream()
        .filter(
            callee ->
                !callee.id().type().isData()
                    && callee.id().type() != BlockType.OB
                    && !callee.id().equals(block.id()))
        .sorted(Comparator.comparing(CompiledBlock::id))
        .map(callee -> call(callee, conditional));
  }

  private Choice<NewOutput> call(CompiledBlock callee, boolean conditional) {
    boolean extended = callee.id().type() == BlockType.FX;
    Action always = extended ? Action.CALL_FX : Action.CALL;
    Action ifOne = extended ? Action.CALL_FX_IF : Action.CALL_IF;
    Action action = conditional ? ifOne : always;
    String title =
        program
            .symbols()
            .nameOf(callee.id().operand())
            .map(symbol -> "-" + symbol)
            .or(() -> callee.head().map(FunctionHead::name))
            .orElse("");
    List<Field> fields = new ArrayList<>();
    for (FunctionHead.Parameter formal :
        callee.head().map(FunctionHead::parameters).orElse(List.of())) {
      String label = formal.name() + " (" + formal.type().text(block.source().mnemonics()) + ")";
      fields.add(new Field(label, lead(action) + callee.id() + "\n" + formal.name() + " :", ""));
    }
    return new Choice<>(
        mnemonic(action) + " " + callee.id() + "  " + title,
        fields,
        v -> new NewOutput(action, callee.id().toString(), v));
  }

  Field field(String label, Action action) {
    return new Field(label, lead(action), "");
  }

  Field count() {
    return new Field(
        "Count", lead(Action.LOAD), ConstantFormat.KC.letters(block.source().mnemonics()) + " 1");
  }

  private Field time() {
    return new Field("Time", lead(Action.LOAD), "KT 10.1");
  }

  String name(String words, Action action) {
    return words + " (" + mnemonic(action) + ")";
  }

  private String lead(Action action) {
    return "      :" + mnemonic(action) + " ";
  }

  private String mnemonic(Action action) {
    return action.mnemonic(block.source().mnemonics());
  }

  private boolean exists(Action action) {
    CpuProfile cpu = program.cpu();
    return OperationTable.of(action).stream()
        .anyMatch(it -> it.existsOn(cpu) && (block.id().type().isFunction() || it.isBasicOn(cpu)));
  }
}
