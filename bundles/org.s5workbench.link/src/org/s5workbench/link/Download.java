package org.s5workbench.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.s5workbench.link.DownloadResult.Outcome;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;

/**
 * Carries out a plan, once: it saves what is replaced, writes each block and reads it back, and
 * then looks at the other blocks and at the mode.
 */
public final class Download {
  /** Must be put to the user before {@link #run}. */
  public static final String WARNING =
      "Downloading has never been tried on real hardware. A running CPU executes each block at"
          + " once, and a data block loses its current values. Make the plant safe first.";

  /**
   * What the user has allowed.
   *
   * @param liveData a data block may read back with other values, as when the program writes it
   * @param forced the plan's refusals are overridden
   */
  public record Permissions(boolean liveData, boolean forced) {}

  /** The CPU must have run the new blocks before its mode says anything about them. */
  private static final Duration SOME_CYCLES = Duration.ofMillis(600);

  private final Programmer programmer;
  private final DownloadPlan plan;
  private final Upload before;
  private final Permissions allowed;
  private final Map<BlockId, BinaryBlock> expected = new HashMap<>();
  private final List<BinaryBlock> sent = new ArrayList<>();
  private final SortedMap<BlockId, Outcome> outcomes = new TreeMap<>();
  private final Map<BlockId, String> liveWords = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public Download(Programmer programmer, DownloadPlan plan, Permissions allowed) {
    this.programmer = programmer;
    this.plan = plan;
    this.allowed = allowed;
    before = plan.plc().program();
    before.blocks().forEach(block -> expected.put(block.id(), block));
    plan.steps().forEach(block -> outcomes.put(block.id(), Outcome.NOT_WRITTEN));
  }

  /** Fails unless a backup may go there. Call it before the PLC is read, which takes long. */
  public static void checkBackup(Path backup) throws ProjectException {
    if (Files.exists(backup)) {
      throw new ProjectException(
          backup, "backup-exists", "the file exists already; choose a new one for the backup");
    }
    OutputGuard.reading(List.of()).check(OutputKind.PROGRAM, backup);
  }

  /**
   * Throws only before anything is written.
   *
   * @param backup gets the blocks that are replaced, if there are any; it must not exist
   * @param goOn asked before each block is written
   */
  public DownloadResult run(Path backup, Predicate<BlockId> goOn) throws ProjectException {
    if (plan.isRefused() && !allowed.forced()) {
      throw new ProjectException(
          Message.of(
              "download-refused", "Nothing was written. %s", String.join(" ", plan.refusals())));
    }
    Optional<Path> saved = save(plan.replaced(), backup);
    writeAll(goOn);
    PlcMode after = PlcMode.UNKNOWN;
    try {
      findStrayWrites(backup);
      if (plan.plc().mode() != PlcMode.STOP) {
        programmer.jobs().pause(SOME_CYCLES);
      }
      after = programmer.mode();
    } catch (LinkException e) {
      failures.add(
          (failures.isEmpty() ? e.getMessage() + ". " : "")
              + "The other blocks and the mode could not be checked afterwards.");
    }
    Optional<String> failure =
        Optional.of(String.join(" ", failures)).filter(all -> !all.isEmpty());
    return new DownloadResult(outcomes, liveWords, notes, failure, saved, plan.plc().mode(), after);
  }

  private Optional<Path> save(List<BlockId> ids, Path file) throws ProjectException {
    checkBackup(file);
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    List<BlockReading> readings = ids.stream().map(before.readings()::get).toList();
    Exporter.writeUpload(readings.stream().map(BlockReading::block).toList(), file);
    readings.forEach(one -> one.doubt().ifPresent(doubt -> notes.add("In the backup, " + doubt)));
    return Optional.of(file);
  }

  private void writeAll(Predicate<BlockId> goOn) {
    for (BinaryBlock block : plan.steps()) {
      BlockId id = block.id();
      if (!goOn.test(id)) {
        failures.add("The download was cancelled.");
        return;
      }
      try {
        // The steps were not checked for a running CPU.
        if (plan.plc().mode() == PlcMode.STOP && programmer.mode() != PlcMode.STOP) {
          throw new LinkException(programmer.name() + ": the CPU is no longer in STOP");
        }
        outcomes.put(id, Outcome.IN_DOUBT);
        sent.add(block);
        write(block);
        expected.put(id, block);
      } catch (LinkException e) {
        failures.add(
            "%s. The download stopped at %s%s."
                .formatted(
                    e.getMessage(),
                    id,
                    outcomes.get(id) == Outcome.IN_DOUBT
                        ? ", which may or may not be in the CPU"
                        : ""));
        return;
      }
    }
  }

  private void write(BinaryBlock block) throws LinkException {
    BlockId id = block.id();
    var writer =
        new BlockWriter(
            programmer, block, Optional.ofNullable(before.readings().get(id)), notes::add);
    List<Integer> live = writer.write();
    if (!live.isEmpty()) {
      String words = BlockReading.named(live);
      if (!allowed.liveData()) {
        throw new LinkException(
            "%s: %s reads back differently in %s; if the running program writes there, stop the CPU or accept live data"
                .formatted(programmer.name(), id, words));
      }
      liveWords.put(id, words);
    }
    outcomes.put(id, live.isEmpty() ? Outcome.VERIFIED : Outcome.LIVE);
  }

  /** The backup lacks what was not to be replaced, so a harmed block is saved beside it. */
  private void findStrayWrites(Path backup) throws LinkException {
    List<BlockId> unknown =
        outcomes.keySet().stream().filter(id -> outcomes.get(id) == Outcome.IN_DOUBT).toList();
    List<BlockId> harmed =
        sent.isEmpty() ? List.of() : new StrayWrites(programmer, expected, sent).find(unknown);
    if (harmed.isEmpty()) {
      return;
    }
    failures.add(
        "These blocks are not as they should be: %s. The line may have garbled a block's number."
            .formatted(DownloadPlan.names(harmed)));
    harmed.forEach(id -> outcomes.put(id, Outcome.IN_DOUBT));
    Path file = backup.resolveSibling("harmed-" + backup.getFileName());
    try {
      save(harmed.stream().filter(id -> before.block(id).isPresent()).toList(), file)
          .ifPresent(saved -> failures.add("What they held before is in " + saved + "."));
    } catch (ProjectException e) {
      failures.add("What they held before could not be saved: " + e.getMessage() + ".");
    }
  }
}
