package org.s5workbench.analysis.references;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.CallContext;
import org.s5workbench.analysis.code.OpenBlocks;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.code.Access;
import org.s5workbench.step5.code.BlockRole;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.Storage;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** Lists the references of one block. */
public final class ReferenceFinder {
  private static final List<Set<Access>> SINGLE = Stream.of(Access.values()).map(Set::of).toList();

  private static final Set<Access> BOTH = Set.of(Access.READ, Access.WRITE);

  /** Where integral blocks find their parameter fields and data. */
  private static final List<Area> FIELDS = List.of(Area.F, Area.S, Area.D);

  private final Program program;
  private final CompiledBlock block;
  private final BlockCode code;
  private final CallContext context;
  private final Consumer<Reference> found;

  public ReferenceFinder(
      Program program, CompiledBlock block, CallContext context, Consumer<Reference> found) {
    this.program = program;
    this.block = block;
    this.context = context;
    this.found = found;
    code = BlockCode.of(block);
  }

  public void find() {
    boolean afterRaw = false;
    for (Step step : code.steps()) {
      if (!step.isRaw()) {
        statement(step);
        step.actuals().forEach(actual -> actual(step, actual));
      } else if (!afterRaw && code.flow().isReachable(step)) {
        hidden(step);
      }
      afterRaw = step.isRaw();
    }
  }

  private void statement(Step step) {
    Area area = step.instruction().operation().area().orElse(null);
    if (area != null) {
      OpenBlocks open = area.isData() ? code.dataBlocks().at(step, context) : OpenBlocks.NONE;
      Operand operand = step.operand().orElse(null);
      Target target =
          operand == null
              ? new Target.Unknown(indexedAreas(area), open)
              : new Target.Direct(operand, open);
      Access access = step.access().orElseThrow();
      found.accept(
          new Reference(
              new Site(block, code, step, step.line()),
              target,
              SINGLE.get(access.ordinal()),
              false));
      if (access == Access.CALL && step.block().filter(this::usesFields).isPresent()) {
        unknown(step, FIELDS, BOTH);
      }
    }
    hidden(step);
  }

  private boolean usesFields(BlockId callee) {
    return program.cpu().integralBlocks().contains(callee)
        && BlockRole.USES_FIELDS.blocksOn(program.cpu()).contains(callee);
  }

  /** What a step reaches without naming it. */
  private void hidden(Step step) {
    Footprint footprint = step.footprint();
    if (footprint == Footprint.UNKNOWN) {
      unknown(step, List.of(), Set.of(Access.READ, Access.WRITE, Access.CALL));
    } else {
      unknown(step, List.of(), accessesTo(Storage.MEMORY, footprint));
      unknown(step, List.of(Area.PY, Area.OY), accessesTo(Storage.BUS, footprint));
    }
  }

  private static Set<Access> accessesTo(Storage storage, Footprint footprint) {
    if (footprint.reads(storage)) {
      return footprint.writes(storage) ? BOTH : Set.of(Access.READ);
    }
    return footprint.writes(storage) ? Set.of(Access.WRITE) : Set.of();
  }

  /** Inputs and outputs share their operations; the top bit of the address tells them apart. */
  private static List<Area> indexedAreas(Area area) {
    return switch (area) {
      case I, Q -> List.of(Area.I, Area.Q);
      case IB, QB -> List.of(Area.IB, Area.QB);
      case IW, QW -> List.of(Area.IW, Area.QW);
      case ID, QD -> List.of(Area.ID, Area.QD);
      default -> List.of(area);
    };
  }

  private void unknown(Step step, List<Area> areas, Set<Access> accesses) {
    if (!accesses.isEmpty()) {
      found.accept(
          new Reference(
              new Site(block, code, step, step.line()),
              new Target.Unknown(areas, OpenBlocks.UNKNOWN),
              accesses,
              false));
    }
  }

  private void actual(Step call, Step.Actual actual) {
    Operand operand = actual.operand().orElse(null);
    if (operand == null) {
      return;
    }
    var site = new Site(block, code, call, actual.line());
    Optional<BlockId> id = call.block();
    Optional<CompiledBlock> callee = id.flatMap(program::block);
    Optional<ParameterType> type =
        callee
            .flatMap(CompiledBlock::head)
            .or(() -> id.flatMap(program.cpu()::integralHead))
            .flatMap(head -> head.at(actual.position()))
            .map(FunctionHead.Parameter::type);
    if (type.flatMap(ParameterType::constantFormat).isPresent()) {
      return;
    }
    Optional<BlockCode> body =
        callee
            .filter(known -> type.isPresent() && Calls.isLogic(known, program.cpu()))
            .map(BlockCode::of)
            .filter(known -> !known.flow().runsRawWords());
    if (body.isPresent()) {
      asUsed(site, operand, body.get(), body.get().differentUsesOf(actual.position()));
    } else {
      boolean integral = id.filter(program.cpu().integralBlocks()::contains).isPresent();
      asDeclared(site, operand, type.filter(known -> integral));
    }
  }

  /** A data word lies in the block that is open where the function block uses it. */
  private void asUsed(Site site, Operand operand, BlockCode callee, List<Step> uses) {
    Set<Access> accesses = EnumSet.noneOf(Access.class);
    uses.forEach(use -> accesses.add(Access.of(use.instruction().action(), operand.area())));
    OpenBlocks open = OpenBlocks.NONE;
    if (operand.area().isData()) {
      CallContext passed = CallContext.of(site.step(), code.dataBlocks().at(site.step(), context));
      open =
          uses.stream()
              .map(use -> callee.dataBlocks().at(use, passed))
              .reduce(OpenBlocks::plus)
              .orElse(passed.inherited());
    }
    found.accept(
        new Reference(
            site, new Target.Direct(operand, open), Collections.unmodifiableSet(accesses), true));
  }

  /**
   * @param type of an integral block's parameter, which can be trusted; a block whose code is not
   *     known may do anything
   */
  private void asDeclared(Site site, Operand operand, Optional<ParameterType> type) {
    Area area = operand.area();
    Set<Access> accesses = BOTH;
    if (area.bits() == 0) {
      accesses = Set.of(Access.of(Action.PROCESS, area));
    } else if (type.isPresent() && area != Area.T && area != Area.C) {
      accesses =
          Set.of(type.get().text(Mnemonics.ENGLISH).startsWith("I") ? Access.READ : Access.WRITE);
    }
    OpenBlocks open = OpenBlocks.NONE;
    if (area.isData()) {
      open = code.dataBlocks().at(site.step(), context);
      open = type.isPresent() ? open : open.plus(OpenBlocks.UNKNOWN);
    }
    found.accept(new Reference(site, new Target.Direct(operand, open), accesses, true));
  }
}
