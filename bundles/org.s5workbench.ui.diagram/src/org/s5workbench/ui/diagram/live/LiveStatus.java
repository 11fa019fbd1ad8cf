package org.s5workbench.ui.diagram.live;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.diagram.Strip;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;

/** Follows the blocks on screen in the simulator that runs their listing. For the UI thread. */
public final class LiveStatus {
  private static final int POLL_MILLIS = 100;

  private final Supplier<Optional<IFile>> file;
  private final Supplier<List<CompiledBlock>> visible;
  private final Runnable changed;
  private final Display display = Display.getCurrent();
  private final Runnable tick = this::tick;
  private final Map<BlockId, BlockWatch> watches = new LinkedHashMap<>();
  private Optional<Running> running = Optional.empty();

  /** The state of each block on screen in words, from the top. */
  private Map<BlockId, String> notes = Map.of();

  private record Running(S5Target target, CpuProgram program) {
    Optional<BlockMap> mapOf(CompiledBlock drawn) {
      return program
          .map()
          .of(drawn.id())
          .filter(map -> Arrays.equals(map.block().binary().body(), drawn.binary().body()));
    }
  }

  /** A call of the block on screen, which can be watched instead of the present one. */
  public record Call(String name, boolean watched, Runnable watch) {}

  public LiveStatus(
      Supplier<Optional<IFile>> file, Supplier<List<CompiledBlock>> visible, Runnable changed) {
    this.file = file;
    this.visible = visible;
    this.changed = changed;
  }

  public void start() {
    display.timerExec(0, tick);
  }

  public void stop() {
    display.timerExec(-1, tick);
    watches.values().forEach(BlockWatch::close);
    watches.clear();
    running = Optional.empty();
    notes = Map.of();
  }

  /** The last pass through a block. There is none if the CPU runs other code than is drawn. */
  public Optional<LivePass> passOf(CompiledBlock block) {
    return watchOf(block).flatMap(watch -> watch.report().pass());
  }

  private Optional<BlockWatch> watchOf(CompiledBlock block) {
    return running.flatMap(it -> it.mapOf(block)).map(map -> watches.get(block.id()));
  }

  /** What the colours stand for, or why there are none; empty without a simulator. */
  public String note() {
    return notes.values().stream().findFirst().orElse("");
  }

  /** The note of a block on screen, if it differs from the general {@link #note}. */
  public Optional<String> noteOf(CompiledBlock block) {
    return Optional.ofNullable(notes.get(block.id())).filter(own -> !own.equals(note()));
  }

  /**
   * Why a rung or line of a block that is watched shows no status. It must not look switched off.
   */
  public Optional<String> whyIdle(CompiledBlock block, Strip strip) {
    return watchOf(block)
        .flatMap(
            watch ->
                watch
                    .report()
                    .pass()
                    .map(pass -> pass.whyIdle(strip))
                    .orElse(Optional.of("no call seen")));
  }

  public List<Call> calls() {
    return watches.values().stream()
        .limit(1)
        .flatMap(
            watch ->
                watch.report().calls().stream()
                    .map(
                        call ->
                            new Call(
                                watch.describe(call),
                                call.equals(watch.report().call()),
                                () -> watch.choose(call))))
        .toList();
  }

  public boolean isHalted() {
    return running.filter(it -> it.target().halt().isPresent()).isPresent();
  }

  public boolean canToggle(Operand operand) {
    return running.isPresent() && operand.area() == Area.I && operand.hasBit();
  }

  public void toggle(Operand input) {
    running.ifPresent(
        it -> {
          int cpu = it.program().cpu();
          var actions = new UserActions(cpu, it.program().map().notation());
          it.target().perform(cpu, actions.toggle(new Cell.Terminal(input, true)));
        });
  }

  private void tick() {
    display.timerExec(POLL_MILLIS, tick);
    running = file.get().flatMap(LiveStatus::find);
    List<CompiledBlock> blocks =
        visible.get().stream().filter(block -> !block.id().type().isData()).toList();
    Map<BlockId, BlockWatch> before = new HashMap<>(watches);
    watches.clear();
    running.ifPresent(rack -> blocks.forEach(block -> keepOrStart(rack, block, before)));
    before.values().forEach(BlockWatch::close);
    watches.values().forEach(watch -> watch.poll(changed));
    Map<BlockId, String> next = new LinkedHashMap<>();
    running.ifPresent(
        rack -> blocks.forEach(block -> next.put(block.id(), describe(watches.get(block.id())))));
    boolean differs = !next.equals(notes);
    notes = next;
    if (differs || !before.isEmpty()) {
      changed.run();
    }
  }

  private void keepOrStart(Running rack, CompiledBlock block, Map<BlockId, BlockWatch> before) {
    BlockWatch known = before.get(block.id());
    rack.mapOf(block)
        .ifPresent(
            map ->
                watches.put(
                    block.id(),
                    known != null && known.isOf(rack.target(), map)
                        ? before.remove(block.id())
                        : new BlockWatch(rack.target(), rack.program(), map)));
  }

  private String describe(BlockWatch watch) {
    if (watch == null) {
      return "Not live: the CPU runs another version";
    }
    BlockWatch.Report report = watch.report();
    if (report.pass().isEmpty()) {
      return isHalted()
          ? "Halted; status from the block's next call on"
          : "Waiting for the block's next call";
    }
    String state = isHalted() ? "Halted" : "Live";
    return (report.pass().get().old() ? "Not running now; its last pass" : state)
        + (report.calls().size() > 1 ? ", called by " + watch.describe(report.call()) : "");
  }

  private static Optional<Running> find(IFile file) {
    return S5Target.running().stream()
        .flatMap(
            target ->
                target.threads().stream().map(thread -> new Running(target, thread.program())))
        .filter(it -> it.program().has(file))
        .reduce((older, newer) -> newer);
  }
}
