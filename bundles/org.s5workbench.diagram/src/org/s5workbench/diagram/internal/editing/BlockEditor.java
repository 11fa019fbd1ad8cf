package org.s5workbench.diagram.internal.editing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.analysis.refactoring.TextEdit;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Reason;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.Statement;
import org.s5workbench.diagram.internal.reading.Flow;
import org.s5workbench.diagram.internal.reading.Kinds;
import org.s5workbench.diagram.internal.reading.NetworkReader;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** Makes the text edits for a changed rung, and tries them out before it hands them over. */
public final class BlockEditor {
  /** Kept, so that the function blocks are not assembled again for each edit. */
  private static final StlCompiler COMPILER = new StlCompiler();

  private final Program program;
  private final CompiledBlock block;
  private final Fresh fresh;
  private final List<Network> networks;
  private final List<Statement> statements;

  public BlockEditor(Program program, CompiledBlock block) {
    this.program = program;
    this.block = block;
    fresh = new Fresh(program, block);
    networks = Network.of(program, block);
    statements = networks.stream().flatMap(network -> network.statements().stream()).toList();
  }

  public List<TextEdit> rewrite(Spot spot, Part.Rung changed) throws EditRefused {
    Part.Rung rung = current(spot);
    int after = statements.indexOf(rung.statements().get(0)) + rung.statements().size();
    if (rung.logic().isPresent()
        && after < statements.size()
        && flow().needsRlo(statements.get(after))) {
      throw new EditRefused("The statements below use this rung's RLO; edit them as STL.");
    }
    keepValues(changed, rung.statements().get(0));
    var lines = new LineEdits(block);
    RungPatch.apply(lines, rung, changed, fresh);
    return tried(lines);
  }

  public List<TextEdit> respell(Spot spot, Map<Statement, Statement> changes) throws EditRefused {
    current(spot);
    var lines = new LineEdits(block);
    changes.forEach((old, wanted) -> lines.respell(old, wanted, lines.labelOf(old)));
    return tried(lines);
  }

  public List<TextEdit> insertRung(Statement before, Part.Rung rung) throws EditRefused {
    requireCurrent(statements.contains(before));
    Flow flow = flow();
    if (flow.isWithinLogic(before) || flow.needsRlo(before)) {
      throw new EditRefused(
          "The statements below use the RLO from above, which a rung here would change.");
    }
    keepValues(rung, before);
    var lines = new LineEdits(block);
    int line = lines.startOf(before);
    for (Statement s : RungWriter.write(rung, fresh, false)) {
      lines.insert(line, "", s);
      RungPatch.insertName(lines, line, rung, s);
    }
    return tried(lines);
  }

  private void keepValues(Part.Rung rung, Statement at) throws EditRefused {
    if (RungWriter.write(rung, fresh, false).stream().anyMatch(s -> Fresh.is(s) && Kinds.isLoad(s))
        && flow().needsValues(at)) {
      throw new EditRefused(
          "The statements below use the accumulators from above, which this would change.");
    }
  }

  private Flow flow() {
    return new Flow(statements, block.binary().body());
  }

  private Part.Rung current(Spot spot) throws EditRefused {
    requireCurrent(networks.stream().anyMatch(network -> network.parts().contains(spot.part())));
    return (Part.Rung) spot.part();
  }

  private void requireCurrent(boolean found) throws EditRefused {
    if (NetworkReader.errors(program, block).findAny().isPresent()) {
      throw new EditRefused("Correct the block's errors as STL first.");
    } else if (!found) {
      throw new EditRefused("The listing has changed since it was drawn.");
    }
  }

  private List<TextEdit> tried(LineEdits lines) throws EditRefused {
    List<TextEdit> edits = lines.edits();
    Program changed = compile(TextEdit.apply(block.source(), edits));
    CompiledBlock result = changed.block(block.id()).orElseThrow();
    Optional<Problem> error = NetworkReader.errors(changed, result).findFirst();
    if (error.isPresent()) {
      throw new EditRefused("The listing would have an error: " + error.get().message() + ".");
    }
    Map<Reason, Long> before = undrawn(networks);
    Map<Reason, Long> after = undrawn(Network.of(changed, result));
    if (total(after) > total(before)) {
      Reason reason =
          after.keySet().stream()
              .filter(one -> after.get(one) > before.getOrDefault(one, 0L))
              .findFirst()
              .orElseThrow();
      throw new EditRefused("The result could not be drawn: " + reason.text() + ".");
    }
    return edits;
  }

  /** Of other listings, only the heads of function blocks bear on this one. */
  private Program compile(Source source) {
    List<Source> callees =
        program.blocks().stream()
            .filter(other -> other.head().isPresent())
            .map(CompiledBlock::source)
            .filter(other -> !other.equals(block.source()))
            .distinct()
            .toList();
    var text = new ProgramText(program.cpu(), program.text().codePage()).with(program.symbols());
    return COMPILER.compile(text.plus(callees).plus(List.of(source)));
  }

  private static Map<Reason, Long> undrawn(List<Network> networks) {
    Map<Reason, Long> counts = new EnumMap<>(Reason.class);
    networks.forEach(
        network ->
            network
                .parts()
                .forEach(
                    part -> {
                      if (part instanceof Part.Stl stl) {
                        counts.merge(
                            stl.reason(),
                            stl.statements().stream().filter(s -> !s.isPadding()).count(),
                            Long::sum);
                      }
                    }));
    return counts;
  }

  private static long total(Map<Reason, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
