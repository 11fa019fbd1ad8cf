package org.s5workbench.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.parameters.RackConflict;
import org.s5workbench.parameters.Setting;
import org.s5workbench.parameters.SystemAreas;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** DX 0 or DB 1 of a program, read as its CPU would read it. */
public final class ParameterBlock {
  private final Program program;
  private final ParameterCodec codec;
  private final RackPlan rack;

  private ParameterBlock(Program program, ParameterCodec codec, RackPlan rack) {
    this.rack = rack;
    this.program = program;
    this.codec = codec;
  }

  /** One for each parameter block that the CPU knows, whether or not the program holds it. */
  public static List<ParameterBlock> of(Program program) {
    return of(program, RackPlan.ALONE);
  }

  /** As {@link #of(Program)}, for a CPU that finds only the modules of this rack. */
  public static List<ParameterBlock> of(Program program, RackPlan rack) {
    return ParameterCodec.of(program.cpu()).stream()
        .map(codec -> new ParameterBlock(program, codec, rack))
        .toList();
  }

  static List<Problem> problems(Program program, RackPlan rack) {
    List<Problem> problems = new ArrayList<>();
    List<ParameterBlock> blocks = of(program, rack);
    List<RackConflict> conflicts = rack.conflicts(program.cpu(), sets(blocks));
    for (ParameterBlock block : blocks) {
      problems.addAll(block.problems());
      block.incompleteClock().ifPresent(problems::add);
      conflicts.stream()
          .filter(conflict -> conflict.block().equals(block.codec.block()))
          .forEach(conflict -> problems.add(block.warning(conflict)));
    }
    return problems;
  }

  /** A block whose listing has errors counts as one with defaults: it is not missing. */
  static List<ParameterSet> sets(List<ParameterBlock> blocks) {
    return blocks.stream()
        .filter(block -> block.block().isPresent())
        .map(block -> block.decoded().map(Decoded::set).orElseGet(block.codec::defaults))
        .toList();
  }

  public ParameterCodec codec() {
    return codec;
  }

  /** Empty if the program lacks the block, or if its listing has errors and so no sure words. */
  public Optional<Decoded> decoded() {
    return block()
        .filter(block -> program.problems().stream().noneMatch(found -> isErrorIn(block, found)))
        .map(block -> codec.decode(block.binary().body(), installation()));
  }

  /**
   * The modules and data blocks that the CPU finds. What depends on the other CPUs is left to
   * {@link RackPlan#conflicts}.
   */
  public Installation installation() {
    return new Installation() {
      @Override
      public boolean answers(ByteList list, int address) {
        return rack.answers(list, address);
      }

      @Override
      public OptionalInt dataWords(BlockId id) {
        return program.block(id).stream().mapToInt(data -> data.binary().body().length).findAny();
      }
    };
  }

  /** A warning for each fault, at the row that holds the faulty word. */
  public List<Problem> problems() {
    return decoded().stream().flatMap(read -> read.faults().stream()).map(this::warning).toList();
  }

  /** The settings as lines of text: a heading, then each group with its settings. */
  public List<String> describe() {
    Optional<Decoded> decoded = decoded();
    if (block().isPresent() && decoded.isEmpty()) {
      return List.of(codec + ": its listing has errors");
    }
    ParameterSet set = decoded.map(Decoded::set).orElseGet(codec::defaults);
    if (decoded.isEmpty() && set instanceof AddressListDb1) {
      return List.of(
          codec + ": not in the program, so every digital module is in the process image");
    }
    String state =
        decoded
            .map(read -> read.faults().isEmpty() ? "" : ": faulty, so the CPU does not start")
            .orElse(": not in the program, so the defaults hold");
    var lines = new ArrayList<>(List.of(codec + state));
    String group = "";
    for (Setting setting : codec.describe(set)) {
      if (!setting.parameter().group().equals(group)) {
        group = setting.parameter().group();
        lines.add("  " + group);
      }
      lines.add("    " + setting);
    }
    return lines;
  }

  private Optional<CompiledBlock> block() {
    return program.block(codec.block());
  }

  private static boolean isErrorIn(CompiledBlock block, Problem problem) {
    return problem.isError()
        && problem.file().equals(block.source().name())
        && block.lineRange().contains(problem.line());
  }

  /** At the row in which the clock's parameters begin. After a fault, the rest may be unread. */
  private Optional<Problem> incompleteClock() {
    return decoded()
        .filter(read -> read.faults().isEmpty())
        .flatMap(read -> SystemAreas.missingClockAreas(read.set()))
        .map(message -> atWord(clockWord(), "", message));
  }

  private int clockWord() {
    String text = program.text().codePage().decodeWords(block().orElseThrow().binary().body());
    return text.toUpperCase(Locale.ROOT).indexOf("CLP") / 2;
  }

  private Problem warning(RackConflict conflict) {
    return block()
        .map(block -> warning(block, block.lineRange().first(), "", conflict.reason()))
        .orElseGet(() -> rack.warning(conflict.reason()));
  }

  private Problem warning(ParameterFault fault) {
    return atWord(fault.word(), " DW " + fault.word(), fault.reason());
  }

  /** A word that the listing skips is shown at the row after the gap. */
  private Problem atWord(int word, String place, Message reason) {
    CompiledBlock block = block().orElseThrow();
    int line =
        block.lines().stream()
            .filter(row -> row.address() + row.length() > word)
            .mapToInt(CodeLine::line)
            .findFirst()
            .orElse(block.lineRange().first());
    return warning(block, line, place, reason);
  }

  private static Problem warning(CompiledBlock block, int line, String word, Message reason) {
    String text = block.id() + word + ": " + reason.text();
    String row = block.text().get(line - block.lineRange().first());
    return new Problem(
        Problem.Severity.WARNING,
        block.source().name(),
        line,
        row.length() - row.stripLeading().length() + 1,
        row.strip().length(),
        new Message(reason.id(), text, reason.arguments()));
  }
}
