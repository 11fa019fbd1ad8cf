package org.s5workbench.diagram.internal.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.ListingChange;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Reason;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.internal.reading.NetworkReader;
import org.s5workbench.diagram.internal.reading.RegisterFlow;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.ProgramModel;

/** Changes the model of a block by an EMF command, and checks the result before it is used. */
public final class BlockEditor {
  /** Kept, so that the function blocks are not assembled again for each edit. */
  private static final StlCompiler COMPILER = new StlCompiler();

  private final Program program;
  private final CompiledBlock block;
  private final ElementFactory factory;
  private final Source source;
  private final List<Network> networks;
  private final List<BlockLine> statements;

  public BlockEditor(Program program, CompiledBlock block, String text, ElementFactory factory) {
    this.program = program;
    this.block = block;
    this.factory = factory;
    Source compiled = block.source();
    source = new Source(compiled.name(), text, compiled.mnemonics(), compiled.firstLine());
    networks = Network.of(program, block);
    statements = networks.stream().flatMap(network -> network.statements().stream()).toList();
  }

  /** Replaces the rung at a spot. */
  public ListingChange rewrite(Spot spot, Part.Rung changed) throws EditRefused {
    Part.Rung rung = current(spot);
    int after = statements.indexOf(rung.statements().get(0)) + rung.statements().size();
    if (rung.logic().isPresent()
        && after < statements.size()
        && flow().needsRlo(statements.get(after))) {
      throw new EditRefused("The statements below use this rung's RLO; edit them as STL.");
    }
    keepValues(changed, rung.statements().get(0));
    return checked(changes -> RungPatch.apply(changes, rung, changed, factory));
  }

  public ListingChange respell(Spot spot, Map<BlockLine, BlockLine> wanted) throws EditRefused {
    current(spot);
    return checked(changes -> wanted.forEach(changes::respell));
  }

  public ListingChange insertRung(BlockLine before, Part.Rung rung) throws EditRefused {
    requireCurrent(statements.contains(before));
    RegisterFlow flow = flow();
    if (flow.isWithinLogic(before) || flow.needsRlo(before)) {
      throw new EditRefused(
          "The statements below use the RLO from above, which a rung here would change.");
    }
    keepValues(rung, before);
    return checked(
        changes ->
            RungWriter.write(rung, factory, false).forEach(s -> changes.insertBefore(before, s)));
  }

  public ListingChange addSegment(BlockLine last, String title) throws EditRefused {
    requireCurrent(statements.contains(last));
    if (!last.is(Action.BLOCK_END) && !last.step().endsSegment()) {
      throw new EditRefused("This segment can only be edited as STL.");
    } else if (title.chars().anyMatch(Character::isISOControl)) {
      throw new EditRefused("A title cannot hold a tab or a line break.");
    }
    return checked(changes -> changes.addSegment(last, title));
  }

  private void keepValues(Part.Rung rung, BlockLine at) throws EditRefused {
    if (RungWriter.write(rung, factory, false).stream().anyMatch(s -> s.isNew() && s.isLoad())
        && flow().needsValues(at)) {
      throw new EditRefused(
          "The statements below use the accumulators from above, which this would change.");
    }
  }

  private RegisterFlow flow() {
    return new RegisterFlow(block, statements);
  }

  private Part.Rung current(Spot spot) throws EditRefused {
    requireCurrent(networks.stream().anyMatch(network -> network.parts().contains(spot.part())));
    return (Part.Rung) spot.part();
  }

  private void requireCurrent(boolean found) throws EditRefused {
    if (NetworkReader.errors(program, block).findAny().isPresent()) {
      throw new EditRefused("Correct the block's errors as STL first.");
    } else if (!found
        || !Lines.withLineFeeds(source.text()).equals(Lines.withLineFeeds(block.source().text()))) {
      throw new EditRefused("The listing has changed since it was drawn.");
    }
  }

  /** The model is this edit's own, since the history of the text takes the change over. */
  private ListingChange checked(Consumer<ModelChanges> change) throws EditRefused {
    var model = new ListingModel(source, ProgramModel.of(program));
    var changes = new ModelChanges(model);
    model.command(() -> change.accept(changes)).execute();
    check(model.write());
    List<Edit> edits = model.edits();
    int line =
        changes.firstAdded() == null
            ? model.written().lineAt(edits.isEmpty() ? 0 : edits.get(0).start())
            : source.firstLine() + model.objectsByLine().indexOf(changes.firstAdded());
    return new ListingChange(edits, line);
  }

  private void check(String text) throws EditRefused {
    Program changed = compile(new Source(source.name(), text, source.mnemonics()));
    CompiledBlock result = changed.block(block.id()).orElseThrow();
    Optional<Problem> error = NetworkReader.errors(changed, result).findFirst();
    if (error.isPresent()) {
      throw new EditRefused("The listing would have an error: " + error.get().message() + ".");
    }
    List<Reason> before = undrawn(networks);
    List<Reason> after = undrawn(Network.of(changed, result));
    if (after.size() > before.size()) {
      before.forEach(after::remove);
      throw new EditRefused(
          "The result could not be drawn: " + Collections.min(after).text() + ".");
    }
  }

  /** Of other listings, only the heads of function blocks bear on this one. */
  private Program compile(Source changed) {
    List<Source> callees =
        program.blocks().stream()
            .filter(other -> other.head().isPresent())
            .map(CompiledBlock::source)
            .filter(other -> !other.equals(block.source()))
            .distinct()
            .toList();
    var text = new ProgramText(program.cpu(), program.text().codePage()).with(program.symbols());
    return COMPILER.compile(text.plus(callees).plus(List.of(changed)));
  }

  /** The reason of each statement that stays STL. */
  private static List<Reason> undrawn(List<Network> networks) {
    List<Reason> reasons = new ArrayList<>();
    for (Network network : networks) {
      for (Part part : network.parts()) {
        if (part instanceof Part.Stl stl) {
          stl.statements().stream()
              .filter(s -> !s.isPadding())
              .forEach(s -> reasons.add(stl.reason()));
        }
      }
    }
    return reasons;
  }
}
